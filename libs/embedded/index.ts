export { demandRoom, freeMegabytes, fullDisk } from './disk.ts';
export { claimFolder, folderHolder } from './lock.ts';
export { type EmbeddedNats, localName, startNats } from './nats.ts';
export { natsServerBinary } from './nats-binary.ts';
export { type NatsUser, type TlsFiles } from './nats-config.ts';
export { choosePort, freePort } from './ports.ts';
export { startPostgres } from './postgres.ts';
export { postgresPrograms } from './postgres-binaries.ts';
export { endLeftServers } from './supervisor.ts';

import { execFileSync } from 'node:child_process';
import { chownSync, existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { freePort, natsServerBinary } from '#embedded';
import { Child } from '../support/process.ts';

const PASSWORD = 'test-password';
const DEBIAN = '/usr/lib/postgresql';

/** The programs of Debian's PostgreSQL package, if it is installed. */
export const debianPostgres = (existsSync(DEBIAN) ? readdirSync(DEBIAN) : [])
  .map((version) => path.join(DEBIAN, version, 'bin'))
  .find((folder) => existsSync(path.join(folder, 'initdb')));

export async function startDebianPostgres(dir: string) {
  const home = path.join(dir, 'postgres');
  mkdirSync(home);
  const idOf = (flag: string) => Number(execFileSync('id', [flag, 'postgres']));
  const user = process.getuid?.() === 0 ? { uid: idOf('-u'), gid: idOf('-g') } : undefined;
  if (user) chownSync(home, user.uid, user.gid);
  writeFileSync(path.join(home, 'password'), PASSWORD);
  const options = { ...user, cwd: home };
  execFileSync(
    `${debianPostgres}/initdb`,
    [
      '-D',
      'data',
      '-U',
      'fossat',
      '--pwfile=password',
      '-A',
      'scram-sha-256',
      '-E',
      'UTF8',
      '--no-locale',
      '--no-sync',
    ],
    options,
  );
  const port = await freePort();
  const server = new Child(
    [`${debianPostgres}/postgres`, '-D', 'data', '-h', '127.0.0.1', '-p', String(port), '-k', ''],
    options,
  );
  await server.start(/ready to accept/);
  return { server, url: `postgres://fossat:${PASSWORD}@127.0.0.1:${port}/postgres` };
}

/** Three JetStream servers in one cluster, on loopback. */
export async function startNatsCluster(dir: string) {
  const binary = await natsServerBinary({ dir });
  const ports = [];
  for (const name of ['a', 'b', 'c']) ports.push({ name, client: await freePort(), route: await freePort() });
  const nodes = new Map<string, Child>();
  for (const { name, client, route } of ports) {
    const config = {
      server_name: name,
      listen: `127.0.0.1:${client}`,
      authorization: { user: 'test', password: PASSWORD },
      jetstream: { store_dir: path.join(dir, name) },
      cluster: {
        name: 'fossat',
        listen: `127.0.0.1:${route}`,
        routes: ports.map((other) => `nats://127.0.0.1:${other.route}`),
      },
    };
    const file = path.join(dir, `${name}.conf`);
    writeFileSync(file, JSON.stringify(config, null, 2));
    nodes.set(name, new Child([binary, '-c', file]));
  }
  await Promise.all(
    [...nodes.values()].map((node) =>
      node.start(/new metadata leader|Self is new JetStream cluster metadata leader/),
    ),
  );
  return {
    nodes,
    login: {
      url: ports.map(({ client }) => `nats://127.0.0.1:${client}`).join(','),
      user: 'test',
      pass: PASSWORD,
    },
  };
}

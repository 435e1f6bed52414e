export { startBridge } from './bridge.ts';
export { MAX_CONFIG_BYTES, readConfig } from './read-config.ts';
export { wiresOf } from './wires.ts';

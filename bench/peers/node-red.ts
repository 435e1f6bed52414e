import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { freePort } from '#embedded';
import type { Rig } from '../rig.ts';

/** Installed on first use, outside the product's dependencies. */
const HOME = path.resolve('.cache/node-red');

function install() {
  if (existsSync(path.join(HOME, 'node_modules/node-red/red.js'))) return;
  mkdirSync(HOME, { recursive: true });
  writeFileSync(path.join(HOME, 'package.json'), '{}');
  execFileSync('npm', ['install', '--prefix', HOME, '--ignore-scripts', 'node-red@4', 'pg@8'], {
    stdio: ['ignore', 2, 2],
  });
}

/** A flow that takes `baseline/#` from MQTT and makes one pooled insert an event. */
export async function startNodeRed({ servers, node }: Rig, insert: string) {
  install();
  const mqtt = new URL(servers.mqtt.url);
  const flows = [
    { id: 'tab', type: 'tab' },
    {
      id: 'broker',
      type: 'mqtt-broker',
      broker: mqtt.hostname,
      port: mqtt.port,
      protocolVersion: '4',
      cleansession: true,
    },
    {
      id: 'in',
      z: 'tab',
      type: 'mqtt in',
      broker: 'broker',
      topic: 'baseline/#',
      qos: '0',
      datatype: 'json',
      wires: [['insert']],
    },
    {
      id: 'insert',
      z: 'tab',
      type: 'function',
      func: `global.get('pool').query(${JSON.stringify(insert)}, [msg.topic, msg.payload]).then(() => node.done());`,
      outputs: 0,
    },
  ];
  const settings = `module.exports = {
    uiHost: '127.0.0.1', uiPort: ${await freePort()}, httpAdminRoot: false, credentialSecret: false, flowFile: 'flows.json',
    telemetry: { enabled: false },
    functionGlobalContext: { pool: new (require('pg').Pool)({ connectionString: process.env.DATABASE_URL }) },
  };`;
  writeFileSync(path.join(HOME, 'flows.json'), JSON.stringify(flows));
  writeFileSync(
    path.join(HOME, 'flows_cred.json'),
    JSON.stringify({ broker: { user: servers.mqtt.user, password: servers.mqtt.pass } }),
  );
  writeFileSync(path.join(HOME, 'settings.js'), settings);
  return node([path.join(HOME, 'node_modules/node-red/red.js'), '--userDir', HOME], /Connected to broker/);
}

// The least a launcher must do, over MQTT. It needs the mqtt package and nothing of Fossat's.
//   MQTT_URL=mqtt://HOST:1883 MQTT_USER=... MQTT_PASS=... node mqtt-launcher.js RANGE NUMBER
import { randomUUID } from 'node:crypto';
import mqtt from 'mqtt';

const [range, number] = process.argv.slice(2);
const topic = `fossat/v1/${range}/launcher/${number}`;
const boot = randomUUID();
const seen = new Set();
let seq = 0;
let releases = 0;
let state = 'ready';

// A clean session, so that no command waits at the server while the link is down.
const { MQTT_URL, MQTT_USER: username, MQTT_PASS: password } = process.env;
const client = mqtt.connect(MQTT_URL, { username, password, clean: true, queueQoSZero: false });
const uptimeMs = () => Math.round(performance.now());

function send(type, fields) {
  const event = { type, boot, seq: ++seq, releases, uptimeMs: uptimeMs(), ...fields };
  client.publish(`${topic}/event`, JSON.stringify(event));
}

function objection(release) {
  if (seen.has(release.id)) return 'repeated';
  seen.add(release.id);
  if (release.boot !== boot) return 'wrong boot';
  if (!(Date.now() < Date.parse(release.expiresAt))) return 'expired';
  if (uptimeMs() >= (release.expiresAtUptimeMs ?? Infinity)) return 'expired';
  return state === 'ready' ? undefined : 'not ready';
}

function fire(commandId) {
  // A real launcher pulses its trigger here, and reports what its arm switch then shows.
  releases += 1;
  state = 'cocking';
  send('released', { commandId });
  send('status', { state });
  setTimeout(() => {
    state = 'ready';
    send('cocked', { durationMs: 2500 });
    send('status', { state });
  }, 2500);
}

client.on('connect', () => client.subscribe(`${topic}/command`, () => send('status', { state })));
client.on('error', (error) => console.error(error.message));
client.on('message', (_topic, payload, { retain }) => {
  let command;
  try {
    command = JSON.parse(payload);
  } catch {
    return;
  }
  if (retain || command?.type !== 'release') return;
  const reason = objection(command);
  if (reason) send('refused', { commandId: command.id, reason });
  else fire(command.id);
});
setInterval(() => send('status', { state }), 5000);

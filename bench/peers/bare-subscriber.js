// The floor for call to release: answers every call on the range "floor" at once.
import { connect } from '@nats-io/transport-node';

const { NATS_URL: servers, NATS_USER: user, NATS_PASSWORD: pass } = process.env;
const nats = await connect({ servers, user, pass });
nats.subscribe('fossat.v1.floor.station.*.event', {
  callback: () => nats.publish('fossat.v1.floor.launcher.1.command', '{"type":"release","id":"floor"}'),
});
await nats.flush();
console.log('ready');

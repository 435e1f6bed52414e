// A weather station gone wrong: it sends as many events a second as its second argument says, for two minutes.
import { connect } from '@nats-io/transport-node';

const [range, perSecond] = process.argv.slice(2);
const { NATS_URL, NATS_USER, NATS_PASSWORD } = process.env;
const nats = await connect({ servers: NATS_URL, user: NATS_USER, pass: NATS_PASSWORD });
const start = performance.now();
let seq = 0;
setInterval(() => {
  while (seq < ((performance.now() - start) / 1000) * perSecond) {
    const event = { type: 'status', boot: 'flood', seq: ++seq, windMps: 1 };
    nats.publish(`fossat.v1.${range}.weather.1.event`, JSON.stringify(event));
  }
}, 5);
setTimeout(() => process.exit(), 120_000);
console.log('ready');

// The floor for event to dashboard: relays the range "relay" from JetStream to socket.io, and keeps nothing.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { jetstream } from '@nats-io/jetstream';
import { connect } from '@nats-io/transport-node';
import { Server } from 'socket.io';

const { NATS_URL: servers, NATS_USER: user, NATS_PASSWORD: pass } = process.env;
const nats = await connect({ servers, user, pass });
const http = createServer();
const io = new Server(http);
const consumer = await jetstream(nats).consumers.get('FOSSAT_DEVICE', {
  filter_subjects: ['fossat.v1.relay.*.*.event'],
});
await consumer.consume({ callback: (message) => io.emit('facts', [{ data: message.json() }]) });
await once(http.listen(0, '127.0.0.1'), 'listening');
console.log(`ready at http://127.0.0.1:${http.address().port}`);

import { z } from 'zod';
import {
  DEVICE_KINDS,
  deviceEvents,
  EVENT_RATE,
  LampCommand,
  MAX_EVENT_BYTES,
  MAX_EVENT_NESTING,
  OFFLINE_AFTER_MS,
  ReleaseCommand,
  STATUS_EVERY_MS,
} from './device.ts';

type Message = z.ZodObject<{ type: z.ZodLiteral<string> }>;

const DESCRIPTION =
  'How launchers, stations, weather stations and pit doors talk to Fossat, over NATS or MQTT 3.1.1. ' +
  'Over MQTT the dots of an address are slashes. ' +
  `A device sends status on every change and every ${STATUS_EVERY_MS / 1000} s, and is offline after ` +
  `${OFFLINE_AFTER_MS / 1000} s of silence. An event has at most ${MAX_EVENT_BYTES} bytes and ` +
  `${MAX_EVENT_NESTING} levels. A device may send ${EVENT_RATE.burst} at once, then ${EVENT_RATE.perSecond} a second. ` +
  'A launcher refuses a release for another boot, one expired by either clock, and an id it has seen.';

function channel(kind: string, last: 'event' | 'command', messages: readonly Message[]) {
  const named = messages.map((message) => {
    const name = message.shape.type.value;
    const { $schema: _, ...payload } = z.toJSONSchema(message, { io: 'input', target: 'draft-7' });
    return [name, { name, payload }] as const;
  });
  return {
    id: `${kind}${last === 'event' ? 'Events' : 'Commands'}`,
    action: last === 'event' ? 'send' : 'receive',
    body: {
      address: `fossat.v1.{range}.${kind}.{number}.${last}`,
      parameters: {
        range: { description: "The range's id" },
        number: { description: `The ${kind}'s number, from 1` },
      },
      messages: Object.fromEntries(named),
    },
  };
}

/** The device protocol as AsyncAPI 3, from the side of a device: it sends events and receives commands. */
export function asyncApiDocument(): Record<string, unknown> {
  const channels = [
    ...DEVICE_KINDS.map((kind) => channel(kind, 'event', deviceEvents[kind].options)),
    channel('launcher', 'command', [ReleaseCommand]),
    channel('station', 'command', [LampCommand]),
  ];
  const server = (protocol: string, port: string): object => ({
    protocol,
    host: '{host}:{port}',
    variables: { host: { default: '127.0.0.1' }, port: { default: port } },
    security: [{ type: 'userPassword' }],
  });
  return {
    asyncapi: '3.0.0',
    info: { title: 'A Fossat device', version: '1', description: DESCRIPTION },
    defaultContentType: 'application/json',
    servers: { nats: server('nats', '4222'), mqtt: server('mqtt', '1883') },
    channels: Object.fromEntries(channels.map(({ id, body }) => [id, body])),
    operations: Object.fromEntries(
      channels.map(({ id, action }) => [id, { action, channel: { $ref: `#/channels/${id}` } }]),
    ),
  };
}

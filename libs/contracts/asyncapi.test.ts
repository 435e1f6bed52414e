import { z } from 'zod';
import { expect, it } from 'vitest';
import { asyncApiDocument } from './asyncapi.ts';

const { channels, operations } = asyncApiDocument() as Record<string, Record<string, Record<string, never>>>;

it('lists every message of the device protocol on its address', () => {
  const listed = Object.values(channels).map(({ address, messages }) => [
    address,
    Object.keys(messages).join(' '),
  ]);
  expect(Object.fromEntries(listed)).toEqual({
    'fossat.v1.{range}.launcher.{number}.event': 'status released cocked loaded fault refused',
    'fossat.v1.{range}.launcher.{number}.command': 'release',
    'fossat.v1.{range}.station.{number}.event': 'status called',
    'fossat.v1.{range}.station.{number}.command': 'lamp',
    'fossat.v1.{range}.weather.{number}.event': 'status',
    'fossat.v1.{range}.pit.{number}.event': 'status',
  });
  expect(operations.launcherCommands).toEqual({
    action: 'receive',
    channel: { $ref: '#/channels/launcherCommands' },
  });
});

it('gives payloads that take what Fossat takes', () => {
  const released = z.fromJSONSchema(channels.launcherEvents.messages.released.payload);
  const event = { type: 'released', boot: '7f3a', seq: 42, speedMps: 28.4, broken: null, maker: 'own field' };
  expect(released.safeParse(event).success).toBe(true);
  expect(released.safeParse({ ...event, seq: 0 }).success).toBe(false);
  expect(released.safeParse({ ...event, boot: undefined }).success).toBe(false);
});

import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readEvent } from './read-event.ts';

const SUBJECT = 'fossat.v1.a.launcher.7.event';
const released = {
  type: 'released',
  boot: '7f3a',
  seq: 42,
  time: '2026-06-14T09:30:12.345Z',
  releases: 9,
  speedMps: 28.4,
};
const read = (event, subject = SUBJECT) => readEvent(subject, Buffer.from(JSON.stringify(event)), 15);

describe('reading an event', () => {
  it('ignores unknown fields, and takes null for a missing reading', () => {
    expect(read({ ...released, colour: 'orange', broken: null })).toEqual({
      kind: 'launcher',
      number: 7,
      event: released,
    });
  });

  it('keeps an event whose clock is nonsense', () => {
    expect(read({ ...released, time: 'not set' }).event.time).toBe('not set');
  });

  it.each([
    [{ seq: 0 }, /^seq/],
    [{ seq: '42' }, /^seq/],
    [{ boot: '' }, /^boot/],
    [{ boot: 'a\0' }, /^boot/],
    [{ type: 'exploded' }, /^type/],
    [{ speedMps: -3 }, /^speedMps/],
    [{ releases: 43 }, /above seq/],
    [{ padding: 'x'.repeat(20_000) }, /too large/],
    [{ deep: JSON.parse('['.repeat(40) + ']'.repeat(40)) }, /nested/],
  ])('names what is wrong, case %#', (change, reason) => {
    expect(read({ ...released, ...change }).reason).toMatch(reason);
  });

  it.each(['launcher.0', 'launcher.16', 'launcher.07', 'launcher.x', 'station.6', 'toaster.1'])(
    'knows no %s',
    (device) => {
      expect(read(released, `fossat.v1.a.${device}.event`).reason).toMatch(/^unknown/);
    },
  );

  it('gives a storable event or a reason for any bytes and any value of any field', () => {
    const changed = fc
      .tuple(
        fc.constantFrom(...Object.keys(released), 'commandId', 'ageMs'),
        fc.jsonValue({ stringUnit: 'binary' }),
      )
      .map(([field, value]) => Buffer.from(JSON.stringify({ ...released, [field]: value })));
    fc.assert(
      fc.property(fc.oneof(fc.uint8Array(), changed), (payload) => {
        const reading = readEvent(SUBJECT, payload, 15);
        if ('reason' in reading) expect(reading.reason).not.toBe('');
        else expect(JSON.stringify(reading.event)).not.toMatch(/\\u0000|\\ud[89a-f]/);
      }),
      { seed: 2, numRuns: 3000 },
    );
  });
});

import { describe, expect, it } from 'vitest';
import { drawOf, sha256 } from './draw.ts';
import { canonical, hashOf, isSigned, publicKeyOf, signatureOf } from './record.ts';

// These were computed with Python's hmac and hashlib, and with OpenSSL, from the text of docs/verification.md.
describe('the test vectors', () => {
  const draw = drawOf('fossat test seed', '17');

  it('hold for the draw', () => {
    expect(sha256('fossat test seed')).toBe(
      '65b3df614e6b0cc417f2a40d5fe6223a3486a8b4063f4765c249796b78ceb0f8',
    );
    expect(draw.shuffle('order/1/1', [1, 1, 2, 3, 3])).toEqual([1, 2, 3, 1, 3]);
    expect(draw.shuffle('order/1/2', [4, 4, 5, 6, 6])).toEqual([5, 6, 4, 6, 4]);
    expect(draw.shuffle('order/6/5', [13, 13, 14, 15, 15])).toEqual([15, 15, 13, 13, 14]);
    expect(draw.shuffle('order/1/1', [6, 7, 8, 9, 10])).toEqual([6, 8, 9, 7, 10]);
    expect([1, 2, 3].map((number) => draw.pick(`delay/${number}`, 1001))).toEqual([987, 782, 943]);
  });

  it('hold for the record', () => {
    const entry = { n: 1, at: '2026-06-14T09:30:00.000Z', actor: 'Árbitro', event: { type: 'undone' } };
    const hash = 'a960fb665f031def1d77b0290fff0198458147d95bf433bdf9253a12b693d87c';
    const key = '8a88e3dd7409f195fd52db2d3cba5d72ca6709bf1d94121bf3748801b40f6f5c';
    const signature =
      '3db17373f3677e6b32067a2deb1cec3b7228b01f8b6fa0774f5f3990a7d9d986' +
      '9c314b4c921f9e9dd74e0261e633bca9d4c6191c7741ebae94530a11549a4f00';
    expect(canonical(entry)).toBe(
      '{"actor":"Árbitro","at":"2026-06-14T09:30:00.000Z","event":{"type":"undone"},"n":1}',
    );
    expect(hashOf(undefined, entry)).toBe(hash);
    expect(publicKeyOf('01'.repeat(32))).toBe(key);
    expect(signatureOf(hash, '01'.repeat(32))).toBe(signature);
    expect(isSigned(hash, signature, key)).toBe(true);
  });
});

it('gives each of the 30 legal orders equally often', () => {
  const counts = new Map<string, number>();
  for (let seed = 0; seed < 6000; seed++) {
    const order = drawOf(String(seed), '').shuffle('order/1/1', [1, 1, 2, 3, 3]).join('');
    counts.set(order, (counts.get(order) ?? 0) + 1);
  }
  const chiSquare = [...counts.values()].reduce((sum, count) => sum + (count - 200) ** 2 / 200, 0);
  expect(counts.size).toBe(30);
  expect(chiSquare).toBeLessThan(58.3); // 29 degrees of freedom, p = 0.001
});

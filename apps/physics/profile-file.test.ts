import { describe, expect, it } from 'vitest';
import { REFERENCE_PROFILE } from '#mechanics/arm';
import { readProfile, writeProfile } from './profile-file.ts';

const CLUB = 'id: club\nname: Máquina del club\nreleaseSpeedMps: 35\n';
const club = { id: 'club', name: 'Máquina del club', claySpin: 'anticlockwise', releaseSpeedMps: 35 };

describe('a profile file', () => {
  it('reads back as it was written', async () => {
    expect(await readProfile(Buffer.from(writeProfile(REFERENCE_PROFILE)))).toEqual(REFERENCE_PROFILE);
  });

  it.each([
    ['UTF-16 with Windows line ends', Buffer.from(`\ufeff${CLUB.replaceAll('\n', '\r\n')}`, 'utf16le')],
    ['Windows-1252', Buffer.from(CLUB, 'latin1')],
    ['JSON with tabs', Buffer.from(JSON.stringify(club, null, '\t'))],
  ])('reads from %s', async (_, bytes) => {
    expect(await readProfile(bytes)).toEqual(club);
  });

  it.each([
    ['a misspelt section', `${CLUB}arn: {}`, 'arn'],
    ['a value with its unit', CLUB.replace('35', '35 m/s'), 'releaseSpeedMps'],
    ['a repeated field', `${CLUB}id: other`, 'line 4'],
    ['deep nesting', '['.repeat(50_000), '32 levels'],
    ['too many bytes', '#'.repeat(200_000), '128 kB'],
  ])('is refused for %s', async (_, content, cause) => {
    await expect(readProfile(Buffer.from(content))).rejects.toThrow(cause);
  });
});

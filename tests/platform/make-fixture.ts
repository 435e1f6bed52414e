// Stores a backup in today's format, which every later version must restore. Run it at each release:
//   node scripts/run.js tests/platform/make-fixture.ts
import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { version } from '../../package.json' with { type: 'json' };
import { fossat as command } from '../support/command.ts';
import { startFossat } from '../support/fossat.ts';
import { fillSampleRange, readSampleRange, SAMPLE } from './sample-range.ts';

const file = `tests/platform/fixtures/fossat-${version}.tar`;
const fossat = await startFossat();
try {
  await fillSampleRange(fossat);
  for (let tries = 0; tries < 300 && !isDeepStrictEqual(await readSampleRange(fossat), SAMPLE); tries++)
    await sleep(100);
  fs.rmSync(file, { force: true });
  const { stdout, stderr, status } = await command('backup', file, '--data-dir', fossat.dataDir);
  console.log(stdout + stderr);
  process.exitCode = status;
} finally {
  await fossat.stop();
}

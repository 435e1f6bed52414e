import { setTimeout as sleep } from 'node:timers/promises';
import { startFossat, type Fossat } from '../support/fossat.ts';

/** The demo's story ends mid-round, with launcher 11 low on clays. */
async function storyIsTold(fossat: Fossat) {
  const alarms = await fossat.api.get('/ranges/demo/alarms').catch(() => ({ items: [] }));
  return alarms.items.some(({ launcher, code }) => launcher === 11 && code === 'magazine-low');
}

/** `fossat start --demo`, once every page has something to show. */
export async function startDemo() {
  const fossat = await startFossat({ args: ['--demo'] });
  for (const giveUpAt = Date.now() + 200_000; Date.now() < giveUpAt; await sleep(500)) {
    if (await storyIsTold(fossat)) return fossat;
  }
  await fossat.stop();
  throw new Error(`The demo did not reach its round:\n${fossat.output}`);
}

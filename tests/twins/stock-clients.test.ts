import { connect } from '@nats-io/transport-node';
import { connectAsync } from 'mqtt';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { card, expectText, tile } from '../dashboard/steps.ts';
import { closeBrowser, noBrowser, openPage } from '../support/browser.ts';
import { startFossat, type Fossat } from '../support/fossat.ts';

const LAUNCHERS = Array.from({ length: 15 }, (_, index) => index + 1);

/** Launcher n throws n targets. Only those with an even number have a speed sensor. */
function dayOf(launcher: number) {
  const speed = launcher % 2 === 0 ? { speedMps: 28.4 } : {};
  const throws = Array.from({ length: launcher }, (_, index) => [
    { type: 'released', releases: index + 1, ...speed },
    { type: 'cocked' },
  ]);
  return [{ type: 'status', state: 'ready', magazine: 200 }, ...throws.flat()].map((event, index) =>
    JSON.stringify({ ...event, boot: 'morning', seq: index + 1 }),
  );
}

/** Plays launchers 1 to 8 over MQTT and the rest over NATS, with nothing but runtime.json. */
async function playTheDay({ runtime: { mqtt, nats } }: Fossat) {
  const overMqtt = await connectAsync(mqtt.url, { username: mqtt.user, password: mqtt.pass });
  const overNats = await connect({ servers: nats.url, user: nats.user, pass: nats.pass });
  for (const launcher of LAUNCHERS) {
    for (const event of dayOf(launcher)) {
      if (launcher <= 8)
        await overMqtt.publishAsync(`fossat/v1/club/launcher/${launcher}/event`, event, { qos: 1 });
      else overNats.publish(`fossat.v1.club.launcher.${launcher}.event`, event);
    }
  }
  await Promise.all([overMqtt.endAsync(), overNats.drain()]);
}

describe.skipIf(noBrowser)('launchers played by stock MQTT and NATS clients', () => {
  let fossat: Fossat;
  beforeAll(async () => {
    fossat = await startFossat();
    await fossat.createRange({ id: 'club' });
    await fossat.api.put('/ranges/club/table', { edition: 'issf-2026', table: 'I' });
  });
  afterAll(async () => {
    await closeBrowser();
    await fossat.stop();
  });

  const list = async (name: string) => (await fossat.api.get(`/ranges/club/${name}`)).items;

  async function expectTheDay() {
    await expect
      .poll(() => list('launchers'))
      .toMatchObject(LAUNCHERS.map((launcher) => ({ launcher, cycles: launcher, magazine: 200 - launcher })));
    await expect
      .poll(() => list('machines'))
      .toMatchObject(LAUNCHERS.map((launcher) => ({ launcher, cycles: launcher })));
    await expect.poll(() => list('flights?limit=1000')).toHaveLength((15 * 16) / 2);
    // Table I has launcher 1 at 30° right and 2.5 m, and launcher 12 at 40° left.
    expect(await list('flights?launcher=1')).toMatchObject([
      { speedSource: 'setting', angleDeg: 30, heightM: 2.5, distanceM: 76 },
    ]);
    expect((await list('flights?launcher=12'))[0]).toMatchObject({
      speedSource: 'measured',
      speedMps: 28.4,
      angleDeg: -40,
    });

    const page = await openPage(fossat, '/ranges/club');
    await tile(page, 12).click();
    await expectText(page.getByRole('main'), /Magazine\s+188\s+computed\s+Cycles\s+12\s/);
    await expectText(card(page, 'Last flight'), /28.4.m\/s\s+measured.*40° left/s);
    await expectText(card(page, 'Cycles and parts'), /Main spring\s+12\s/);
    await page.context().close();
  }

  it('have the right twins, flights and cycles in the API and in a browser', async () => {
    await playTheDay(fossat);
    await expectTheDay();
    expect(await list('launchers')).toMatchObject(LAUNCHERS.map(() => ({ online: true, state: 'ready' })));
  });

  it('have the same after a restart, also when they send the whole day again', async () => {
    await fossat.restart();
    await expectTheDay();
    await playTheDay(fossat);
    await fossat.device('club', 'launcher', 15).sendRaw('the end');
    await expect.poll(() => list('dead-letters')).toHaveLength(1);
    await expectTheDay();
  });

  it('are not let in without a password', async () => {
    const { mqtt, nats } = fossat.runtime;
    await expect(connectAsync(mqtt.url, { reconnectPeriod: 0 })).rejects.toThrow(/authorized/i);
    await expect(connect({ servers: nats.url })).rejects.toThrow(/authorization/i);
  });
});

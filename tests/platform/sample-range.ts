import type { Fossat } from '../support/fossat.ts';

export const SAMPLE_PASSWORD = 'a sample password';
/** Holds what the text form of a row must escape. */
const SAMPLE_NAME = 'Camp d’Olímpic \\. "A"\t射撃';

/** Gives a Fossat a range `north` with something from every service. */
export async function fillSampleRange(fossat: Fossat) {
  await fossat.createRange({ id: 'north', name: SAMPLE_NAME });
  const { api } = fossat;
  await api.put('/ranges/north/people/referee', {
    name: 'Referee',
    password: SAMPLE_PASSWORD,
    roles: ['referee'],
  });
  await api.post('/ranges/north/credentials', {
    name: 'Launcher 7',
    devices: [{ kind: 'launcher', number: 7 }],
  });
  await api.put('/ranges/north/table', { edition: 'issf-2026', table: 3 });
  await api.post('/ranges/north/squads', { athletes: [{ name: 'Athlete 1' }, { name: 'Athlete 2' }] });
  await api.post('/ranges/north/work-orders', { launcher: 7, title: 'Grease the arm' });

  const launcher = fossat.device('north', 'launcher', 7);
  launcher.boot = 'sample';
  await launcher.sendRaw('not JSON');
  await launcher.send('loaded', { magazine: 100 });
  for (let throws = 0; throws < 12; throws++) await launcher.send('released', { speedMps: 28 });
}

/** What the API says of that range. */
export async function readSampleRange({ api }: Fossat) {
  const items = async (list: string) => (await api.get(`/ranges/north/${list}`)).items;
  const { cycles, magazine } = await api.get('/ranges/north/launchers/7');
  return {
    name: (await api.get('/ranges/north')).name,
    cycles,
    magazine,
    flights: (await items('flights')).length,
    machineCycles: (await items('machines')).find(({ launcher }) => launcher === 7).cycles,
    deadLetters: (await items('dead-letters')).length,
    orders: (await items('work-orders')).map(({ title }) => title),
    athletes: (await items('squads')).flatMap(({ athletes }) => athletes.map(({ name }) => name)),
    credentials: (await items('credentials')).map(({ name }) => name),
  };
}

export const SAMPLE = {
  name: SAMPLE_NAME,
  cycles: 12,
  magazine: 88,
  flights: 12,
  machineCycles: 12,
  deadLetters: 1,
  orders: ['Grease the arm'],
  athletes: ['Athlete 1', 'Athlete 2'],
  credentials: ['Launcher 7'],
};

import { readFileSync } from 'node:fs';

export const LAYOUT = readFileSync('examples/layout.csv', 'utf8');

/** Launchers of a group, from its left one. Each is two left, one centre and two right. */
const ORDERS = ['00122', '20210', '12020', '02201', '22100', '01202', '20021'];

/** A fair round as `[round, athlete, station, launcher, result]`, with a NO TARGET before its third target. */
export function fairRound(round = 1, athletes = 6) {
  const rows = Array.from({ length: 25 * athletes }, (_, at) => {
    const [place, target] = [at % athletes, Math.floor(at / athletes)];
    const station = ((place + target) % 5) + 1;
    const order = ORDERS[(round + place * station + station ** 2) % ORDERS.length];
    return [
      round,
      place + 1,
      station,
      station * 3 - 2 + Number(order[Math.floor(target / 5)]),
      at % 5 ? 'hit' : 'lost',
    ];
  });
  return rows.toSpliced(2, 0, rows[2].with(4, 'no target'));
}

/** Athlete 4 gets launcher 6 in place of the centre target of station 2. */
export const unfairRound = () =>
  fairRound().map((row) => (row[1] === 4 && row[3] === 5 ? row.with(3, 6) : row));

export const csvOf = (rows, headings = 'round,athlete,station,launcher,result') =>
  [headings, ...rows.map((row) => row.join(','))].join('\n');

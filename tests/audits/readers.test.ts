import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { LANGUAGES, Refusal } from '#language';
import { auditLayout, auditThrows, LAYOUT_ITEMS, LAYOUT_RULES } from '#rules/audits';
import { writeSheet } from '#sheets';
import { exampleLog, layoutSheet } from '../../apps/schedule/audits/examples.ts';
import { readLayout } from '../../apps/schedule/audits/read-layout.ts';
import { readThrows } from '../../apps/schedule/audits/read-throws.ts';
import { csvOf, fairRound, LAYOUT, unfairRound } from './logs.ts';

const audit = async (file) => auditThrows(await readThrows(Buffer.from(file)));
const layout = (file) => readLayout(Buffer.from(file));

describe('a log', () => {
  const inWords = (headings, hit, noTarget) =>
    csvOf(
      unfairRound().map((row) => row.with(4, row[4] === 'no target' ? noTarget : hit)),
      headings,
    ).replaceAll(',', ';');

  it.each([
    ['Serie,Tirador,Puesto,Máquina,Resultado', 'Roto', 'Nulo'],
    ['Sèrie,Atleta,Lloc de tir,Màquina,Resultat', 'trencat', 'nul'],
    ['Serie,Tiratore,Pedana,N. macchina,Esito', 'X', 'NO BIRD'],
    ['Série,Tireur,Poste,Lanceur,Résultat', 'touché', 'annulé'],
    ['Durchgang,Schütze,Stand,Wurfmaschine,Ergebnis', '1', 'ungültig'],
  ])('reads the same with the headings %s', async (...words) => {
    expect(await audit(iconv.encode(inWords(...words), 'windows-1252'))).toEqual(
      await audit(csvOf(unfairRound())),
    );
  });

  it('tells rounds apart by a merged cell, by titles, and by squad', async () => {
    const [one, two] = [fairRound(1, 4), fairRound(2, 3).slice(0, 30)];
    const bare = (rows) => rows.map((row) => row.slice(1));
    const merged = (rows) => rows.map((row, at) => (at > 0 ? row.with(0, '') : row));
    const files = [
      csvOf([...merged(two), ...merged(one)]),
      csvOf([...bare(two), [], ['Round 1'], ...bare(one)], 'Round 2\nathlete,station,launcher,result'),
      csvOf(
        [...two, ...one].map((row) => [row[0], ...row.with(0, 1)]),
        'squad,round,athlete,station,launcher,result',
      ),
    ];
    for (const file of files) {
      expect((await audit(file)).rounds.map(({ verdict, targets }) => [verdict, targets])).toEqual([
        ['unfinished', 29],
        ['pass', 100],
      ]);
    }
  });

  it('names an athlete as the workbook does', async () => {
    const rows = unfairRound().map((row) => row.with(1, `=選手 ${row[1]}`));
    const { bytes } = await writeSheet('xlsx', [['Round', 'Name', 'Station', 'Launcher', 'Result'], ...rows]);
    expect((await audit(bytes)).findings).toMatchObject([{ athlete: '=選手 4', station: 2 }]);
  });

  it.each([
    [[1, 1, 6, 1, 'hit'], 'Row 2, station: "6" is not a whole number from 1 to 5.'],
    [[1, 1, 1, 16, 'hit'], 'Row 2, launcher: "16" is not a whole number from 1 to 15.'],
    [[1, '', 1, 1, 'hit'], 'Row 2, athlete: the cell is empty.'],
    [['#REF!', 1, 1, 1, 'hit'], 'Row 2, round: "#REF!" is a spreadsheet error'],
    [[1, 1, 1, 1, 'maybe'], 'Row 2, result: "maybe" is not a result'],
  ])('with the row %j is refused', (row, cause) => expect(audit(csvOf([row]))).rejects.toThrow(cause));
});

describe('a sheet of measurements', () => {
  it.each([
    [
      'Mesura;Valor\nSeparació entre màquines 4-5;105 cm\nAlçada del fossat;2,05\nCamp existent;sí',
      'Catalan',
    ],
    [
      'Mesure;Valeur;Unité\nÉcart entre lanceurs 4-5;1050;mm\nHauteur de la fosse;2,05;m\nStand existant;oui;',
      'French',
    ],
    ['Maß;Wert (cm)\nAbstand der Maschinen 4-5;105\nGrabenhöhe;205\nBestehende Anlage;ja', 'German'],
  ])('is read from %j, in %s', async (file) => {
    expect(await layout(file)).toMatchObject({
      existingRange: true,
      measurements: [
        { item: 'launcherGapM', launcher: 4, value: 1.05 },
        { item: 'pitHeightM', launcher: null, value: 2.05 },
      ],
    });
  });

  it('takes the names that the API uses', async () => {
    const { measurements } = await layout(
      ['item,value', ...LAYOUT_ITEMS.map((item) => `${item},${LAYOUT_RULES[item].example}`)].join('\n'),
    );
    expect(measurements.map(({ item }) => item)).toEqual(LAYOUT_ITEMS);
  });

  it.each([
    ['Colour of the roof,2', 'Row 2, item: "Colour of the roof" is not a measurement'],
    ['Gap 3-4,1', 'Row 2, item: "Gap 3-4" does not name launchers'],
    ['Pit height,2\nHeight of the pit,2', 'Row 3, item: "Height of the pit" is also in row 2'],
    ['Pit height,tall', 'Row 2, value: "tall" is not a length'],
    ['Pit height,', 'no rows'],
  ])('with %j is refused', (rows, cause) => expect(layout(`item,value\n${rows}`)).rejects.toThrow(cause));
});

it.each(LANGUAGES)('passes its own example files in %s', async (language) => {
  for (const type of ['csv', 'xlsx']) {
    expect(auditThrows(await readThrows(await exampleLog(type, language)))).toMatchObject({
      verdict: 'pass',
      rounds: [{ targets: 150, noTargets: 1 }],
    });
    expect(await readLayout(await layoutSheet({ type, values: 'example' }, '', language))).toEqual(
      await layout(LAYOUT),
    );
  }
});

it.each([
  ['log', csvOf(fairRound(1, 1)), audit],
  ['layout', LAYOUT, async (file) => auditLayout(await layout(file))],
])('gives a verdict or a refusal, whatever is typed into a %s', async (_, clean, run) => {
  const typed = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 6 }),
    fc.constantFrom('', ',', '"', '\n', '-', '1e999', '__proto__', '{row}', '9'.repeat(400)),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(fc.nat(clean.length), fc.nat(12), typed), { maxLength: 4 }), (edits) =>
      run(edits.reduce((file, [at, cut, text]) => file.slice(0, at) + text + file.slice(at + cut), clean))
        .then(
          (report) => expect(JSON.stringify(report)).not.toMatch(/undefined|NaN|\\u0000/),
          (error) => expect(error).toBeInstanceOf(Refusal),
        )
        .then(() => undefined),
    ),
    { seed: 4, numRuns: 300 },
  );
});

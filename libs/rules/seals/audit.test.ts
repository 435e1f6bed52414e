import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { EDITIONS, findEdition, findTable, TOLERANCES } from '#rules/tables';
import { auditSettings, deviationsOf } from './index.ts';

const edition = findEdition('issf-2026');
const table = findTable(edition, 'III');
const standard = {
  edition,
  table,
  launcherCount: 15,
  tolerances: TOLERANCES.trap,
  editions: EDITIONS,
} as const;
const audit = (measured) => auditSettings(measured, standard);
const hints = (measured) => audit(measured).hints.map(({ en }) => en);
const changed = (changes) => table.settings.map((setting) => ({ ...setting, ...changes[setting.launcher] }));

describe('checking launchers against a table', () => {
  it('passes a value at the limit and fails one a hundredth beyond, in every cell of every table', () => {
    for (const { discipline, tables } of EDITIONS) {
      const tolerances = TOLERANCES[discipline];
      for (const required of tables.flatMap(({ settings }) => settings)) {
        for (const [measure, tolerance] of Object.entries(tolerances)) {
          const faults = (by) =>
            deviationsOf(
              { ...required, [measure]: Number((required[measure] + by).toFixed(2)) },
              required,
              tolerances,
            ).length;
          expect([tolerance, -tolerance, tolerance + 0.01, -tolerance - 0.01].map(faults)).toEqual([
            0, 0, 1, 1,
          ]);
        }
      }
    }
  });

  it('puts each deviation in words', () => {
    const { verdict, findings, hints } = audit(
      changed({ 1: { angleDeg: 40 }, 4: { heightM: 2.6 }, 9: { angleDeg: 40 }, 13: { distanceM: 77.6 } }),
    );
    expect([verdict, hints]).toEqual(['fail', []]);
    expect(findings.map(({ message }) => message.en)).toEqual([
      'Launcher 1 throws 5° too far left: 40° right instead of 45° right (± 2°).',
      'Launcher 4 throws 0.3 m too low: 2.6 m instead of 2.9 m (± 0.15 m).',
      'Launcher 9 throws to the wrong side: 40° right instead of 40° left (± 2°).',
      'Launcher 13 throws 1.6 m long: 77.6 m instead of 76 m (± 1 m).',
    ]);
  });

  it('passes only when every launcher is given exactly once', () => {
    const extras = fc.array(fc.constantFrom(...table.settings), { maxLength: 2 });
    fc.assert(
      fc.property(fc.shuffledSubarray(table.settings, { minLength: 13 }), extras, (some, more) => {
        const given = [...some, ...more];
        const eachOnce = given.length === 15 && new Set(given).size === 15;
        expect(audit(given).verdict).toBe(eachOnce ? 'pass' : 'fail');
      }),
      { seed: 4, numRuns: 300 },
    );
  });
});

describe('hints', () => {
  it('name the table that the launchers are set to, also in another edition and with one launcher off', () => {
    const [first, ...rest] = findTable(findEdition('issf-nine-tables'), 'III').settings;
    expect(hints([{ ...first, distanceM: 70 }, ...rest])).toEqual([
      expect.stringContaining('Table III of ISSF, nine tables fits these values better: 14 of 15'),
    ]);
  });

  it('come as soon as one group has been measured', () => {
    expect(hints(findTable(edition, 'VI').settings.slice(0, 3))[0]).toContain('Table VI of ISSF 2026');
  });

  it.each([
    ['Left and right look swapped', (setting) => ({ angleDeg: -setting.angleDeg })],
    ['No angle is to the left', (setting) => ({ angleDeg: Math.abs(setting.angleDeg) })],
    ['numbered from the right', (setting) => ({ launcher: 16 - setting.launcher })],
  ])('say "%s"', (hint, slip) => {
    expect(hints(table.settings.map((setting) => ({ ...setting, ...slip(setting) })))).toEqual([
      expect.stringContaining(hint),
    ]);
  });

  it('stay silent when nothing explains the failures', () => {
    expect(hints(table.settings.map((setting) => ({ ...setting, distanceM: 60 })))).toEqual([]);
  });
});

import type { Download, LauncherSeal, Range, SealSheet, TableInForce } from '#contracts';
import { type Phrase, phrases, say, type Values } from '#language';
import { type Block, type PaperCell, printPaper } from '#paper';
import { settingInWords, tableInWords } from '#rules/tables';
import { dayOf } from '../days.ts';
import {
  measureHeadings,
  type PrintedEdition,
  provenanceOf,
  type Reader,
  settingCells,
  toleranceFacts,
  words,
  written,
} from './words.ts';

const text = phrases({
  title: { en: 'Setting certificate', es: 'Certificado de ajuste', it: 'Certificato di regolazione' },
  simulated: {
    en: 'This range is simulated: no real launcher was measured.',
    es: 'Este campo es simulado: no se ha medido ninguna máquina real.',
    it: 'Questo campo è simulato: non è stata misurata alcuna macchina reale.',
  },
  matched: {
    en: 'All {count} launchers were measured within tolerance, and are sealed.',
    es: 'Las {count} máquinas se midieron dentro de tolerancia y están precintadas.',
    it: 'Tutte le {count} macchine sono state misurate entro la tolleranza e sono sigillate.',
  },
  overridden: {
    en: 'Sealed by override: {launchers}.',
    es: 'Precintadas por excepción: {launchers}.',
    it: 'Sigillate in deroga: {launchers}.',
  },
  incomplete: {
    en: 'INCOMPLETE. Not sealed: {launchers}.',
    es: 'INCOMPLETO. Sin precintar: {launchers}.',
    it: 'INCOMPLETO. Non sigillate: {launchers}.',
  },
  table: { en: 'Table', es: 'Tabla', it: 'Tabella' },
  drawn: { en: '{table}, drawn by lot', es: '{table}, por sorteo', it: '{table}, per sorteggio' },
  chosen: { en: '{table}, chosen', es: '{table}, elegida', it: '{table}, scelta' },
  seal: { en: 'Seal', es: 'Precinto', it: 'Sigillo' },
  notSealed: { en: 'not sealed', es: 'sin precintar', it: 'non sigillata' },
  override: { en: 'override', es: 'excepción', it: 'deroga' },
  reason: {
    en: 'Override on launcher {launcher}: {reason}',
    es: 'Excepción en la máquina {launcher}: {reason}',
    it: 'Deroga sulla macchina {launcher}: {reason}',
  },
  tolerances: { en: 'Tolerances', es: 'Tolerancias', it: 'Tolleranze' },
  tolerancesOf: {
    en: 'Tolerances for {launchers}',
    es: 'Tolerancias para {launchers}',
    it: 'Tolleranze per {launchers}',
  },
  footer: {
    en: 'The measured values are as entered on the range. Fossat has no ISSF approval.',
    es: 'Los valores medidos son los anotados en el campo. Fossat no está homologado por la ISSF.',
    it: 'I valori misurati sono quelli inseriti sul campo. Fossat non è omologato ISSF.',
  },
});

interface Certified {
  range: Range;
  at: string;
  table: TableInForce;
  edition: PrintedEdition;
  launchers: SealSheet['launchers'];
}

const numbers = (launchers: LauncherSeal[]): string => launchers.map(({ launcher }) => launcher).join(', ');

function verdictOf(launchers: LauncherSeal[]): [Phrase, Values][] {
  const exceptions = [
    [text.incomplete, launchers.filter(({ seal }) => !seal)],
    [text.overridden, launchers.filter(({ seal }) => seal?.overrideReason)],
  ] as const;
  const found = exceptions.filter(([, some]) => some.length > 0);
  if (found.length === 0) return [[text.matched, { count: launchers.length }]];
  return found.map(([phrase, some]) => [phrase, { launchers: numbers(some) }]);
}

function rowOf(reader: Reader, { launcher, required, seal }: LauncherSeal): PaperCell[] {
  const { language } = reader;
  const start = [String(launcher), settingInWords(required)[language]];
  if (!seal) return [...start, null, null, null, { text: `✗ ${text.notSealed[language]}`, bold: true }];
  const time = written(reader, seal.at, { timeStyle: 'short' });
  const mark: PaperCell = seal.overrideReason
    ? { text: `${time} ${text.override[language]}`, bold: true }
    : `${time} ✓`;
  return [...start, ...settingCells(language, seal.measured), mark];
}

/** Usually one set; more if a referee changed them between two seals. */
function toleranceBlocks({ language }: Reader, { edition, launchers }: Certified): Block[] {
  const sealed = launchers.flatMap((each) =>
    each.seal ? { each, facts: toleranceFacts(language, edition, each.seal.tolerances) } : [],
  );
  const sets = new Map(sealed.map(({ facts }) => [JSON.stringify(facts), facts]));
  return [...sets].flatMap(([key, facts]) => {
    const under = sealed.filter((one) => JSON.stringify(one.facts) === key).map(({ each }) => each);
    return [
      {
        heading: say(language, sets.size > 1 ? text.tolerancesOf : text.tolerances, {
          launchers: numbers(under),
        }),
      },
      { facts },
    ];
  });
}

/** States how the launchers stood at one moment. It prints for unsealed launchers too, and then says so first. */
export function printCertificate(reader: Reader, certified: Certified): Promise<Download> {
  const { range, at, table, edition, launchers } = certified;
  const t = (phrase: Phrase, values?: Values): string => say(reader.language, phrase, values);
  const notes = launchers.flatMap(({ launcher, seal, voided }) => {
    if (!seal) return voided ? t(voided.message) : [];
    if (!seal.overrideReason) return [];
    return [
      ...seal.deviations.map((each) => t(each)),
      t(text.reason, { launcher, reason: seal.overrideReason }),
    ].join(' ');
  });
  const referees = [...new Set(launchers.flatMap(({ seal }) => seal?.referee ?? []))];
  return printPaper({
    name: `${t(text.title)} ${range.id} ${dayOf(Date.parse(at), range.timeZone)}`,
    language: reader.language,
    title: t(text.title),
    subtitle: `${range.name} · ${written(reader, at, { dateStyle: 'long', timeStyle: 'long' })}`,
    footer: t(text.footer),
    blocks: [
      ...(range.simulated ? [{ paragraph: t(text.simulated), bold: true }] : []),
      ...verdictOf(launchers).map(([phrase, values]) => ({ paragraph: t(phrase, values), bold: true })),
      {
        facts: [
          [
            t(text.table),
            t(table.drawn ? text.drawn : text.chosen, { table: tableInWords(edition, table.table) }),
          ],
          ...referees.map((referee): [string, string] => [
            t(words.referee),
            `${referee} (${numbers(launchers.filter(({ seal }) => seal?.referee === referee))})`,
          ]),
          ...provenanceOf(reader, edition, table.table),
        ],
      },
      {
        table: {
          headings: [t(words.launcher), t(words.required), ...measureHeadings(reader.language), t(text.seal)],
          rows: launchers.map((each) => rowOf(reader, each)),
        },
      },
      ...notes.map((paragraph) => ({ paragraph })),
      ...toleranceBlocks(reader, certified),
      ...(referees.length > 0 ? [{ signatures: referees }] : []),
    ],
  });
}

import type { Download } from '#contracts';
import { phrases, say } from '#language';
import { type Block, printPaper } from '#paper';
import { editionInWords, type Table } from '#rules/tables';
import {
  measureHeadings,
  type PrintedEdition,
  provenanceOf,
  type Reader,
  settingCells,
  words,
} from './words.ts';

const text = phrases({
  table: { en: 'Table {table}', es: 'Tabla {table}', it: 'Tabella {table}' },
  sides: {
    en: 'Launchers are numbered from the left, and angles are as the athlete sees them.',
    es: 'Las máquinas se numeran desde la izquierda, y los ángulos son como los ve el atleta.',
    it: "Le macchine sono numerate da sinistra, e gli angoli sono come li vede l'atleta.",
  },
});

/** One table of an edition, or all of them. */
export function printTables(reader: Reader, edition: PrintedEdition, only?: Table): Promise<Download> {
  const { language } = reader;
  const title = editionInWords(edition)[language];
  const tables = (only ? [only] : edition.tables).flatMap(({ name, settings }): Block[] => [
    { heading: say(language, text.table, { table: name }) },
    {
      table: {
        headings: [words.launcher[language], ...measureHeadings(language)],
        rows: settings.map((setting) => [String(setting.launcher), ...settingCells(language, setting)]),
      },
    },
  ]);
  return printPaper({
    name: only ? `${title} ${only.name}` : title,
    language,
    title,
    subtitle: text.sides[language],
    footer: title,
    blocks: [{ facts: provenanceOf(reader, edition, only?.name) }, ...tables],
  });
}

import type { FactType, RangeEdition, SealSheet, TableInForce } from '#contracts';
import { type Phrase, phrases } from '#language';
import { tableInWords } from '#rules/tables';
import { type Query, useQuery, useRange } from '../../kit/index.ts';

export const common = phrases({
  table: { en: 'Table', es: 'Tabla', it: 'Tabella' },
  edition: { en: 'Edition', es: 'Edición', it: 'Edizione' },
  required: { en: 'Required', es: 'Exigido', it: 'Richiesto' },
  measured: { en: 'Measured', es: 'Medido', it: 'Misurato' },
  referee: { en: 'Referee', es: 'Árbitro', it: 'Arbitro' },
  refereeName: { en: "Referee's name", es: 'Nombre del árbitro', it: "Nome dell'arbitro" },
  by: { en: 'By', es: 'Por', it: 'Da' },
  noTable: {
    en: 'No table is in force',
    es: 'No hay ninguna tabla en vigor',
    it: 'Nessuna tabella è in vigore',
  },
  chooseTable: {
    en: 'Draw or choose a table',
    es: 'Sortear o elegir una tabla',
    it: 'Sorteggia o scegli una tabella',
  },
  certificate: { en: 'Setting certificate', es: 'Certificado de ajuste', it: 'Certificato di regolazione' },
});

export const SHEET_FILES = '.csv,.tsv,.txt,.xlsx';

export const SEAL_FACTS: FactType[] = ['LaunchersChecked', 'TableSealed', 'SealVoided'];

/** A launcher's open seal is known from its status, which is no fact of the schedule: hence the timer. */
export const useSeals = (): Query<SealSheet> =>
  useQuery(
    'getSeals',
    { range: useRange().id },
    [...SEAL_FACTS, 'TableSet', 'TablesDrawn', 'TolerancesSet', 'EditionConfirmed'],
    { everyMs: 5000 },
  );

export const useEditions = (): Query<{ items: RangeEdition[] }> =>
  useQuery('listEditions', { range: useRange().id }, ['EditionImported', 'EditionConfirmed']);

export const nameOf = ({ editionName, version, table }: TableInForce): Phrase =>
  tableInWords({ name: editionName, version }, table);

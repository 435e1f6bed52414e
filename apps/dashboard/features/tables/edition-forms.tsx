import { type ReactNode, useState } from 'react';
import type { Discipline, RangeEdition, Upload } from '#contracts';
import { phrases } from '#language';
import { editionInWords } from '#rules/tables';
import {
  api,
  Choice,
  FilePicker,
  Form,
  SelectField,
  TextField,
  toast,
  useFields,
  useRange,
  useSession,
  useText,
  words,
} from '../../kit/index.ts';
import { common, SHEET_FILES } from './common.ts';

const text = phrases({
  statement: {
    en: 'I have compared every table of {edition} with the rule book, and found the same values.',
    es: 'He cotejado todas las tablas de {edition} con el reglamento, y los valores coinciden.',
    it: 'Ho confrontato tutte le tabelle di {edition} con il regolamento, e i valori coincidono.',
  },
  reference: {
    en: 'Rule book, print and rule',
    es: 'Reglamento, impresión y regla',
    it: 'Regolamento, stampa e regola',
  },
  confirm: { en: 'Confirm', es: 'Confirmar', it: 'Conferma' },
  what: { en: 'The file holds', es: 'El archivo contiene', it: 'Il file contiene' },
  correction: { en: 'Corrections to {name}', es: 'Correcciones de {name}', it: 'Correzioni di {name}' },
  fresh: { en: 'A new edition', es: 'Una edición nueva', it: 'Una nuova edizione' },
  discipline: { en: 'Discipline', es: 'Disciplina', it: 'Disciplina' },
  source: {
    en: 'Where the values come from',
    es: 'Procedencia de los valores',
    it: 'Provenienza dei valori',
  },
  pick: { en: 'Choose the file', es: 'Elegir el archivo', it: 'Scegli il file' },
  columns: {
    en: 'CSV, TSV or xlsx up to 2 MB, with columns for table, launcher, angle, height and distance. To correct an edition, download it as Excel and change that.',
    es: 'CSV, TSV o xlsx de hasta 2 MB, con columnas de tabla, máquina, ángulo, altura y distancia. Para corregir una edición, descárguela en Excel y modifíquela.',
    it: "CSV, TSV o xlsx fino a 2 MB, con le colonne tabella, macchina, angolo, altezza e distanza. Per correggere un'edizione, scaricala in Excel e modificala.",
  },
  import: { en: 'Import', es: 'Importar', it: 'Importa' },
  imported: {
    en: '{edition} was imported. New or changed: table {tables}.',
    es: 'Se ha importado {edition}. Nuevo o cambiado: tabla {tables}.',
    it: '{edition} è stata importata. Nuovo o modificato: tabella {tables}.',
  },
});

const DISCIPLINES = phrases<Discipline>({
  trap: { en: 'Trap', es: 'Foso olímpico', it: 'Fossa olimpica' },
  'double-trap': { en: 'Double Trap', es: 'Doble Trap', it: 'Double Trap' },
  'universal-trench': { en: 'Universal Trench', es: 'Foso Universal', it: 'Fossa Universale' },
});

interface Props {
  edition: RangeEdition;
  onClose: () => void;
}

export function ConfirmForm({ edition, onClose }: Props): ReactNode {
  const t = useText();
  const range = useRange().id;
  const [values, bind] = useFields({ referee: useSession().name, reference: '' });
  return (
    <Form
      submit={text.confirm}
      onCancel={onClose}
      onSubmit={() =>
        api('confirmEdition', { range, edition: edition.id, version: edition.version, ...values }).then(
          onClose,
        )
      }
    >
      <p>{t(text.statement, { edition: editionInWords(edition) })}</p>
      <TextField label={text.reference} maxLength={200} required {...bind('reference')} />
      <TextField label={common.refereeName} maxLength={80} required {...bind('referee')} />
    </Form>
  );
}

/** An id that no edition has, so that a new edition never becomes a version of an old one. */
function freeId(name: string, editions: RangeEdition[]): string {
  const plain =
    name
      .normalize('NFKD')
      .toLowerCase()
      .replace(/\p{M}/gu, '')
      .match(/[a-z0-9]+/g)
      ?.join('-')
      .slice(0, 35) ?? 'edition';
  return editions.some(({ id }) => id === plain) ? `${plain}-${editions.length}` : plain;
}

export function ImportForm(
  props: Props & { editions: RangeEdition[]; onImported: (edition: RangeEdition) => void },
): ReactNode {
  const { edition, editions, onClose } = props;
  const t = useText();
  const range = useRange().id;
  const [file, setFile] = useState<Upload>();
  const [{ kind, name, discipline, source }, bind] = useFields({
    kind: 'correction',
    name: '',
    discipline: edition.discipline,
    source: '',
  });
  const submit = async (): Promise<void> => {
    if (!file) return;
    const target =
      kind === 'correction' ? { edition: edition.id } : { edition: freeId(name, editions), name, discipline };
    const imported = await api('importEdition', { range, source, file, ...target });
    toast(t(text.imported, { edition: editionInWords(imported), tables: imported.changedTables.join(', ') }));
    props.onImported(imported);
    onClose();
  };
  const kinds = [
    { value: 'correction', label: t(text.correction, { name: edition.name }) },
    { value: 'new', label: text.fresh },
  ];
  return (
    <Form submit={text.import} disabled={!file} onSubmit={submit} onCancel={onClose}>
      <Choice label={text.what} options={kinds} {...bind('kind')} />
      {kind === 'new' && (
        <>
          <TextField label={words.name} maxLength={80} required {...bind('name')} />
          <SelectField
            label={text.discipline}
            options={(Object.keys(DISCIPLINES) as Discipline[]).map((value) => ({
              value,
              label: DISCIPLINES[value],
            }))}
            {...bind('discipline')}
          />
        </>
      )}
      <TextField label={text.source} maxLength={300} required {...bind('source')} />
      <p className="muted">{t(text.columns)}</p>
      <div className="row">
        <FilePicker label={text.pick} accept={SHEET_FILES} onPick={setFile} /> {file?.name}
      </div>
    </Form>
  );
}

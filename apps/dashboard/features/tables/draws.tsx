import { type ReactNode, useState } from 'react';
import type { RangeEdition, TableDraw } from '#contracts';
import { phrases } from '#language';
import { editionInWords, fitsRange } from '#rules/tables';
import { allows } from '../../kit/data/range.ts';
import {
  api,
  Card,
  Checkbox,
  DialogButton,
  Form,
  NumberField,
  PagedTable,
  TextField,
  useCan,
  useFields,
  useFormat,
  useRange,
  useSession,
  useText,
} from '../../kit/index.ts';
import { common } from './common.ts';

const text = phrases({
  title: { en: 'Draws', es: 'Sorteos', it: 'Sorteggi' },
  several: { en: 'Several days or ranges', es: 'Varios días o campos', it: 'Più giorni o campi' },
  explained: {
    en: 'Tables of {edition}. None repeats on a range or on a day until all are used. Each range puts its table in force on the day.',
    es: 'Tablas de {edition}. Ninguna se repite en un campo ni en un día hasta agotarlas. Cada campo pone su tabla en vigor ese día.',
    it: 'Tabelle di {edition}. Nessuna si ripete su un campo o in un giorno finché non sono finite. Ogni campo mette in vigore la sua tabella quel giorno.',
  },
  firstDay: { en: 'First day', es: 'Primer día', it: 'Primo giorno' },
  today: { en: 'Today if left empty', es: 'Hoy si se deja vacío', it: 'Oggi se lasciato vuoto' },
  days: { en: 'Days', es: 'Días', it: 'Giorni' },
  also: { en: 'Also for {name}', es: 'También para {name}', it: 'Anche per {name}' },
  same: {
    en: 'The same table on all ranges',
    es: 'La misma tabla en todos los campos',
    it: 'La stessa tabella su tutti i campi',
  },
  draw: { en: 'Draw', es: 'Sortear', it: 'Sorteggia' },
  share: {
    en: 'Send the draw to the other ranges',
    es: 'Enviar el sorteo a los otros campos',
    it: 'Invia il sorteggio agli altri campi',
  },
  day: { en: 'Day', es: 'Día', it: 'Giorno' },
  range: { en: 'Range', es: 'Campo', it: 'Campo' },
  drawn: { en: 'Drawn', es: 'Sorteada', it: 'Sorteggiata' },
  none: {
    en: 'No table has been drawn yet.',
    es: 'Aún no se ha sorteado ninguna tabla.',
    it: 'Non è stata ancora sorteggiata alcuna tabella.',
  },
});

function DrawForm({ edition, onClose }: { edition: RangeEdition; onClose: () => void }): ReactNode {
  const t = useText();
  const range = useRange().id;
  const others = useSession().ranges.filter(
    (each) => each.id !== range && allows(each.roles, 'run') && fitsRange(edition, each.launcherCount),
  );
  const [{ firstDay, days, otherRanges, sameOnAllRanges }, bind] = useFields({
    firstDay: '',
    days: 2 as number | null,
    otherRanges: [] as string[],
    sameOnAllRanges: false,
  });
  // If a range cannot take the draw, trying again must send the same one, not draw anew.
  const [made, setMade] = useState<TableDraw>();
  const submit = async (): Promise<void> => {
    const scope = { firstDay: firstDay || undefined, days: days ?? 1, otherRanges, sameOnAllRanges };
    const draw = made ?? (await api('drawTables', { range, edition: edition.id, ...scope }));
    setMade(draw);
    await Promise.all(otherRanges.map((other) => api('acceptTableDraw', { range: other, id: draw.id })));
    onClose();
  };
  const disabled = made !== undefined;
  return (
    <Form submit={made ? text.share : text.draw} onSubmit={submit} onCancel={onClose}>
      <p>{t(text.explained, { edition: editionInWords(edition) })}</p>
      <TextField
        type="date"
        label={text.firstDay}
        hint={text.today}
        disabled={disabled}
        {...bind('firstDay')}
      />
      <NumberField label={text.days} min={1} max={14} whole required disabled={disabled} {...bind('days')} />
      {others.map(({ id, name }) => (
        <Checkbox
          key={id}
          label={t(text.also, { name })}
          disabled={disabled}
          value={otherRanges.includes(id)}
          onChange={(on) =>
            bind('otherRanges').onChange(
              on ? [...otherRanges, id] : otherRanges.filter((each) => each !== id),
            )
          }
        />
      ))}
      {otherRanges.length > 0 && (
        <Checkbox label={text.same} disabled={disabled} {...bind('sameOnAllRanges')} />
      )}
    </Form>
  );
}

export function Draws({ edition }: { edition: RangeEdition }): ReactNode {
  const t = useText();
  const format = useFormat();
  const { ranges } = useSession();
  const several = useCan('run') && (
    <DialogButton label={text.several}>
      {(close) => <DrawForm edition={edition} onClose={close} />}
    </DialogButton>
  );
  return (
    <Card title={text.title} actions={several}>
      <PagedTable
        name="listTableDraws"
        params={{ range: useRange().id }}
        refreshOn={['TablesDrawn']}
        pageSize={5}
        label={text.title}
        empty={<p className="muted">{t(text.none)}</p>}
        columns={[
          { title: text.day, cell: ({ day }) => format.date(day) },
          { title: text.range, cell: ({ range }) => ranges.find(({ id }) => id === range)?.name ?? range },
          {
            title: common.table,
            cell: (lot) => (
              <>
                <strong>{lot.table}</strong> <small className="nowrap">{lot.edition}</small>
              </>
            ),
          },
          {
            title: text.drawn,
            cell: ({ drawnAt, drawnBy }) => (
              <small>
                {format.dateTime(drawnAt)} · {drawnBy}
              </small>
            ),
            minor: true,
          },
        ]}
      />
    </Card>
  );
}

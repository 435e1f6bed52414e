import { type ReactNode, useState } from 'react';
import type { FollowedRelease, Following, ReleaseReading } from '#contracts';
import { phrases } from '#language';
import { auditWords, RELEASE_READINGS } from '#rules/audits';
import {
  api,
  Button,
  Card,
  ConfirmButton,
  DataTable,
  Empty,
  ExportLinks,
  Readings,
  SelectField,
  useAction,
  useCan,
  useFormat,
  useRange,
  useText,
  words,
} from '../../kit/index.ts';
import { Corrections } from './corrections.tsx';

const text = phrases({
  live: { en: 'Following live', es: 'Seguimiento en directo', it: 'In diretta' },
  next: { en: 'Next', es: 'Siguiente', it: 'Prossimo' },
  last: { en: 'Last release', es: 'Último lanzamiento', it: 'Ultimo lancio' },
  turn: {
    en: 'Athlete {athlete}, station {station}',
    es: 'Atleta {athlete}, puesto {station}',
    it: 'Atleta {athlete}, pedana {station}',
  },
  complete: { en: 'The round is complete', es: 'La serie está completa', it: 'La serie è completa' },
  undo: { en: 'Undo', es: 'Deshacer', it: 'Annulla' },
  end: { en: 'End following', es: 'Dejar de seguir', it: 'Smetti di seguire' },
  endQuestion: {
    en: 'Later releases will not join this round. You can still correct it.',
    es: 'Los lanzamientos posteriores no se añadirán a esta serie. Aún podrá corregirla.',
    it: 'I lanci successivi non entreranno in questa serie. Potrai ancora correggerla.',
  },
  releases: { en: 'Releases', es: 'Lanzamientos', it: 'Lanci' },
  lead: {
    en: 'The launchers say only that they threw. Whose target each was is inferred from the rotation: correct what is wrong.',
    es: 'Las máquinas solo dicen que lanzaron. De quién fue cada plato se deduce de la rotación: corrija lo que esté mal.',
    it: 'Le macchine dicono solo di aver lanciato. Di chi era ogni piattello si deduce dalla rotazione: correggi ciò che è sbagliato.',
  },
  none: { en: 'No release yet', es: 'Aún no hay lanzamientos', it: 'Ancora nessun lancio' },
  begin: {
    en: 'Athlete 1 begins on station 1.',
    es: 'El atleta 1 empieza en el puesto 1.',
    it: "L'atleta 1 comincia in pedana 1.",
  },
  resultOf: { en: 'Result of row {row}', es: 'Resultado de la fila {row}', it: 'Risultato della riga {row}' },
  result: { en: 'Result', es: 'Resultado', it: 'Risultato' },
  automatic: { en: 'Leave it to Fossat', es: 'Dejarlo a Fossat', it: 'Lascia a Fossat' },
  all: { en: 'Show all {count}', es: 'Mostrar los {count}', it: 'Mostra tutti i {count}' },
});

const READINGS = Object.keys(RELEASE_READINGS) as ReleaseReading[];
const LATEST_ROWS = 12;

interface Props {
  id: string;
  following: Following;
}

export function LiveCard({ id, following: { next, releases } }: Props): ReactNode {
  const t = useText();
  const range = useRange().id;
  const [referee, runs] = [useCan('referee'), useCan('run')];
  const [marked, setMarked] = useState<number[]>([]);
  const last = releases.at(-1);
  const mark = async (release: number | undefined, result: 'no-target' | null): Promise<void> => {
    if (release === undefined) return;
    await api('markRelease', { range, id, release, result });
    setMarked([...marked.filter((each) => each !== release), ...(result ? [release] : [])]);
  };
  return (
    <Card
      title={text.live}
      actions={
        runs && (
          <ConfirmButton
            label={text.end}
            question={text.endQuestion}
            onConfirm={() => api('endFollowedRound', { range, id })}
          />
        )
      }
    >
      <div aria-live="polite">
        <Readings
          items={[
            { label: text.next, value: next ? t(text.turn, next) : t(text.complete) },
            {
              label: text.last,
              value: last ? t(words.launcherN, { launcher: last.launcher }) : '–',
              note: last && t(RELEASE_READINGS[last.result]),
            },
          ]}
        />
      </div>
      {referee && (
        <div className="row">
          <Button
            size="large"
            kind="primary"
            shortcut="N"
            disabled={!last}
            onClick={() => mark(last?.id, 'no-target')}
          >
            {t(RELEASE_READINGS['no-target'])}
          </Button>
          <Button
            size="large"
            shortcut="U"
            disabled={marked.length === 0}
            onClick={() => mark(marked.at(-1), null)}
          >
            {t(text.undo)}
          </Button>
        </div>
      )}
    </Card>
  );
}

function Result({ id, release }: { id: string; release: FollowedRelease & { row: number } }): ReactNode {
  const t = useText();
  const range = useRange().id;
  const mark = useAction('markRelease');
  const { result, markedBy, row } = release;
  const inWords = `${t(RELEASE_READINGS[result])} (${markedBy ?? t(auditWords.inferred)})`;
  if (!useCan('referee')) return inWords;
  return (
    <SelectField<ReleaseReading | 'inferred'>
      hideLabel
      label={t(text.resultOf, { row })}
      value={markedBy ? result : 'inferred'}
      options={[
        { value: 'inferred', label: markedBy ? text.automatic : inWords },
        ...READINGS.map((value) => ({ value, label: RELEASE_READINGS[value] })),
      ]}
      onChange={(value) =>
        void mark.run({ range, id, release: release.id, result: value === 'inferred' ? null : value })
      }
    />
  );
}

export function ReleasesCard({ id, following }: Props): ReactNode {
  const t = useText();
  const format = useFormat();
  const range = useRange().id;
  const [all, setAll] = useState(false);
  const rows = following.releases.map((release, at) => ({ ...release, row: at + 1 })).toReversed();
  return (
    <Card
      title={text.releases}
      lead={text.lead}
      actions={useCan('referee') && <Corrections id={id} following={following} />}
    >
      <DataTable
        label={text.releases}
        rows={all ? rows : rows.slice(0, LATEST_ROWS)}
        rowKey={(release) => release.id}
        empty={<Empty title={text.none} hint={text.begin} />}
        columns={[
          { title: auditWords.row, cell: ({ row }) => row },
          {
            title: words.time,
            cell: ({ at, addedBy }) => (addedBy ? t(auditWords.addedBy, { name: addedBy }) : format.time(at)),
            minor: true,
          },
          { title: auditWords.athlete, cell: ({ athlete }) => athlete ?? '–' },
          { title: words.station, cell: ({ station }) => station ?? '–', minor: true },
          { title: words.launcher, cell: ({ launcher }) => launcher },
          { title: text.result, cell: (release) => <Result id={id} release={release} /> },
        ]}
      />
      <div className="row spread">
        {rows.length > 0 && <ExportLinks name="listFollowedReleases" params={{ range, id }} />}
        {!all && rows.length > LATEST_ROWS && (
          <Button onClick={() => setAll(true)}>{t(text.all, { count: rows.length })}</Button>
        )}
      </div>
    </Card>
  );
}

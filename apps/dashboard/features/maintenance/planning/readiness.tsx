import type { ReactNode } from 'react';
import type { Output } from '#contracts';
import { phrases } from '#language';
import {
  Badge,
  Card,
  DataTable,
  Loaded,
  Notice,
  NumberField,
  Page,
  Provenance,
  Readings,
  TextField,
  useFields,
  useFormat,
  useQuery,
  useRange,
  useText,
  words,
} from '../../../kit/index.ts';
import { Job, PartJob } from '../jobs.tsx';
import { UPKEEP_FACTS, usePlace } from '../upkeep.ts';
import { upkeepWords } from '../words.ts';

const text = phrases({
  athletes: { en: 'Athletes', es: 'Atletas', it: 'Atleti' },
  rounds: {
    en: 'Rounds each, on this range',
    es: 'Series por atleta, en este campo',
    it: 'Serie a testa, su questo campo',
  },
  day: { en: 'Day, if not today', es: 'Día, si no es hoy', it: 'Giorno, se non è oggi' },
  ready: {
    en: 'Ready: no part falls due and no launcher is out of service.',
    es: 'A punto: no toca ninguna pieza y no hay máquinas fuera de servicio.',
    it: 'Pronti: nessun pezzo scade e nessuna macchina è fuori servizio.',
  },
  notReady: {
    en: 'Not yet. See to these first.',
    es: 'Aún no. Resuelva antes esto.',
    it: 'Non ancora. Prima sistema questi.',
  },
  targets: { en: 'Targets', es: 'Platos lanzados', it: 'Piattelli lanciati' },
  clays: {
    en: 'Clays, with recent breakage',
    es: 'Platos, con las roturas recientes',
    it: 'Piattelli, con le rotture recenti',
  },
  squadRounds: { en: 'Squad rounds', es: 'Series de escuadra', it: 'Serie di batteria' },
  magazines: { en: 'Cycles and magazines', es: 'Ciclos y cargadores', it: 'Cicli e caricatori' },
  magazine: { en: 'Clays now', es: 'Platos ahora', it: 'Piattelli ora' },
  assumed: { en: 'taken as full', es: 'se supone lleno', it: 'ritenuto pieno' },
  empty: { en: 'Runs out in squad round', es: 'Se vacía en la serie', it: 'Si svuota nella serie' },
  refills: { en: 'Refills', es: 'Recargas', it: 'Ricariche' },
  'no-machine': { en: 'No machine', es: 'Sin máquina', it: 'Nessuna macchina' },
  fault: { en: 'In fault', es: 'Averiada', it: 'In guasto' },
  short: {
    en: '{part}: {needed} needed, {quantity} in stock.',
    es: '{part}: hacen falta {needed}, hay {quantity}.',
    it: '{part}: ne servono {needed}, a magazzino {quantity}.',
  },
});

function Answer({ answer }: { answer: Output<'getReadiness'> }): ReactNode {
  const t = useText();
  const place = usePlace();
  const format = useFormat();
  return (
    <>
      <Card>
        <Notice tone={answer.ready ? 'good' : 'warning'}>
          {t(answer.ready ? text.ready : text.notReady)}
        </Notice>
        {!answer.ready && (
          <ul className="jobs">
            {answer.launchers.map(
              ({ launcher, obstacle }) =>
                obstacle && (
                  <Job key={launcher} place={place({ launcher })}>
                    <Badge tone="critical">
                      {t(obstacle === 'locked-out' ? upkeepWords.lockedOut : text[obstacle])}
                    </Badge>
                  </Job>
                ),
            )}
            {answer.parts.map((part) => (
              <PartJob key={`${part.machine} ${part.part}`} part={part} />
            ))}
            {answer.shortOf.map(({ part, name, needed, quantity }) => (
              <Job key={part} place={t(upkeepWords.stock)}>
                {t(text.short, { part: name, needed, quantity: quantity ?? 0 })}
              </Job>
            ))}
          </ul>
        )}
      </Card>
      <Card title={text.magazines} actions={<Provenance kind="computed" />}>
        <Readings
          items={(['targets', 'clays', 'squadRounds'] as const).map((field) => ({
            label: text[field],
            value: format.number(answer[field]),
          }))}
        />
        <DataTable
          label={text.magazines}
          rows={answer.launchers}
          columns={[
            { title: words.launcher, cell: ({ launcher }) => launcher },
            { title: words.cycles, numeric: true, cell: ({ cycles }) => format.number(cycles) },
            {
              title: text.magazine,
              numeric: true,
              minor: true,
              cell: ({ magazine, magazineAssumed }) => (
                <>
                  {magazineAssumed && <small className="muted">{t(text.assumed)}</small>} {magazine}
                </>
              ),
            },
            { title: text.empty, numeric: true, cell: ({ emptyInRound }) => format.number(emptyInRound) },
            { title: text.refills, numeric: true, cell: ({ refills }) => refills },
          ]}
        />
      </Card>
    </>
  );
}

export function ReadinessPage(): ReactNode {
  const range = useRange().id;
  const [{ athletes, rounds, day }, bind] = useFields({
    athletes: 36 as number | null,
    rounds: 5 as number | null,
    day: '',
  });
  const event = athletes && rounds ? { range, athletes, rounds, day: day || undefined } : null;
  const query = useQuery('getReadiness', event, UPKEEP_FACTS, { keepPrevious: true });
  return (
    <Page title={upkeepWords.readiness}>
      <div className="row">
        <NumberField label={text.athletes} whole min={1} max={2000} {...bind('athletes')} />
        <NumberField label={text.rounds} whole min={1} max={100} {...bind('rounds')} />
        <TextField label={text.day} type="date" {...bind('day')} />
      </div>
      {event && <Loaded query={query}>{(answer) => <Answer answer={answer} />}</Loaded>}
    </Page>
  );
}

import type { ReactNode } from 'react';
import type { Output } from '#contracts';
import { phrases } from '#language';
import {
  api,
  Badge,
  ButtonLink,
  Card,
  ConfirmButton,
  Empty,
  Loaded,
  Notice,
  useCan,
  useFormat,
  useRange,
  useRangePath,
  useText,
} from '../../kit/index.ts';
import { Job, OrderJob, PartJob } from './jobs.tsx';
import { LiftButton } from './machines/lock-out.tsx';
import { usePlace, useUpkeep } from './upkeep.ts';
import { upkeepWords } from './words.ts';

const text = phrases({
  title: { en: 'Before the weekend', es: 'Antes del fin de semana', it: 'Prima del fine settimana' },
  lead: {
    en: 'Work that is open, or falls due by Sunday {day}. Dates are computed from recent use.',
    es: 'Trabajo abierto, o que toca hasta el domingo {day}. Las fechas se calculan con el uso reciente.',
    it: "Lavori aperti, o in scadenza entro domenica {day}. Le date sono calcolate dall'uso recente.",
  },
  nothing: {
    en: 'Nothing is due before the weekend.',
    es: 'No toca nada antes del fin de semana.',
    it: 'Nulla scade prima del fine settimana.',
  },
  next: {
    en: 'After that: {place}, {part}, on {day}.',
    es: 'Después: {place}, {part}, el {day}.',
    it: 'Poi: {place}, {part}, il {day}.',
  },
  noCycles: {
    en: 'No cycles have been counted yet',
    es: 'Aún no se ha contado ningún ciclo',
    it: 'Non è stato ancora contato alcun ciclo',
  },
  begin: {
    en: "Connected launchers are counted as they throw. Give each machine its serial number and the cycles already on it, or enter its counter's readings.",
    es: 'Las máquinas conectadas se cuentan al lanzar. Dé a cada una su número de serie y los ciclos que ya lleva, o anote las lecturas de su contador.',
    it: 'Le macchine collegate sono contate a ogni lancio. Dai a ognuna il numero di serie e i cicli già fatti, o inserisci le letture del contatore.',
  },
  reorder: {
    en: 'Reorder: {part}. In stock: {quantity}. Needed for open work: {needed}.',
    es: 'Pedir: {part}. En existencias: {quantity}. Para trabajo abierto: {needed}.',
    it: 'Riordinare: {part}. A magazzino: {quantity}. Per lavori aperti: {needed}.',
  },
  evenOut: { en: 'To even out wear', es: 'Para igualar el desgaste', it: "Per uniformare l'usura" },
  swapWith: {
    en: 'Swap {worn} ({wornCycles} cycles) with {fresh} ({freshCycles} cycles, {place}).',
    es: 'Intercambiar {worn} ({wornCycles} ciclos) con {fresh} ({freshCycles} ciclos, {place}).',
    it: 'Scambiare {worn} ({wornCycles} cicli) con {fresh} ({freshCycles} cicli, {place}).',
  },
  swap: { en: 'Record the swap', es: 'Anotar el cambio', it: 'Registra lo scambio' },
  swapped: {
    en: 'Do this once the two machines have changed places. Their launchers will need a new check and seal.',
    es: 'Hágalo cuando las dos máquinas hayan cambiado de sitio. Habrá que comprobarlas y precintarlas de nuevo.',
    it: 'Fallo quando le due macchine hanno cambiato posto. Andranno controllate e sigillate di nuovo.',
  },
});

type Outlook = Output<'getOutlook'>;
const SWAPS_SHOWN = 3;

function Swap({ worn, fresh }: Outlook['swaps'][number]): ReactNode {
  const t = useText();
  const place = usePlace();
  const range = useRange().id;
  const swap = (): Promise<unknown> =>
    api('moveMachine', { range, machine: fresh.machine, launcher: worn.launcher });
  const values = {
    worn: worn.serial,
    wornCycles: worn.cycles,
    fresh: fresh.serial,
    freshCycles: fresh.cycles,
    place: place({ launcher: fresh.launcher }),
  };
  return (
    <Job
      place={place(worn)}
      action={
        useCan('maintain') && <ConfirmButton label={text.swap} question={text.swapped} onConfirm={swap} />
      }
    >
      {t(text.swapWith, values)}
    </Job>
  );
}

function ToDo({ outlook }: { outlook: Outlook }): ReactNode {
  const t = useText();
  const to = useRangePath();
  const place = usePlace();
  const { lockOuts, orders, dueSoon, reorder } = outlook;
  const trends = outlook.trends.filter(
    (trend) => !orders.some(({ launcher, cause }) => launcher === trend.launcher && cause === trend.cause),
  );
  if ([lockOuts, orders, trends, dueSoon, reorder].every(({ length }) => length === 0)) {
    if (outlook.cycles > 0) return <Notice tone="good">{t(text.nothing)}</Notice>;
    return (
      <Empty title={text.noCycles} hint={text.begin}>
        <ButtonLink href={to('machines')}>{t(upkeepWords.machines)}</ButtonLink>
      </Empty>
    );
  }
  return (
    <ul className="jobs">
      {lockOuts.map(({ launcher, reason }) => (
        <Job key={launcher} place={place({ launcher })} action={<LiftButton launcher={launcher} />}>
          <Badge tone="warning">{t(upkeepWords.lockedOut)}</Badge> {reason}
        </Job>
      ))}
      {orders.map((order) => (
        <OrderJob key={order.id} order={order} />
      ))}
      {trends.map(({ launcher, signal, message }) => (
        <Job key={`${launcher} ${signal}`} place={place({ launcher, serial: null })}>
          {message}
        </Job>
      ))}
      {dueSoon.map((part) => (
        <PartJob key={`${part.machine} ${part.part}`} part={part} />
      ))}
      {reorder.map(({ part, name, quantity, needed }) => (
        <Job
          key={part}
          place={t(upkeepWords.stock)}
          action={<ButtonLink href={to('stock')}>{t(upkeepWords.stock)}</ButtonLink>}
        >
          {t(text.reorder, { part: name, quantity: quantity ?? 0, needed })}
        </Job>
      ))}
    </ul>
  );
}

export function OutlookPanel(): ReactNode {
  const t = useText();
  const to = useRangePath();
  const place = usePlace();
  const format = useFormat();
  const query = useUpkeep('getOutlook', { range: useRange().id });
  return (
    <Card
      wide
      title={text.title}
      lead={query.data && t(text.lead, { day: format.date(query.data.until) })}
      actions={<ButtonLink href={to('readiness')}>{t(upkeepWords.readiness)}</ButtonLink>}
    >
      <Loaded query={query}>
        {(outlook) => (
          <>
            <ToDo outlook={outlook} />
            {outlook.next && outlook.cycles > 0 && (
              <p className="muted">
                {t(text.next, {
                  place: place(outlook.next),
                  part: outlook.next.name,
                  day: format.date(outlook.next.dueOn),
                })}
              </p>
            )}
            {outlook.swaps.length > 0 && (
              <>
                <h3>{t(text.evenOut)}</h3>
                <ul className="jobs">
                  {outlook.swaps.slice(0, SWAPS_SHOWN).map((swap) => (
                    <Swap key={swap.worn.machine} {...swap} />
                  ))}
                </ul>
              </>
            )}
          </>
        )}
      </Loaded>
    </Card>
  );
}

import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { phrases } from '#language';
import {
  ButtonLink,
  Card,
  Empty,
  Loaded,
  Readings,
  useFormat,
  useQuery,
  useRange,
  useRangePath,
  useText,
} from '../../../kit/index.ts';
import { OrderJob } from '../jobs.tsx';
import { NewOrderButton } from '../orders/new-order.tsx';
import { UPKEEP_FACTS, useUpkeep } from '../upkeep.ts';
import { upkeepWords } from '../words.ts';
import { LockOutButton, LockOutNotice } from './lock-out.tsx';
import { PartsTable } from './parts.tsx';

const text = phrases({
  title: { en: 'Cycles and parts', es: 'Ciclos y piezas', it: 'Cicli e pezzi' },
  life: {
    en: "Cycles in the machine's life",
    es: 'Ciclos en la vida de la máquina',
    it: 'Cicli nella vita della macchina',
  },
  here: {
    en: 'Cycles reported at this position',
    es: 'Ciclos registrados en esta posición',
    it: 'Cicli registrati in questa posizione',
  },
  everything: {
    en: 'All parts, wear and history',
    es: 'Todas las piezas, desgaste e historial',
    it: 'Tutti i pezzi, usura e storia',
  },
  empty: {
    en: 'No machine stands here',
    es: 'Aquí no hay ninguna máquina',
    it: "Qui non c'è nessuna macchina",
  },
  bring: {
    en: 'Move one here from the spares shelf.',
    es: 'Traiga una del almacén.',
    it: 'Portane una dal magazzino.',
  },
});

const PARTS_SHOWN = 5;

export function UpkeepPanel({ launcher }: { launcher: number }): ReactNode {
  const t = useText();
  const to = useRangePath();
  const format = useFormat();
  const range = useRange().id;
  const upkeep = useUpkeep('getLauncherUpkeep', { range, launcher });
  const orders = useQuery('listOrders', { range, launcher, state: 'open' }, UPKEEP_FACTS).data?.items ?? [];
  const actions = upkeep.data && (
    <>
      {upkeep.data.machine && <NewOrderButton machine={upkeep.data.machine.id} />}
      <LockOutButton launcher={launcher} lockOut={upkeep.data.lockOut} />
    </>
  );
  return (
    <Card wide title={text.title} actions={actions}>
      <LockOutNotice lockOut={upkeep.data?.lockOut} />
      <Loaded query={upkeep}>
        {({ machine, cycles, parts }) =>
          machine ? (
            <>
              <Readings
                items={[
                  {
                    label: upkeepWords.serial,
                    value: <Link href={to(`machines/${machine.id}`)}>{machine.serial}</Link>,
                  },
                  { label: text.life, value: format.number(machine.cycles) },
                  { label: text.here, value: format.number(cycles) },
                ]}
              />
              {orders.length > 0 && (
                <ul className="jobs">
                  {orders.map((order) => (
                    <OrderJob key={order.id} order={order} />
                  ))}
                </ul>
              )}
              <PartsTable parts={parts.filter(({ due }, place) => due || place < PARTS_SHOWN)} />
              <ButtonLink href={to(`machines/${machine.id}`)}>{t(text.everything)}</ButtonLink>
            </>
          ) : (
            <Empty title={text.empty} hint={text.bring}>
              <ButtonLink href={to('machines')}>{t(upkeepWords.machines)}</ButtonLink>
            </Empty>
          )
        }
      </Loaded>
    </Card>
  );
}

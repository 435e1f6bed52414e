import { useState, type ReactNode } from 'react';
import type { Output, TrendSignal } from '#contracts';
import { phrases, type Phrase } from '#language';
import {
  Badge,
  Card,
  Chart,
  DataTable,
  Empty,
  Loaded,
  Notice,
  SelectField,
  useFormat,
  useRange,
  useText,
  words,
} from '../../../kit/index.ts';
import { useUpkeep } from '../upkeep.ts';
import { upkeepWords } from '../words.ts';

const text = phrases({
  title: { en: 'Condition', es: 'Estado mecánico', it: 'Condizione' },
  lead: {
    en: 'As the launcher reports it, against its own past and its neighbours.',
    es: 'Según informa la máquina, frente a su pasado y a sus vecinas.',
    it: 'Come la riporta la macchina, rispetto al suo passato e alle vicine.',
  },
  signal: { en: 'Signal', es: 'Señal', it: 'Segnale' },
  cocking: { en: 'Cocking time', es: 'Tiempo de armado', it: 'Tempo di riarmo' },
  current: { en: 'Motor current', es: 'Corriente del motor', it: 'Corrente del motore' },
  speed: { en: 'Speed', es: 'Velocidad', it: 'Velocità' },
  missed: { en: 'Missed releases', es: 'Lanzamientos fallidos', it: 'Sganci mancati' },
  usual: { en: 'Usual', es: 'Habitual', it: 'Abituale' },
  recent: { en: 'Recent', es: 'Reciente', it: 'Recente' },
  neighbours: { en: 'Neighbours', es: 'Vecinas', it: 'Vicine' },
  'no-data': { en: 'Not reported', es: 'Sin datos', it: 'Nessun dato' },
  learning: { en: 'Learning', es: 'Aprendiendo', it: 'In apprendimento' },
  steady: { en: 'Steady', es: 'Estable', it: 'Stabile' },
  trend: { en: 'Getting worse', es: 'Empeora', it: 'Peggiora' },
  daily: { en: 'Daily mean of', es: 'Media diaria de', it: 'Media giornaliera di' },
  none: {
    en: 'Its condition is unknown',
    es: 'Su estado se desconoce',
    it: 'La sua condizione è sconosciuta',
  },
  begin: {
    en: 'Trends are found once a launcher has reported 30 throws. Until then, go by cycles and the calendar.',
    es: 'Las tendencias se detectan cuando la máquina ha informado de 30 lanzamientos. Hasta entonces, guíese por ciclos y calendario.',
    it: 'Le tendenze si trovano dopo 30 lanci riportati dalla macchina. Fino ad allora, regolati con cicli e calendario.',
  },
});

const SIGNALS: Record<TrendSignal, { name: Phrase; unit: string; scale: number; decimals: number }> = {
  cockingMs: { name: text.cocking, unit: 's', scale: 0.001, decimals: 2 },
  currentA: { name: text.current, unit: 'A', scale: 1, decimals: 2 },
  speedMps: { name: text.speed, unit: 'm/s', scale: 1, decimals: 2 },
  broken: { name: upkeepWords.broken, unit: '%', scale: 100, decimals: 1 },
  missed: { name: text.missed, unit: '%', scale: 100, decimals: 1 },
};
const TONES = { 'no-data': 'unknown', learning: 'neutral', steady: 'good', trend: 'warning' } as const;

type Signal = Output<'getCondition'>['signals'][number];
const scaled = (signal: TrendSignal, value: number | null): number | null =>
  value && value * SIGNALS[signal].scale;

function DailyChart({ launcher, signals }: { launcher: number; signals: Signal[] }): ReactNode {
  const t = useText();
  const [chosen, choose] = useState<TrendSignal>();
  const shown =
    signals.find(({ signal, state }) => (chosen ? signal === chosen : state === 'trend')) ?? signals[0];
  if (!shown) return null;
  const { signal, days } = shown;
  return (
    <>
      <SelectField
        label={text.daily}
        options={signals.map((each) => ({ value: each.signal, label: SIGNALS[each.signal].name }))}
        value={signal}
        onChange={choose}
      />
      <Chart
        label={SIGNALS[signal].name}
        x={days.map(({ day }) => Date.parse(day))}
        yLabel={SIGNALS[signal].unit}
        series={[
          { label: t(words.launcherN, { launcher }), values: days.map(({ own }) => scaled(signal, own)) },
          {
            label: text.neighbours,
            style: 'dashed',
            colour: 'muted',
            values: days.map(({ neighbours }) => scaled(signal, neighbours)),
          },
        ]}
      />
    </>
  );
}

export function ConditionPanel({ launcher }: { launcher: number }): ReactNode {
  const t = useText();
  const format = useFormat();
  const condition = useUpkeep('getCondition', { range: useRange().id, launcher });
  const figures = (['usual', 'recent', 'neighbours'] as const).map((field) => ({
    title: text[field],
    numeric: true,
    minor: field === 'neighbours',
    cell: ({ signal, [field]: value }: Signal) =>
      format.unit(scaled(signal, value), SIGNALS[signal].unit, SIGNALS[signal].decimals),
  }));
  return (
    <Card wide title={text.title} lead={text.lead}>
      <Loaded query={condition}>
        {({ trends, signals }) => (
          <>
            {trends.map(({ message }) => (
              <Notice key={message} tone="warning">
                {message}
              </Notice>
            ))}
            <DataTable
              label={text.title}
              rows={signals.some(({ state }) => state !== 'no-data') ? signals : []}
              empty={<Empty title={text.none} hint={text.begin} />}
              columns={[
                { title: text.signal, cell: ({ signal }) => t(SIGNALS[signal].name) },
                {
                  title: words.state,
                  cell: ({ state }) => <Badge tone={TONES[state]}>{t(text[state])}</Badge>,
                },
                ...figures,
              ]}
            />
            <DailyChart launcher={launcher} signals={signals.filter(({ days }) => days.length > 1)} />
          </>
        )}
      </Loaded>
    </Card>
  );
}

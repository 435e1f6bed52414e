import type { ReactNode } from 'react';
import type { MachineWear } from '#contracts';
import { phrases } from '#language';
import {
  Badge,
  Card,
  DataTable,
  Loaded,
  Provenance,
  Readings,
  useFormat,
  useRange,
  useText,
  words,
} from '../../../kit/index.ts';
import { useUpkeep } from '../upkeep.ts';
import { upkeepWords } from '../words.ts';
import { CoastDownCard } from './coast-down.tsx';

const text = phrases({
  margins: { en: 'Safety margins', es: 'Márgenes de seguridad', it: 'Margini di sicurezza' },
  marginsLead: {
    en: "At {percent} % of the profile's tension. Below 1, a part is overloaded.",
    es: 'Al {percent} % de la tensión del perfil. Por debajo de 1, la pieza va sobrecargada.',
    it: 'Al {percent} % della tensione del profilo. Sotto 1, il pezzo è sovraccarico.',
  },
  against: { en: 'Against', es: 'Frente a', it: 'Contro' },
  safety: { en: 'Safety factor', es: 'Coeficiente', it: 'Coefficiente' },
  slip: { en: 'Slip or crushing', es: 'Deslizamiento o aplastamiento', it: 'Slittamento o schiacciamento' },
  yield: { en: 'Yield', es: 'Fluencia', it: 'Snervamento' },
  'one-way': {
    en: "The one-way bearing's limit, in this size",
    es: 'Límite del rodamiento unidireccional, en este tamaño',
    it: 'Limite del cuscinetto unidirezionale, in questa taglia',
  },
  spring: { en: 'Taking a set', es: 'Deformación permanente', it: 'Deformazione permanente' },
  bearings: { en: 'Bearings', es: 'Rodamientos', it: 'Cuscinetti' },
  bearingsLead: {
    en: "Each throw is weighted by its tension. A life is given only if the profile has the bearing's rating and load.",
    es: 'Cada lanzamiento se pondera por su tensión. Solo se da una vida si el perfil tiene la capacidad y la carga del rodamiento.',
    it: 'Ogni lancio è pesato per la sua tensione. La durata è indicata solo se il profilo ha capacità e carico del cuscinetto.',
  },
  weighted: { en: 'Weighted', es: 'Ponderados', it: 'Pesati' },
  life: { en: 'Life (L10)', es: 'Vida (L10)', it: 'Durata (L10)' },
  drive: { en: 'Drive and energy', es: 'Accionamiento y energía', it: 'Azionamento ed energia' },
  driveLead: { en: 'Over the last 28 days.', es: 'En los últimos 28 días.', it: 'Negli ultimi 28 giorni.' },
  starts: {
    en: 'Most starts in an hour',
    es: 'Máximo de arranques por hora',
    it: "Massimo di avvii in un'ora",
  },
  hours: {
    en: 'Most hours of use in a day',
    es: 'Máximo de horas de uso al día',
    it: "Massimo di ore d'uso in un giorno",
  },
  rated: { en: 'rated for {rated}', es: 'previsto para {rated}', it: 'previsto per {rated}' },
  perCycle: { en: 'Energy a cycle', es: 'Energía por ciclo', it: 'Energia per ciclo' },
  perDay: { en: 'Energy a day of use', es: 'Energía por día de uso', it: "Energia per giorno d'uso" },
  fullHours: { en: 'A full battery lasts', es: 'Una batería llena dura', it: 'Una batteria carica dura' },
  hoursLeft: {
    en: 'Battery left, by its voltage',
    es: 'Batería restante, según su tensión',
    it: 'Batteria residua, dalla sua tensione',
  },
});

function DriveCard({ drive, battery }: MachineWear): ReactNode {
  const t = useText();
  const format = useFormat();
  const computed = <Provenance kind="computed" />;
  const duty = (value: number, rated: number | null): { value: ReactNode; note: ReactNode } => ({
    value:
      rated !== null && value > rated ? (
        <Badge tone="warning">{format.number(value)}</Badge>
      ) : (
        format.number(value)
      ),
    note: rated !== null && t(text.rated, { rated }),
  });
  const batteryReadings = battery && [
    { label: text.fullHours, value: format.unit(battery.fullHours, 'h', 1), note: computed },
    { label: text.hoursLeft, value: format.unit(battery.hoursLeft, 'h', 1), note: computed },
  ];
  return (
    <Card title={text.drive} lead={text.driveLead}>
      <Readings
        items={[
          { label: text.starts, ...duty(drive.startsPerHour, drive.ratedStartsPerHour) },
          { label: text.hours, ...duty(drive.hoursPerDay, drive.ratedHoursPerDay) },
          { label: text.perCycle, value: format.unit(drive.energyPerCycleJ, 'J', 0), note: computed },
          { label: text.perDay, value: format.unit(drive.energyPerDayWh, 'Wh', 1), note: computed },
          ...(batteryReadings ?? []),
        ]}
      />
    </Card>
  );
}

export function WearCards({ machine }: { machine: string }): ReactNode {
  const t = useText();
  const format = useFormat();
  const query = useUpkeep('getWear', { range: useRange().id, machine });
  return (
    <Loaded query={query}>
      {(wear) => (
        <>
          {wear.margins.length > 0 && (
            <Card
              title={text.margins}
              lead={t(text.marginsLead, { percent: Math.round(wear.tension * 100) })}
              actions={<Provenance kind="computed" />}
            >
              <DataTable
                label={text.margins}
                rows={wear.margins}
                columns={[
                  { title: upkeepWords.part, cell: ({ name }) => name },
                  { title: text.against, cell: ({ kind }) => t(text[kind]) },
                  {
                    title: text.safety,
                    numeric: true,
                    cell: ({ safety }) =>
                      safety < 1 ? (
                        <Badge tone="critical">{format.number(safety, 2)}</Badge>
                      ) : (
                        format.number(safety, 2)
                      ),
                  },
                ]}
              />
            </Card>
          )}
          <div className="stack">
            <DriveCard {...wear} />
            {wear.bearings.length > 0 && (
              <Card title={text.bearings} lead={text.bearingsLead} actions={<Provenance kind="computed" />}>
                <DataTable
                  label={text.bearings}
                  rows={wear.bearings}
                  columns={[
                    { title: upkeepWords.part, cell: ({ name }) => name },
                    {
                      title: words.cycles,
                      numeric: true,
                      minor: true,
                      cell: ({ cycles }) => format.number(cycles),
                    },
                    {
                      title: text.weighted,
                      numeric: true,
                      cell: ({ loadCycles }) => format.number(loadCycles, 0),
                    },
                    {
                      title: text.life,
                      numeric: true,
                      cell: ({ lifeCycles }) => format.number(lifeCycles, 0),
                    },
                  ]}
                />
              </Card>
            )}
          </div>
          <CoastDownCard machine={machine} tests={wear.coastDowns} />
        </>
      )}
    </Loaded>
  );
}

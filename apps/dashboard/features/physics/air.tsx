import type { ReactNode } from 'react';
import type { TodaysAir } from '#contracts';
import { phrases } from '#language';
import { Provenance, Readings, useFormat, useText } from '../../kit/index.ts';

const text = phrases({
  temperature: { en: 'Temperature', es: 'Temperatura', it: 'Temperatura' },
  pressure: { en: 'Pressure', es: 'Presión', it: 'Pressione' },
  density: { en: 'Air density', es: 'Densidad del aire', it: "Densità dell'aria" },
  wind: { en: 'Wind', es: 'Viento', it: 'Vento' },
  usual: { en: 'assumed', es: 'supuesta', it: 'ipotizzata' },
  byAltitude: { en: 'from the altitude', es: 'según la altitud', it: "dall'altitudine" },
  noWind: { en: 'not reported', es: 'sin datos', it: 'non rilevato' },
  from: {
    en: 'from {deg}°; 0° is ahead, 90° the right',
    es: 'desde {deg}°; 0° es de frente, 90° la derecha',
    it: 'da {deg}°; 0° è di fronte, 90° la destra',
  },
});

export function AirReadings({ air }: { air: TodaysAir }): ReactNode {
  const t = useText();
  const { unit } = useFormat();
  const measured = <Provenance kind="measured" />;
  return (
    <Readings
      items={[
        {
          label: text.temperature,
          value: unit(air.temperatureC, '°C', 0),
          note: air.temperatureMeasured ? measured : t(text.usual),
        },
        {
          label: text.pressure,
          value: unit(air.pressureHpa, 'hPa', 0),
          note: air.pressureMeasured ? measured : t(text.byAltitude),
        },
        {
          label: text.density,
          value: unit(air.densityKgM3, 'kg/m³', 3),
          note: <Provenance kind="computed" />,
        },
        {
          label: text.wind,
          value: unit(air.windMps, 'm/s', 1),
          note:
            air.windMps === null
              ? t(text.noWind)
              : air.windMps > 0 && t(text.from, { deg: Math.round(air.windFromDeg ?? 0) }),
        },
      ]}
    />
  );
}

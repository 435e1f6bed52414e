import { useState, type ReactNode } from 'react';
import { Link } from 'wouter';
import type { SimulatedFault, Simulation } from '#contracts';
import { phrases } from '#language';
import {
  Button,
  Card,
  DataTable,
  Provenance,
  SelectField,
  useAction,
  useFormat,
  useRange,
  useRangePath,
  useText,
  words,
} from '../../kit/index.ts';

const faults = phrases<SimulatedFault>({
  'tiring-spring': { en: 'Tiring spring', es: 'Muelle fatigado', it: 'Molla affaticata' },
  'slow-cocking': { en: 'Slow gearbox', es: 'Reductor lento', it: 'Riduttore lento' },
  'breaking-clays': { en: 'Breaking clays', es: 'Rompe platos', it: 'Rompe i piattelli' },
  jam: { en: 'Jam', es: 'Atasco', it: 'Inceppamento' },
  'low-magazine': { en: 'Low magazine', es: 'Cargador bajo', it: 'Caricatore quasi vuoto' },
  'empty-magazine': { en: 'Empty magazine', es: 'Cargador vacío', it: 'Caricatore vuoto' },
  'broken-seal': { en: 'Broken seal', es: 'Precinto roto', it: 'Sigillo rotto' },
  offline: { en: 'Off the network', es: 'Fuera de la red', it: 'Fuori rete' },
});

const text = phrases({
  cause: { en: 'Cause a fault', es: 'Provocar una avería', it: 'Provoca un guasto' },
  causeLead: {
    en: 'Springs, gearboxes and arms get worse with every throw: raise the pace to see it sooner. The crew clears a stoppage after 90 s.',
    es: 'Muelles, reductores y brazos empeoran con cada lanzamiento: suba el ritmo para verlo antes. El personal resuelve una parada a los 90 s.',
    it: 'Molle, riduttori e bracci peggiorano a ogni lancio: aumenta il ritmo per vederlo prima. Il personale risolve un arresto dopo 90 s.',
  },
  fault: { en: 'Fault', es: 'Avería', it: 'Guasto' },
  inject: { en: 'Make it happen', es: 'Provocarla', it: 'Provocalo' },
  truth: { en: 'What is really so', es: 'Lo que ocurre de verdad', it: 'Come stanno davvero le cose' },
  truthLead: {
    en: 'What a pole and a tape would show in still air. Use these values to check and seal.',
    es: 'Lo que mostrarían una pértiga y una cinta sin viento. Use estos valores para comprobar y precintar.',
    it: "Ciò che mostrerebbero un'asta e un metro senza vento. Usa questi valori per controllare e sigillare.",
  },
  angle: { en: 'Angle', es: 'Ángulo', it: 'Angolo' },
  height: { en: 'Height', es: 'Altura', it: 'Altezza' },
  distance: { en: 'Distance', es: 'Distancia', it: 'Distanza' },
  mend: { en: 'Mend: {fault}', es: 'Reparar: {fault}', it: 'Ripara: {fault}' },
});

export function Faults({ launchers }: Pick<Simulation, 'launchers'>): ReactNode {
  const t = useText();
  const format = useFormat();
  const to = useRangePath();
  const range = useRange().id;
  const inject = useAction('injectFault');
  const mend = useAction('mendFault');
  const [launcher, setLauncher] = useState(1);
  const [fault, setFault] = useState<SimulatedFault>('tiring-spring');
  return (
    <>
      <Card title={text.cause} lead={text.causeLead}>
        <div className="row">
          <SelectField
            label={words.launcher}
            value={launcher}
            options={launchers.map((each) => ({ value: each.launcher, label: String(each.launcher) }))}
            onChange={setLauncher}
          />
          <SelectField
            label={text.fault}
            value={fault}
            options={(Object.keys(faults) as SimulatedFault[]).map((value) => ({
              value,
              label: faults[value],
            }))}
            onChange={setFault}
          />
        </div>
        <div className="row">
          <Button kind="primary" onClick={() => inject.run({ range, launcher, fault })}>
            {t(text.inject)}
          </Button>
        </div>
      </Card>
      <Card title={text.truth} lead={text.truthLead} actions={<Provenance kind="simulated" />}>
        <DataTable
          label={text.truth}
          rows={launchers}
          columns={[
            {
              title: words.launcher,
              cell: (row) => <Link href={to(`launchers/${row.launcher}`)}>{row.launcher}</Link>,
            },
            {
              title: text.fault,
              cell: (row) => (
                <div className="row">
                  {row.faults.map((each) => (
                    <Button
                      key={each}
                      onClick={() => mend.run({ range, launcher: row.launcher, fault: each })}
                    >
                      {t(text.mend, { fault: faults[each] })}
                    </Button>
                  ))}
                </div>
              ),
            },
            { title: text.angle, numeric: true, cell: (row) => `${format.number(row.angleDeg)}°` },
            { title: text.height, numeric: true, cell: (row) => format.unit(row.heightM, 'm', 2) },
            { title: text.distance, numeric: true, cell: (row) => format.unit(row.distanceM, 'm', 1) },
          ]}
        />
      </Card>
    </>
  );
}

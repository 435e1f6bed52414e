import { type ReactNode, useMemo } from 'react';
import type { LauncherProfile } from '#contracts';
import { phrases } from '#language';
import { cockingLoad, machineReport, swing } from '#mechanics/arm';
import { rounded } from '#mechanics/flight';
import { Card, Chart, Notice, Provenance, Readings, type Text, useFormat, useText } from '../../kit/index.ts';

const text = phrases({
  cycle: { en: 'One cycle', es: 'Un ciclo', it: 'Un ciclo' },
  releaseSpeed: { en: 'Release speed', es: 'Velocidad de salida', it: 'Velocità di uscita' },
  releaseTime: { en: 'Release after', es: 'Salida tras', it: 'Uscita dopo' },
  releaseAngle: { en: 'Release at', es: 'Salida a', it: 'Uscita a' },
  peakSpeed: { en: 'Peak arm speed', es: 'Velocidad máxima del brazo', it: 'Velocità massima del braccio' },
  stop: { en: 'Arm stops at', es: 'El brazo se detiene a', it: 'Il braccio si ferma a' },
  cockingTorque: { en: 'Cocking torque', es: 'Par de armado', it: 'Coppia di riarmo' },
  power: { en: 'Motor power', es: 'Potencia del motor', it: 'Potenza del motore' },
  speeds: {
    en: 'Arm and clay speeds',
    es: 'Velocidades del brazo y del plato',
    it: 'Velocità di braccio e piattello',
  },
  arm: { en: 'Arm, rad/s', es: 'Brazo, rad/s', it: 'Braccio, rad/s' },
  clay: { en: 'Clay, m/s', es: 'Plato, m/s', it: 'Piattello, m/s' },
  sinceTrigger: { en: 'Time, ms', es: 'Tiempo, ms', it: 'Tempo, ms' },
  spring: { en: 'Spring torque', es: 'Par del muelle', it: 'Coppia della molla' },
  armAngle: { en: 'Arm angle, °', es: 'Ángulo del brazo, °', it: 'Angolo del braccio, °' },
  crankAngle: { en: 'Crank angle, °', es: 'Ángulo de la manivela, °', it: 'Angolo della manovella, °' },
  radius: {
    en: 'The clay along the arm',
    es: 'El plato a lo largo del brazo',
    it: 'Il piattello lungo il braccio',
  },
  withReaction: {
    en: 'The clay’s reaction on the arm is included.',
    es: 'Se incluye la reacción del plato sobre el brazo.',
    it: 'La reazione del piattello sul braccio è inclusa.',
  },
  withoutReaction: {
    en: 'The clay’s reaction on the arm is left out, so energy is not conserved and the speed is overstated.',
    es: 'Se omite la reacción del plato sobre el brazo, así que no se conserva la energía y la velocidad sale mayor.',
    it: 'La reazione del piattello sul braccio è omessa: l’energia non si conserva e la velocità è sovrastimata.',
  },
  noArm: {
    en: 'This profile has no torque curve, so its arm is taken to swing like the reference launcher’s.',
    es: 'Este perfil no tiene curva de par, así que se supone que su brazo se mueve como el de la máquina de referencia.',
    it: 'Questo profilo non ha una curva di coppia: si assume che il braccio si muova come quello della macchina di riferimento.',
  },
});

function Curve(props: { title: Text; xLabel: Text; yLabel: string; points: [number, number][] }): ReactNode {
  const { title, xLabel, yLabel, points } = props;
  const values = points.map(([, y]) => rounded(y, 3));
  return (
    <Card title={title}>
      <Chart
        label={title}
        x={points.map(([x]) => x)}
        {...{ xLabel, yLabel }}
        series={[{ label: yLabel, values }]}
      />
    </Card>
  );
}

/** The figures and curves of a profile's cycle at one tension. */
export function ArmCurves({ profile, tension }: { profile: LauncherProfile; tension: number }): ReactNode {
  const t = useText();
  const { unit } = useFormat();
  const { arm, cocking } = profile;
  const report = useMemo(() => machineReport(profile, tension), [profile, tension]);
  const thrown = useMemo(() => arm && swing(arm, tension), [arm, tension]);
  const carried = thrown?.moments.filter(({ timeS }) => timeS <= thrown.release.timeS) ?? [];
  return (
    <div className="columns">
      <Card title={text.cycle} actions={<Provenance kind="computed" />} wide>
        <Readings
          items={[
            { label: text.releaseSpeed, value: unit(report.releaseSpeedMps, 'm/s', 1) },
            { label: text.releaseTime, value: unit(report.releaseS, 's', 3) },
            { label: text.releaseAngle, value: unit(report.releaseAngleDeg, '°', 0) },
            { label: text.peakSpeed, value: unit(report.peakArmSpeedRadS, 'rad/s', 1) },
            { label: text.stop, value: unit(report.stopAngleDeg, '°', 0) },
            { label: text.cockingTorque, value: unit(report.peakRecockTorqueNm, 'N·m', 0) },
            { label: text.power, value: unit(report.motorPowerKw, 'kW', 2) },
          ]}
        />
        <Notice>{t(arm ? (arm.clayReaction ? text.withReaction : text.withoutReaction) : text.noArm)}</Notice>
      </Card>
      {thrown && (
        <>
          <Card title={text.speeds}>
            <Chart
              label={text.speeds}
              x={thrown.moments.map(({ timeS }) => 1000 * timeS)}
              xLabel={text.sinceTrigger}
              series={[
                { label: text.arm, values: thrown.moments.map(({ armSpeedRadS }) => armSpeedRadS) },
                {
                  label: text.clay,
                  colour: 'accent',
                  values: thrown.moments.map((_, at) => carried[at]?.claySpeedMps ?? null),
                },
              ]}
            />
          </Card>
          <Curve
            title={text.spring}
            xLabel={text.armAngle}
            yLabel="N·m"
            points={thrown.moments.map(({ angleDeg, torqueNm }) => [angleDeg, torqueNm])}
          />
          <Curve
            title={text.radius}
            xLabel={text.armAngle}
            yLabel="m"
            points={carried.map(({ angleDeg, clayRadiusM }) => [angleDeg, clayRadiusM])}
          />
        </>
      )}
      {cocking && (
        <Curve
          title={text.cockingTorque}
          xLabel={text.crankAngle}
          yLabel="N·m"
          points={cockingLoad(cocking, tension).torque}
        />
      )}
    </div>
  );
}

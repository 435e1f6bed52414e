import type { Cocking } from '#contracts';
import { RADIANS, valueAt } from '#mechanics/flight';

interface CockingLoad {
  /** Degrees of the crank and N·m, for one turn. */
  torque: [number, number][];
  peakTorqueNm: number;
  durationS: number;
  workJ: number;
  /** At the peak torque, before the allowance for short duty. */
  motorPowerKw: number;
  shortDutyPowerKw: number;
}

/** One turn of the crank, which draws the spring and feeds the next clay. */
export function cockingLoad(cocking: Cocking, tension = 1): CockingLoad {
  const { feed, rpm, efficiency, shortDutyFactor, springTorque } = cocking;
  const torque = Array.from({ length: 361 }, (_, crankDeg): [number, number] => {
    const feeding = feed && crankDeg >= feed.fromDeg && crankDeg <= feed.toDeg;
    return [crankDeg, tension * valueAt(springTorque, crankDeg) + (feeding ? feed.torqueNm : 0)];
  });
  const peakTorqueNm = Math.max(...torque.map(([, torqueNm]) => torqueNm));
  const motorPowerKw = (peakTorqueNm * rpm * 6 * RADIANS) / efficiency / 1000;
  return {
    torque,
    peakTorqueNm,
    durationS: 60 / rpm,
    workJ: torque.slice(1).reduce((work, [, torqueNm]) => work + torqueNm * RADIANS, 0),
    motorPowerKw,
    shortDutyPowerKw: motorPowerKw / shortDutyFactor,
  };
}

import type { LauncherProfile, MachineReport } from '#contracts';
import { rounded } from '#mechanics/flight';
import { cockingLoad } from './cocking.ts';
import { swing } from './swing.ts';
import { speedFor } from './tension.ts';

const figure = (value: number | undefined, decimals: number): number | null =>
  value === undefined ? null : rounded(value, decimals);

/** The figures of one cycle. Those that the profile has no data for are null. */
export function machineReport(profile: LauncherProfile, tension = 1): MachineReport {
  const { id, arm, cocking } = profile;
  const thrown = arm && swing(arm, tension);
  const load = cocking && cockingLoad(cocking, tension);
  const peak = (of: 'armSpeedRadS' | 'torqueNm'): number | undefined =>
    thrown && Math.max(...thrown.moments.map((moment) => moment[of]));
  return {
    profile: id,
    tension,
    clayReaction: arm?.clayReaction ?? null,
    releaseS: figure(thrown?.release.timeS, 4),
    releaseAngleDeg: figure(thrown?.release.angleDeg, 2),
    releaseSpeedMps: figure((arm ?? profile.releaseSpeedMps) && speedFor(profile, tension), 2),
    peakArmSpeedRadS: figure(peak('armSpeedRadS'), 2),
    peakSpringTorqueNm: figure(peak('torqueNm'), 2),
    stopS: figure(thrown?.stop?.timeS, 4),
    stopAngleDeg: figure(thrown?.stop?.angleDeg, 2),
    holdingTorqueNm: figure(thrown?.stop ? -thrown.stop.torqueNm : undefined, 2),
    peakRecockTorqueNm: figure(load?.peakTorqueNm, 2),
    cockingS: figure(load?.durationS, 2),
    cockingJ: figure(load?.workJ, 0),
    motorPowerKw: figure(load?.motorPowerKw, 3),
    shortDutyPowerKw: figure(load?.shortDutyPowerKw, 3),
  };
}

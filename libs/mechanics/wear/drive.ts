import type { WearProfile } from '#contracts';

/** What the motor gives for one cycle. All the cocking work is taken to scale with tension. */
export function energyPerCycleJ(drive: NonNullable<WearProfile['drive']>, tension: number): number {
  return (drive.cockingJ * tension) / drive.efficiency;
}

/** `duty` is the share of the time for which a load is on. */
export function autonomyHours(capacityWh: number, loads: { watts: number; duty: number }[]): number {
  return capacityWh / loads.reduce((watts, load) => watts + load.watts * load.duty, 0);
}

/** The share of charge left, taken as a straight line between the empty and full voltages. */
export function chargeShare({ fullV, emptyV }: NonNullable<WearProfile['battery']>, supplyV: number): number {
  return Math.min(1, Math.max(0, (supplyV - emptyV) / (fullV - emptyV)));
}

interface CoastDown {
  motorInertiaKgM2: number;
  loadInertiaKgM2: number;
  /** The load's speed over the motor's. */
  ratio: number;
  rpm: number;
  stopS: number;
  efficiency: number;
}

/** Friction at the motor's shaft, taken as constant while the drive coasts to rest. */
export function coastDown(test: CoastDown): { inertiaKgM2: number; frictionNm: number; idleW: number } {
  const inertiaKgM2 = test.motorInertiaKgM2 + test.loadInertiaKgM2 * test.ratio ** 2;
  const speedRadS = (test.rpm * Math.PI) / 30;
  const frictionNm = (inertiaKgM2 * speedRadS) / test.stopS;
  return { inertiaKgM2, frictionNm, idleW: (frictionNm * speedRadS) / test.efficiency };
}

import type { Arm, Cocking, LauncherProfile } from '#contracts';
import { REFERENCE_WEAR } from '#mechanics/wear';

const everyStep = (firstDeg: number, stepDeg: number, torquesNm: number[]): [number, number][] =>
  torquesNm.map((torqueNm, index) => [firstDeg + index * stepDeg, torqueNm]);

/** The design case in the annexes of a Catalan engineering project for an Olympic trap launcher. */
export const REFERENCE_PROFILE: LauncherProfile & { arm: Arm; cocking: Cocking } = {
  id: 'reference',
  name: 'Reference launcher',
  claySpin: 'anticlockwise',
  arm: {
    inertiaKgM2: 0.103,
    clayMassKg: 0.11,
    startRadiusM: 0.235,
    tipRadiusM: 0.415,
    rollingShare: 0.549,
    slideMps2: 1.15,
    clayReaction: false,
    torque: everyStep(
      0,
      5,
      [
        15.84, 31.58, 47.12, 62.37, 77.23, 91.63, 105.45, 118.63, 131.11, 142.83, 153.67, 163.59, 172.52,
        180.32, 186.88, 192.07, 195.67, 197.5, 197.33, 194.94, 190.19, 182.92, 173.24, 161.17, 147.18, 131.64,
        115.11, 98.19, 81.58, 65.78, 51.32, 38.39, 27.03, 17.1, 8.25, -0.0, -8.26, -17.11, -27.03, -38.36,
        -51.3, -65.81, -81.59, -98.2, -115.11, -131.64, -147.2, -161.2, -173.21, -182.91, -190.2, -194.94,
        -197.32, -197.5, -195.69, -192.06, -186.89, -180.32, -172.52, -163.61, -153.67, -142.82, -131.12,
        -118.63, -105.44, -91.69,
      ],
    ),
  },
  cocking: {
    rpm: 24,
    efficiency: 0.5,
    shortDutyFactor: 1.35,
    springTorque: everyStep(
      177,
      3,
      [
        0.0, 0.0, 8.17, 16.44, 24.9, 33.62, 42.67, 52.1, 61.92, 72.13, 82.71, 93.59, 104.72, 115.99, 127.29,
        138.5, 149.48, 160.11, 170.26, 179.8, 188.64, 196.67, 203.83, 210.06, 215.32, 219.59, 222.89, 225.22,
        226.63, 227.14, 226.82, 225.71, 223.86, 221.34, 218.2, 214.48, 210.22, 205.48, 200.28, 194.65, 188.62,
        182.22, 175.45, 168.35, 160.92, 153.19, 145.16, 136.84, 128.26, 119.43, 110.36, 101.06, 91.57, 81.88,
        72.03, 62.02, 51.89, 41.64, 31.31, 20.91, 10.47, 0.0,
      ],
    ),
    feed: { torqueNm: 30, fromDeg: 93, toDeg: 270 },
  },
  wear: REFERENCE_WEAR,
};

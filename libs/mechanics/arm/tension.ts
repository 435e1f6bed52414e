import type { LauncherProfile } from '#contracts';
import { type Curve, valueAt } from '#mechanics/flight';
import { REFERENCE_PROFILE } from './reference.ts';
import { swing } from './swing.ts';

const TENSIONS = [0.3, 0.5, 0.7, 0.85, 1, 1.25, 1.6, 2];
const curves = new WeakMap<LauncherProfile, Curve>();

/** The release speed at a tension. A profile without an arm swings like the reference one. */
export function speedFor(profile: LauncherProfile, tension: number): number {
  const computed = (at: number): number =>
    swing(profile.arm ?? REFERENCE_PROFILE.arm, at).release.claySpeedMps;
  return computed(tension) * (profile.releaseSpeedMps ? profile.releaseSpeedMps / computed(1) : 1);
}

/**
 * The square of the release speed for each unit of tension, against that speed. It is nearly level, since
 * more torque mostly just quickens the same swing.
 */
function yieldCurve(profile: LauncherProfile): Curve {
  return TENSIONS.map((tension) => {
    const speedMps = speedFor(profile, tension);
    return [speedMps, speedMps ** 2 / tension];
  });
}

/** The tension that releases a clay at this speed; 1 is the profile's torque curve. */
export function tensionFor(profile: LauncherProfile, speedMps: number): number {
  const curve = curves.get(profile) ?? yieldCurve(profile);
  curves.set(profile, curve);
  return speedMps ** 2 / valueAt(curve, speedMps);
}

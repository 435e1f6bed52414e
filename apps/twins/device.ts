import type { AnyHeard, Heard } from '#bus';
import { OFFLINE_AFTER_MS, type DeviceKind, type Twin, type Weather } from '#contracts';
import { evolve, newLauncher, reboot, twinOf, type Launcher } from './launcher.ts';

export interface Device {
  kind: DeviceKind;
  number: number;
  /** As last announced. `isOnline` gives the truth between two ticks. */
  online: boolean;
  lastSeenAt: number;
  position: number;
  boot: string;
  clockErrorMs: number | null;
  state: { launcher?: Launcher; weather?: Omit<Weather, 'online'> };
}

export const deviceKey = (kind: string, number: number): string => `${kind}.${number}`;

export const newDevice = (kind: DeviceKind, number: number): Device => ({
  kind,
  number,
  online: false,
  lastSeenAt: 0,
  position: 0,
  boot: '',
  clockErrorMs: null,
  state: {},
});

export const isOnline = (device: Device, now: number): boolean => now - device.lastSeenAt < OFFLINE_AFTER_MS;

export const twinOfDevice = (device: Device, online: boolean = device.online): Twin =>
  twinOf(device.number, device.state.launcher ?? newLauncher(), online, device.lastSeenAt || null);

/** Takes in one event. Both the live service and a rebuild from the log go through here. */
export function hear(device: Device, heard: AnyHeard): void {
  const { event, at } = heard;
  const rebooted = heard.currentBoot && device.boot !== event.boot;
  if (rebooted) device.boot = event.boot;
  device.lastSeenAt = Math.max(device.lastSeenAt, at);
  // An event that waited in a spool shows that the device was there then, not that it is there now.
  device.online ||= (event.ageMs ?? 0) < OFFLINE_AFTER_MS;
  if (heard.latest) {
    const clockErrorMs = Date.parse(event.time ?? '') - at;
    device.clockErrorMs = Number.isNaN(clockErrorMs) ? null : clockErrorMs;
  }

  if (heard.kind === 'launcher') {
    const launcher = (device.state.launcher ??= newLauncher());
    if (rebooted) reboot(launcher);
    evolve(launcher, heard as Heard<'launcher'>);
  } else if (heard.kind === 'weather' && heard.latest) {
    const {
      temperatureC = null,
      pressureHpa = null,
      windMps = null,
      windFromDeg = null,
    } = (heard as Heard<'weather'>).event;
    device.state.weather = {
      at: new Date(at).toISOString(),
      temperatureC,
      pressureHpa,
      windMps,
      windFromDeg,
    };
  }
}

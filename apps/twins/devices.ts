import { Injectable } from '@nestjs/common';
import { RangeState, type OwnedRange, type Work } from '#bus';
import type { DeviceKind } from '#contracts';
import { Database } from '#store';
import { deviceKey, newDevice, type Device } from './device.ts';

interface Pit {
  devices: Map<string, Device>;
  /** The position of the last event in the log. */
  position: number;
  loadedAt: number;
}

/** Every device that has been heard on a range. */
@Injectable()
export class Devices extends RangeState<Pit> {
  constructor(private readonly db: Database) {
    super();
  }

  async load(range: OwnedRange): Promise<Pit> {
    const rows = await this.db.device.findMany({ where: { range: range.id }, omit: { range: true } });
    const devices = rows.map((row): Device => ({
      ...row,
      kind: row.kind as DeviceKind,
      lastSeenAt: row.lastSeenAt.getTime(),
      position: Number(row.position),
      state: row.state as Device['state'],
    }));
    // The log is asked too, so that positions go on rising even if the twins have been lost.
    const newest = await this.db.event.findFirst({
      where: { range: range.id },
      orderBy: [{ at: 'desc' }, { position: 'desc' }],
    });
    return {
      devices: new Map(devices.map((device) => [deviceKey(device.kind, device.number), device])),
      position: Math.max(Number(newest?.position ?? 0), ...devices.map(({ position }) => position)),
      loadedAt: Date.now(),
    };
  }

  all(work: Work): Device[] {
    return [...this.of(work).devices.values()];
  }

  /** A device that has never been heard is known only once it is saved. */
  find(work: Work, kind: DeviceKind, number: number): Device {
    return this.of(work).devices.get(deviceKey(kind, number)) ?? newDevice(kind, number);
  }

  save(work: Work, device: Device): void {
    this.of(work).devices.set(deviceKey(device.kind, device.number), device);
    work.upsert('Device', { ...device, range: work.range.id, lastSeenAt: new Date(device.lastSeenAt) });
  }
}

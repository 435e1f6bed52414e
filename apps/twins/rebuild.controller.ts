import { isDeepStrictEqual } from 'node:util';
import { Controller } from '@nestjs/common';
import { Ctx } from '@nestjs/microservices';
import { Ledger, OnRoute, Work } from '#bus';
import type { DeviceEvent, DeviceKind, Output } from '#contracts';
import { Store } from '#store';
import { deviceKey, hear, isOnline, newDevice, twinOfDevice, type Device } from './device.ts';
import { Devices } from './devices.ts';

interface Logged {
  at: Date;
  position: string;
  kind: DeviceKind;
  number: number;
  event: DeviceEvent;
}

/** Makes the twins again from the event log alone. */
@Controller()
export class RebuildController {
  constructor(
    private readonly devices: Devices,
    private readonly store: Store,
  ) {}

  @OnRoute('rebuildTwins')
  async rebuild(@Ctx() work: Work): Promise<Output<'rebuildTwins'>> {
    const ledger = new Ledger();
    const rebuilt = new Map<string, Device>();
    let events = 0;
    for await (const logged of this.readLog(work.range.id)) {
      const key = deviceKey(logged.kind, logged.number);
      const device = rebuilt.get(key) ?? newDevice(logged.kind, logged.number);
      const heard = ledger.admit(logged, logged.at.getTime());
      if (heard) hear(device, heard);
      rebuilt.set(key, Object.assign(device, { position: Number(logged.position) }));
      events++;
    }
    const changed = [...rebuilt.values()]
      .filter((device) => this.replace(work, device))
      .map(({ number }) => number);
    return { events, changed: changed.sort((a, b) => a - b) };
  }

  /** True if a launcher's twin was not what the log says. Its revision goes on from where it was. */
  private replace(work: Work, device: Device): boolean {
    const kept = this.devices.find(work, device.kind, device.number);
    const { launcher } = device.state;
    device.online = kept.online || isOnline(device, work.now);
    if (launcher) launcher.revision = kept.state.launcher?.revision ?? 0;
    const wrong = launcher !== undefined && !isDeepStrictEqual(twinOfDevice(device), twinOfDevice(kept));
    if (wrong) {
      launcher.revision++;
      work.emit('LauncherChanged', twinOfDevice(device));
    }
    this.devices.save(work, device);
    return wrong;
  }

  private async *readLog(range: string): AsyncGenerator<Logged> {
    const client = await this.store.pool.connect();
    try {
      await client.query('BEGIN READ ONLY');
      await client.query(
        'DECLARE log CURSOR FOR SELECT at, position, kind, number, event FROM "Event" WHERE range = $1 ORDER BY position',
        [range],
      );
      for (;;) {
        const { rows } = await client.query<Logged>('FETCH 2000 FROM log');
        if (rows.length === 0) return;
        yield* rows;
      }
    } finally {
      client.release(true);
    }
  }
}

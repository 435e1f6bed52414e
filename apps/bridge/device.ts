import { eventSubject, STATUS_EVERY_MS, type DeviceKind } from '#contracts';
import { Boot, type Report } from '#device';
import type { Config } from './config.ts';
import type { IoModule } from './io-module.ts';
import type { Outbox } from './outbox.ts';
import type { Point } from './wires.ts';

/** What every device of a bridge works with. */
export interface Panel {
  config: Config;
  outbox: Outbox;
  moduleOf: (point: Point) => IoModule;
  log: (line: string) => void;
}

/** A device made of signals. It falls silent while one of its modules cannot be trusted. */
export abstract class WiredDevice {
  readonly modules: IoModule[];
  protected readonly boot = new Boot();
  private lastStatus = { json: '', at: -Infinity };

  constructor(
    protected readonly panel: Panel,
    readonly kind: DeviceKind,
    readonly number: number,
    points: (Point | undefined)[],
  ) {
    this.modules = [...new Set(points.flatMap((point) => (point ? [panel.moduleOf(point)] : [])))];
  }

  /** Called after every scan of one of its modules. */
  abstract scanned(now: number): void;

  protected get failedModule(): IoModule | undefined {
    return this.modules.find(({ trouble }) => trouble !== undefined);
  }

  /** Sends an event that must arrive, however late. */
  protected keep(report: Report, at = performance.now()): void {
    this.show(report);
    this.panel.outbox.keep(this.subject, this.boot.stamp(report), at);
  }

  /** Sends an event that is worth nothing later. */
  protected offer(report: Report): void {
    this.panel.outbox.offer(this.subject, this.boot.stamp(report));
  }

  protected reportStatus(status: Report, now: number): void {
    const json = JSON.stringify(status);
    if (json !== this.lastStatus.json) this.keep(status);
    else if (now - this.lastStatus.at >= STATUS_EVERY_MS) this.offer(status);
    else return;
    this.lastStatus = { json, at: now };
  }

  /** Tells the electrician what the bridge sees. */
  protected show({ type, ...fields }: Report): void {
    const details = Object.entries(fields).flatMap(([name, value]) =>
      value === undefined ? [] : [`${name}=${String(value)}`],
    );
    this.panel.log([this.kind, this.number, type, ...details].join(' '));
  }

  private get subject(): string {
    return eventSubject(this.panel.config.range, this.kind, this.number);
  }
}

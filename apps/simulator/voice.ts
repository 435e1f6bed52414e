import type { NatsConnection } from '@nats-io/transport-node';
import { eventSubject, type DeviceEvent, type DeviceKind } from '#contracts';
import { Boot, type Report } from '#device';

/** How one simulated device publishes. */
export class Voice {
  readonly boot = new Boot();
  private readonly subject: string;

  constructor(
    private readonly nats: NatsConnection,
    range: string,
    kind: DeviceKind,
    number: number,
  ) {
    this.subject = eventSubject(range, kind, number);
  }

  say(report: Report): void {
    this.publish(this.boot.stamp(report));
  }

  /** Tells of something that happened at an earlier moment. */
  recall(report: Report, at: number): void {
    this.publish({ ...this.boot.number(report), ageMs: Math.max(0, Math.round(Date.now() - at)) });
  }

  /** Numbers an event that never reaches the network. */
  lose(report: Report): void {
    this.boot.number(report);
  }

  private publish(event: DeviceEvent): void {
    if (!this.nats.isClosed() && !this.nats.isDraining())
      this.nats.publish(this.subject, JSON.stringify(event));
  }
}

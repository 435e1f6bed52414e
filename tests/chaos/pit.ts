import { setTimeout as sleep } from 'node:timers/promises';
import { jetstream } from '@nats-io/jetstream';
import type { NatsConnection } from '@nats-io/transport-node';

const HEARTBEAT_MS = 1000;

/** Sends each event again until the bus acknowledges it, as a device with a spool does. */
class Device {
  readonly boot = 'only';
  seq = 0;
  releases = 0;
  private sending = Promise.resolve();

  constructor(
    private readonly nats: NatsConnection,
    readonly address: string,
    onCommand?: (command: Command) => void,
  ) {
    if (onCommand)
      nats.subscribe(`${address}.command`, {
        callback: (error, message) => (error ? undefined : onCommand(message.json())),
      });
  }

  send(type: string, fields: object = {}) {
    const event = { type, boot: this.boot, seq: ++this.seq, ...fields };
    const madeAt = Date.now();
    this.sending = this.sending.then(async () => {
      while (!this.nats.isClosed()) {
        const payload = JSON.stringify({ ...event, ageMs: Date.now() - madeAt });
        const stored = await jetstream(this.nats)
          .publish(`${this.address}.event`, payload, { timeout: 2000 })
          .then(
            () => true,
            () => false,
          );
        if (stored) return;
        await sleep(100);
      }
    });
  }

  /** Resolves when the bus has acknowledged all that was sent. */
  flushed() {
    return this.sending;
  }
}

interface Command {
  type: string;
  id: string;
  expiresAt: string;
}

/**
 * Fifteen launchers and five stations that share no code with Fossat, and note all they see. They send
 * no uptime, and a command that they refuse is still held against Fossat.
 */
export class Pit {
  readonly launchers: Device[];
  readonly stations: Device[];
  readonly calls: { station: number; at: number }[] = [];
  /** Every release command that arrived, whether or not it had expired. */
  readonly commands: { id: string; launcher: number; expiresAt: number; thrown: boolean }[] = [];
  private readonly heartbeat: NodeJS.Timeout;

  constructor(
    nats: NatsConnection,
    readonly range: string,
  ) {
    const address = (kind: string, index: number) => `fossat.v1.${range}.${kind}.${index + 1}`;
    this.launchers = Array.from(
      { length: 15 },
      (_, index) => new Device(nats, address('launcher', index), (command) => this.obey(index + 1, command)),
    );
    this.stations = Array.from({ length: 5 }, (_, index) => new Device(nats, address('station', index)));
    this.report();
    this.heartbeat = setInterval(() => this.report(), HEARTBEAT_MS);
  }

  call(station: number) {
    this.calls.push({ station, at: Date.now() });
    this.stations[station - 1].send('called');
  }

  /** Falls silent, and resolves with the number of events that the bus has acknowledged. */
  async quiet() {
    clearInterval(this.heartbeat);
    const devices = [...this.launchers, ...this.stations];
    await Promise.all(devices.map((device) => device.flushed()));
    return devices.reduce((sum, { seq }) => sum + seq, 0);
  }

  private report() {
    for (const launcher of this.launchers) launcher.send('status', { state: 'ready' });
    for (const station of this.stations) station.send('status');
  }

  private obey(launcher: number, { id, expiresAt }: Command) {
    const device = this.launchers[launcher - 1];
    // A throw that a crash kept off the record is sent again on the next call, under the same id.
    const repeated = this.commands.some((command) => command.id === id);
    const thrown = !repeated && Date.now() <= Date.parse(expiresAt);
    this.commands.push({ id, launcher, expiresAt: Date.parse(expiresAt), thrown });
    if (!thrown) return device.send('refused', { commandId: id, reason: repeated ? 'repeated' : 'expired' });
    // No `releases` counter: it would hide a lost event.
    device.releases++;
    device.send('released', { commandId: id, speedMps: 28 });
    device.send('cocked', { durationMs: 2500 });
  }
}

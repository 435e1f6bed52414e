import { randomUUID } from 'node:crypto';
import { jetstream } from '@nats-io/jetstream';
import type { NatsConnection } from '@nats-io/transport-node';

/** A device that says only what a test tells it to, through a stock NATS client. */
export class TestDevice {
  boot = randomUUID().slice(0, 8);
  seq = 0;

  constructor(
    private readonly nats: NatsConnection,
    private readonly address: string,
  ) {}

  /** Publishes the next event, and resolves with it once the stream has it. `fields` may set boot and seq. */
  async send(type: string, fields: object = {}) {
    const event = { type, boot: this.boot, seq: ++this.seq, ...fields };
    await this.sendRaw(JSON.stringify(event));
    return event;
  }

  async sendRaw(payload: string | Uint8Array) {
    await jetstream(this.nats).publish(`${this.address}.event`, payload, { timeout: 20_000 });
  }

  reboot() {
    this.boot = randomUUID().slice(0, 8);
    this.seq = 0;
  }

  /** Hears this device's commands, and returns a function that stops it. */
  onCommand(listener: (command: Record<string, string>) => unknown) {
    const subscription = this.nats.subscribe(`${this.address}.command`, {
      callback: (error, message) => {
        if (!error) listener(message.json());
      },
    });
    return () => subscription.unsubscribe();
  }
}

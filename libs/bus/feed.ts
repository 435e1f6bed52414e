import { setTimeout as sleep } from 'node:timers/promises';
import { AckPolicy, DeliverPolicy, type ConsumerMessages, type JsMsg } from '@nats-io/jetstream';
import { nanos } from '@nats-io/transport-node';
import type { Logger } from 'pino';
import type { Bus, StreamName } from './connection.ts';

/** Messages of one range that may wait for a commit. It bounds a service's memory. */
export const IN_FLIGHT = 1000;
const RETRY_MS = 250;
const LOST = new Set([
  'heartbeats_missed',
  'consumer_deleted',
  'consumer_not_found',
  'stream_not_found',
  'no_responders',
]);

export interface Position {
  stream: string;
  seq: number;
}

export interface Delivery extends Position {
  message: JsMsg;
}

interface FeedSettings {
  stream: StreamName;
  consumer: string;
  subjects: string[];
  from: Position;
  /** Asked before the consumer is touched, since its name is shared with the range's next owner. */
  held(): boolean;
  deliver(delivery: Delivery): void;
}

/**
 * One range's messages from one stream, in order and without gaps. A server redelivers out of order,
 * so after any sign of loss the consumer is made again from the last message handed on. The position
 * that counts is in PostgreSQL, which lets the server keep the consumer in memory.
 */
export class Feed {
  private position: Position;
  private messages: ConsumerMessages | undefined;
  private generation = 0;
  private opening = Promise.resolve();
  private lastAt = 0;
  /** Messages that the server has not sent yet. */
  pending = 0;

  constructor(
    private readonly bus: Bus,
    private readonly log: Logger,
    private readonly settings: FeedSettings,
  ) {
    this.position = settings.from;
    bus.on('reconnect', this.reopen);
    this.reopen();
  }

  get caughtUp(): boolean {
    return (
      this.messages !== undefined &&
      this.bus.connected &&
      (this.pending === 0 || Date.now() - this.lastAt < 2000)
    );
  }

  close(): void {
    this.bus.off('reconnect', this.reopen);
    this.stop();
  }

  private stop(): void {
    this.generation++;
    this.messages?.stop();
    this.messages = undefined;
  }

  private readonly reopen = (): void => {
    this.stop();
    const generation = this.generation;
    this.opening = this.opening.then(async () => {
      while (generation === this.generation) {
        try {
          if (this.bus.connected && this.settings.held()) return await this.open(generation);
        } catch (error) {
          this.log.debug(
            { err: error, consumer: this.settings.consumer },
            'could not open a consumer; trying again',
          );
        }
        await sleep(RETRY_MS);
      }
    });
  };

  private async open(generation: number): Promise<void> {
    const { stream, consumer, subjects } = this.settings;
    const { id, lastSeq } = await this.bus.stream(stream);
    if (id !== this.position.stream || lastSeq < this.position.seq) this.position = { stream: id, seq: 0 };
    if (generation !== this.generation) return;
    await this.bus.manager.consumers.delete(stream, consumer).catch(() => false);
    const info = await this.bus.manager.consumers.add(stream, {
      durable_name: consumer,
      filter_subjects: subjects,
      deliver_policy: DeliverPolicy.StartSequence,
      opt_start_seq: this.position.seq + 1,
      ack_policy: AckPolicy.All,
      ack_wait: nanos(30_000),
      max_ack_pending: IN_FLIGHT,
      mem_storage: true,
      num_replicas: 1,
    });
    this.pending = info.num_pending;

    let delivered = 0;
    const messages = await this.bus.jetstream.consumers.getConsumerFromInfo(info).consume({
      max_messages: IN_FLIGHT,
      expires: 10_000,
      idle_heartbeat: 2_000,
      callback: (message) => {
        if (generation !== this.generation) return;
        const { deliverySequence, streamSequence, pending, timestampNanos } = message.info;
        if (deliverySequence !== ++delivered) return this.reopen();
        if (streamSequence <= this.position.seq) return;
        this.position = { stream: id, seq: streamSequence };
        this.pending = pending;
        this.lastAt = timestampNanos / 1e6;
        this.settings.deliver({ stream: id, seq: streamSequence, message });
      },
    });
    if (generation !== this.generation) return messages.stop();
    this.messages = messages;
    void this.watch(messages);
  }

  private async watch(messages: ConsumerMessages): Promise<void> {
    for await (const { type } of messages.status()) if (LOST.has(type)) break;
    if (this.messages === messages) this.reopen();
  }
}

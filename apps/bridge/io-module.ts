import { setTimeout as sleep } from 'node:timers/promises';
import type ModbusRTU from 'modbus-serial';
import type { Contact, ModuleConfig, Register } from './config.ts';
import { isException, type Link } from './link.ts';
import { readsOf, spanOf, type Span, type Wire } from './wires.ts';

const RETRY_MS = 500;

async function read(client: ModbusRTU, { area, address, length }: Span): Promise<number[]> {
  if (area === 'input') return (await client.readDiscreteInputs(address, length)).data.map(Number);
  if (area === 'input register') return (await client.readInputRegisters(address, length)).data;
  return (await client.readHoldingRegisters(address, length)).data;
}

/** One I/O module: its latest readings, and its coils, which it leaves off whenever it is in doubt. */
export class IoModule {
  /** Why it cannot be trusted now. It is trusted once its coils are cleared and every signal is read. */
  trouble: string | undefined = 'not read yet';
  private values = new Map<string, number>();
  private failures = 0;
  private readonly reads: Span[];
  private readonly coils: number[];

  constructor(
    readonly name: string,
    private readonly config: ModuleConfig,
    private readonly link: Link,
    wires: readonly Wire[],
    private readonly log: (line: string) => void,
  ) {
    this.reads = readsOf(wires);
    this.coils = wires.filter(({ area }) => area === 'coil').map(({ address }) => address);
  }

  contact(contact: Contact): boolean {
    return (this.values.get(`input ${contact.input}`) === 1) !== contact.inverted;
  }

  register(register: Register): number {
    const { area, address, length } = spanOf(register);
    const words = Array.from({ length }, (_, word) => this.values.get(`${area} ${address + word}`) ?? 0);
    return (register.lowWordFirst ? words.reverse() : words).reduce((sum, word) => sum * 65_536 + word);
  }

  /** Scans until stopped, calling back after each scan, good or bad. */
  async poll(everyMs: number, stopped: AbortSignal, scanned: () => void): Promise<void> {
    while (!stopped.aborted) {
      await this.scan().catch((error: unknown) => this.distrust(error));
      scanned();
      await sleep(this.failures > 1 ? RETRY_MS : everyMs);
    }
  }

  /**
   * Closes a coil for one pulse, never twice. `objection` is asked at the last moment, when the line is free.
   * Returns why the coil certainly stayed open; after a time-out nobody knows, and nothing is claimed.
   */
  async pulse(coil: number, ms: number, objection: () => string | undefined): Promise<string | undefined> {
    let refusal: string | undefined = 'module unreachable';
    let ends = 0;
    try {
      await this.link.request(this.config, 'write', async (client) => {
        refusal = objection();
        ends = performance.now() + ms;
        if (!refusal) await client.writeCoil(coil, true);
      });
      if (refusal) return refusal;
    } catch (error) {
      this.distrust(error);
      return isException(error) ? 'the module refused the write' : refusal;
    }
    await sleep(Math.max(0, ends - performance.now()));
    await this.clear(coil).catch((error: unknown) => this.distrust(error));
    return undefined;
  }

  /** Tries every coil, even after one has failed, unless the module is out of reach. */
  async clearCoils(): Promise<void> {
    const exceptions: unknown[] = [];
    for (const coil of this.coils) {
      await this.clear(coil).catch((error: unknown) => {
        if (!isException(error)) throw error;
        exceptions.push(error);
      });
    }
    if (exceptions.length > 0) throw exceptions[0];
  }

  private clear(coil: number): Promise<unknown> {
    return this.link.request(this.config, 'write', (client) => client.writeCoil(coil, false));
  }

  private async scan(): Promise<void> {
    const { failures, trouble } = this;
    if (trouble) await this.clearCoils();
    const values = new Map<string, number>();
    for (const span of this.reads) {
      const data = await this.link.request(this.config, 'read', (client) => read(client, span));
      data
        .slice(0, span.length)
        .forEach((value, at) => values.set(`${span.area} ${span.address + at}`, value));
    }
    // Reading a coil keeps a module with no inputs watched, and its watchdog fed.
    const [coil] = this.coils;
    if (this.reads.length === 0 && coil !== undefined)
      await this.link.request(this.config, 'read', (client) => client.readCoils(coil, 1));
    // A pulse that failed during this scan may have left its coil on.
    if (this.failures > failures) return;
    if (trouble) this.log(`Module ${this.name} answers.`);
    this.values = values;
    this.trouble = undefined;
    this.failures = 0;
  }

  private distrust(error: unknown): void {
    // modbus-serial throws objects that have a message and are not Errors.
    const cause = String((error as { message?: unknown }).message ?? error);
    if (cause !== this.trouble) this.log(`Module ${this.name} has failed: ${cause}.`);
    this.trouble = cause;
    this.failures += 1;
  }
}

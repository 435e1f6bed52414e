import ModbusRTU from 'modbus-serial';
import type { ModuleConfig } from './config.ts';

/** The cable or address that a module is reached by. Several modules may share one. */
export const lineOf = ({ serialPort, host, port }: ModuleConfig): string => serialPort ?? `${host}:${port}`;

/** Whether the module answered, with a Modbus exception. Any other failure leaves the outcome unknown. */
export const isException = (error: unknown): boolean =>
  typeof error === 'object' && error !== null && 'modbusCode' in error;

/** One Modbus line. It carries one request at a time, and opens itself again after a failure. */
export class Link {
  private client?: ModbusRTU;
  private readonly waiting: Record<'write' | 'read', (() => Promise<void>)[]> = { write: [], read: [] };
  private busy = false;

  constructor(private readonly line: ModuleConfig) {}

  /** Writes go ahead of reads, so that polling delays neither a release nor its end. */
  request<Result>(
    module: ModuleConfig,
    kind: 'write' | 'read',
    ask: (client: ModbusRTU) => Promise<Result>,
  ): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.waiting[kind].push(async () => {
        try {
          const client = this.client?.isOpen ? this.client : await this.open();
          client.setID(module.unit);
          client.setTimeout(module.timeoutMs);
          resolve(await ask(client));
        } catch (error) {
          // A late answer must not be taken for the answer to the next request.
          if (!isException(error)) await this.close();
          reject(error);
        }
      });
      void this.work();
    });
  }

  async close(): Promise<void> {
    const { client } = this;
    this.client = undefined;
    if (this.line.serialPort === undefined) client?.destroy(() => {});
    else if (client?.isOpen) await new Promise((closed) => client.close(closed));
  }

  private async work(): Promise<void> {
    if (this.busy) return;
    this.busy = true;
    const next = (): (() => Promise<void>) | undefined =>
      this.waiting.write.shift() ?? this.waiting.read.shift();
    for (let job = next(); job; job = next()) await job();
    this.busy = false;
  }

  private async open(): Promise<ModbusRTU> {
    await this.close();
    const client = new ModbusRTU();
    // A port's error also fails the request that meets it.
    client.on('error', () => {});
    this.client = client;
    const { host = '', port, serialPort, baudRate, parity, stopBits, timeoutMs } = this.line;
    if (serialPort === undefined) await client.connectTCP(host, { port, timeout: timeoutMs });
    else await client.connectRTUBuffered(serialPort, { baudRate, parity, stopBits });
    return client;
  }
}

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import net from 'node:net';
import { ServerSerial, ServerTCP } from 'modbus-serial';
import { freePort } from '#embedded';

/** An I/O module behind a real Modbus server. Coil N throws the arm whose switch is input N. */
export class Module {
  inputs: boolean[] = [true, true, true];
  registers: number[] = [];
  coils: boolean[] = [];
  readonly writes: [coil: number, on: boolean][] = [];
  scans = 0;
  /** How it takes requests from now on. `silent` obeys writes and answers nothing. */
  manner: 'well' | 'exception' | 'silent' = 'well';
  onCoil?: (on: boolean) => void;
  private server?: ServerTCP | ServerSerial;

  private readonly vector = {
    getCoil: (address: number) => this.answer(() => this.coils[address] ?? false),
    getDiscreteInput: (address: number) =>
      this.answer(() => {
        if (address === 0) this.scans += 1;
        return this.inputs[address] ?? false;
      }),
    getInputRegister: (address: number) => this.answer(() => this.registers[address] ?? 0),
    setCoil: (address: number, on: boolean) =>
      this.answer(() => {
        this.writes.push([address, on]);
        this.coils[address] = on;
        if (on) this.inputs[address] = false;
        this.onCoil?.(on);
      }),
  };

  get pulses() {
    return this.writes.filter(([, on]) => on).map(([coil]) => coil);
  }

  async listen() {
    const port = await freePort('127.0.0.1');
    this.server = new ServerTCP(this.vector, { host: '127.0.0.1', port, unitID: 1 });
    await once(
      this.server.on('socketError', () => {}),
      'initialized',
    );
    return { host: '127.0.0.1', port };
  }

  async listenOn(path: string) {
    this.server = new ServerSerial(this.vector, { path, baudRate: 19_200, unitID: 1 });
    await once(this.server, 'initialized');
  }

  dropLinks() {
    for (const socket of this.server!.socks.keys()) socket.destroy();
  }

  close() {
    this.server?.close(() => {});
  }

  private async answer<Value>(act: () => Value) {
    if (this.manner === 'exception') throw Object.assign(new Error('busy'), { modbusErrorCode: 4 });
    const value = act();
    return this.manner === 'silent' ? new Promise<Value>(() => {}) : value;
  }
}

/** A network cable to a loopback port, which a test can pull. */
export async function cableTo(port: number) {
  const sockets = new Set<net.Socket>();
  const server = net.createServer((near) => {
    if (!cable.plugged) return void near.destroy();
    const far = net.connect(port, '127.0.0.1');
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(from.on('error', () => {}).on('close', () => to.destroy()));
      from.pipe(to);
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const cable = {
    port: (server.address() as net.AddressInfo).port,
    plugged: true,
    pull() {
      cable.plugged = false;
      for (const socket of sockets) socket.destroy();
    },
    close: () => server.close(),
  };
  return cable;
}

const NULL_MODEM = `
import os, pty, select, tty
(a, near), (b, far) = pty.openpty(), pty.openpty()
tty.setraw(near); tty.setraw(far)
os.write(1, f'{os.ttyname(near)} {os.ttyname(far)}'.encode())
while True:
    for ready in select.select([0, a, b], [], [])[0]:
        if ready == 0: raise SystemExit
        os.write(b if ready == a else a, os.read(ready, 512))
`;

/** Two pseudo-terminals joined as by a serial cable. Node cannot open one, so Python does. */
export async function serialCable() {
  const relay = spawn('python3', ['-c', NULL_MODEM]);
  const [names] = await once(relay.stdout, 'data');
  return { ends: String(names).trim().split(' '), close: () => relay.stdin.end() };
}

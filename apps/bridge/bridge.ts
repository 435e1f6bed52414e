import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { NatsConnection } from '@nats-io/transport-node';
import { commandSubject, ReleaseCommand } from '#contracts';
import { connectToBus, onCommand } from '#device';
import type { Config } from './config.ts';
import { Door, Station } from './contacts.ts';
import type { Panel, WiredDevice } from './device.ts';
import { IoModule } from './io-module.ts';
import { Launcher } from './launcher.ts';
import { lineOf, Link } from './link.ts';
import { Outbox } from './outbox.ts';
import { Spool } from './spool.ts';
import { moduleOf, wiresOf } from './wires.ts';

/** Runs the devices of a configuration. Paths in it are relative to `file`. */
export function startBridge(
  config: Config,
  file: string,
  log: (line: string) => void,
): { close(): Promise<void> } {
  const beside = (name: string): string => path.resolve(path.dirname(file), name);
  const spoolFile = path.join(beside(config.spool ?? 'spool'), `${path.parse(file).name}.jsonl`);
  const outbox = new Outbox(new Spool(spoolFile, log), log);
  const stopping = new AbortController();

  const links = new Map<string, Link>();
  const modules = new Map<string, IoModule>();
  for (const [name, module] of Object.entries(config.modules)) {
    const link = links.get(lineOf(module)) ?? new Link(module);
    links.set(lineOf(module), link);
    const wires = wiresOf(config).filter((wire) => wire.module === name);
    if (wires.length > 0) modules.set(name, new IoModule(name, module, link, wires, log));
  }
  const panel: Panel = {
    config,
    outbox,
    log,
    moduleOf: (point) => modules.get(moduleOf(config, point)) as IoModule,
  };

  const door = config.pit && new Door(panel, config.pit.doorOpen);
  const launchers = Object.entries(config.launchers).map(
    ([number, wiring]) => new Launcher(panel, Number(number), wiring, door),
  );
  const stations = Object.entries(config.stations).map(
    ([number, { call }]) => new Station(panel, Number(number), call),
  );
  const devices: WiredDevice[] = [...(door ? [door] : []), ...stations, ...launchers];
  const polls = [...modules.values()].map((module) => {
    const own = devices.filter((device) => device.modules.includes(module));
    return module.poll(config.pollMs, stopping.signal, () => {
      for (const device of own) device.scanned(performance.now());
    });
  });

  const pulses = new Set<Promise<void>>();
  let bus: NatsConnection | undefined;

  async function serve(nats: NatsConnection): Promise<void> {
    for (const launcher of launchers) {
      onCommand(
        nats,
        commandSubject(config.range, 'launcher', launcher.number),
        ReleaseCommand,
        (command) => {
          if (stopping.signal.aborted) return;
          const pulse = launcher.obey(command).finally(() => pulses.delete(pulse));
          pulses.add(pulse);
        },
      );
    }
    const connected = (): void => {
      log('Connected to the bus.');
      outbox.nats = nats;
      outbox.send();
    };
    connected();
    for await (const { type } of nats.status()) {
      if (type === 'reconnect') connected();
      if (type !== 'disconnect') continue;
      outbox.nats = undefined;
      log('The bus is away. Events wait in the spool.');
    }
    outbox.nats = undefined;
  }

  async function stayConnected(): Promise<void> {
    const access = { ...config.bus, caFile: config.bus.caFile && beside(config.bus.caFile) };
    let complaint = '';
    while (!stopping.signal.aborted) {
      bus = await connectToBus(access).catch(({ message }: Error) => {
        if (message !== complaint) log(`${message} Events wait in the spool.`);
        complaint = message;
        return undefined;
      });
      if (stopping.signal.aborted) await bus?.close();
      else if (bus) await serve(bus);
      await sleep(1000, undefined, { ref: false });
    }
  }
  void stayConnected();

  return {
    async close() {
      stopping.abort();
      await Promise.all([...pulses, ...polls]);
      const warn = (name: string): void =>
        log(`The coils of module ${name} were not cleared. Check that they are off.`);
      await Promise.all([...modules].map(([name, module]) => module.clearCoils().catch(() => warn(name))));
      await Promise.all([...links.values()].map((link) => link.close()));
      await outbox.close();
      await bus?.close();
    },
  };
}

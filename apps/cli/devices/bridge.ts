import type { Command } from 'commander';
import { decodeText } from '#sheets';
import { MAX_CONFIG_BYTES, readConfig, startBridge, wiresOf } from '../../bridge/index.ts';
import { readUserFile } from '../input.ts';
import { columns, print } from '../output.ts';
import { Lifetime, report } from '../server/lifetime.ts';

export async function bridge(file: string, options: { check?: true }, command: Command): Promise<void> {
  const config = readConfig(file, await decodeText(await readUserFile(file, MAX_CONFIG_BYTES)));
  if (options.check) {
    const wires = wiresOf(config).map(({ path, ...wire }) => ({ signal: path.join('.'), ...wire }));
    const rows = wires.map(({ signal, module, area, address }) => [signal, module, `${area} ${address}`]);
    return print(command, { range: config.range, wires }, () =>
      columns([['Signal', 'Module', 'Address'], ...rows]),
    );
  }

  await Lifetime.serve(async (life) => {
    life.keep(startBridge(config, file, (line) => report(`${new Date().toISOString()} ${line}`)));
  });
}

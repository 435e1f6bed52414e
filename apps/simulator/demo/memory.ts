import fs from 'node:fs';
import { z } from 'zod';
import { parseJson } from '#device';
import { Condition, type Machine } from '../machine.ts';

/** Magazines and faults outlive a restart, as steel does. A file that is lost or damaged gives new machines. */
export function recallMachines(file: string, machines: Machine[]): void {
  const saved = fs.existsSync(file)
    ? z.array(Condition).safeParse(parseJson(fs.readFileSync(file, 'utf8'))).data
    : [];
  for (const machine of machines) machine.condition = saved?.[machine.number - 1] ?? machine.condition;
}

export function rememberMachines(file: string, machines: Machine[]): Promise<void> {
  return fs.promises.writeFile(file, JSON.stringify(machines.map(({ condition }) => condition)));
}

import { facts, type Setting, type SimulatedFault } from '#contracts';
import type { Api } from '#device';
import type { SimulatedRange } from './range.ts';

/** The most clays that a launcher throws in a round of trap, with two to spare. */
const CLAYS_A_ROUND = 14;
/** A stoppage is left this long, for someone to see it and mend it first. */
const PATIENCE_MS = 90_000;
const STOPPAGES: SimulatedFault[] = ['jam', 'empty-magazine', 'offline'];
const MENDED_BY: Record<string, SimulatedFault | undefined> = {
  spring: 'tiring-spring',
  gearmotor: 'slow-cocking',
  'arm-rubber': 'breaking-clays',
};

/** The people in the pit: they set launchers, load them, clear stoppages and do what a work order says. */
export class Crew {
  private settings = '';
  private readonly noticed = new Map<string, number>();
  private repairsSince = new Date().toISOString();

  constructor(
    private readonly api: Api,
    readonly range: SimulatedRange,
  ) {}

  async followTable(): Promise<void> {
    const { table } = await this.api('getTable', { range: this.range.id });
    if (!table || JSON.stringify(table.settings) === this.settings) return;
    this.range.set(table.settings);
    this.settings = JSON.stringify(table.settings);
  }

  /** Makes launchers fit for the referee's check, and measures them. */
  async present(launchers: number[]): Promise<Setting[]> {
    for (const launcher of launchers) {
      this.range.launcher(launcher).machine.tighten();
      this.range.mend(launcher, 'broken-seal');
    }
    await this.range.heard();
    return this.range.measure().filter(({ launcher }) => launchers.includes(launcher));
  }

  loadForRound(): void {
    for (const { machine } of this.range.launchers)
      if (machine.tally.magazine < CLAYS_A_ROUND) this.range.mend(machine.number, 'low-magazine');
  }

  /** A look along the pit, to be made every few seconds. */
  async tend(): Promise<void> {
    for (const { machine } of this.range.launchers) {
      for (const fault of STOPPAGES) {
        const key = `${machine.number} ${fault}`;
        const since = this.noticed.get(key) ?? Date.now();
        this.noticed.delete(key);
        if (!machine.faults.includes(fault)) continue;
        if (Date.now() - since < PATIENCE_MS / this.range.pace) this.noticed.set(key, since);
        else this.range.mend(machine.number, fault);
      }
    }
    await this.followTable();
    await this.followRepairs();
  }

  private async followRepairs(): Promise<void> {
    const query = { range: this.range.id, type: 'LauncherRepaired', since: this.repairsSince };
    const { items } = await this.api('listFacts', query);
    for (const { data } of items) {
      const { launcher, parts } = facts.LauncherRepaired.parse(data);
      for (const fault of parts.map((part) => MENDED_BY[part])) if (fault) this.range.mend(launcher, fault);
    }
    if (items[0]) this.repairsSince = new Date(Date.parse(items[0].at) + 1).toISOString();
  }
}

import type { ReleaseCommand } from '#contracts';
import { Arm, type Sample } from './arm.ts';
import type { Contact, LauncherConfig } from './config.ts';
import type { Door } from './contacts.ts';
import { WiredDevice, type Panel } from './device.ts';

/** A throw this soon after a pulse ends is that pulse's. */
const ANSWER_MS = 500;
/** A module that is back within this time has only missed a scan. */
const GRACE_MS = 1000;

/** A launcher on a release coil and a few inputs. */
export class Launcher extends WiredDevice {
  private readonly arm: Arm;
  private pulse?: { commandId: string; until: number };
  private pulsing = false;
  private lastGoodScan = performance.now();

  constructor(
    panel: Panel,
    number: number,
    private readonly wiring: LauncherConfig,
    private readonly door?: Door,
  ) {
    super(panel, 'launcher', number, Object.values(wiring));
    this.arm = new Arm(wiring, panel.config);
  }

  scanned(now: number): void {
    const failed = this.failedModule;
    if (failed) {
      if (now - this.lastGoodScan < GRACE_MS) return;
      this.lastGoodScan = Infinity;
      const detail = `Module ${failed.name}: ${failed.trouble}`.slice(0, 1000);
      this.keep({ type: 'fault', code: 'module-unreachable', detail });
      return this.reportStatus({ type: 'status', state: 'fault' }, now);
    }
    this.lastGoodScan = now;
    for (const seen of this.arm.sample(this.sample(), now)) {
      if ('unseen' in seen) this.boot.countUnseen(seen.unseen);
      else if (seen.report.type !== 'released') this.keep(seen.report, seen.at);
      else {
        const commandId = this.pulse && seen.at <= this.pulse.until ? this.pulse.commandId : undefined;
        this.pulse = undefined;
        this.keep({ ...seen.report, commandId }, seen.at);
      }
    }
    const { status } = this.arm;
    if (status) this.reportStatus(status, now);
  }

  async obey(command: ReleaseCommand): Promise<void> {
    const reason = this.boot.objection(command) ?? (await this.fire(command));
    if (reason) this.keep({ type: 'refused', commandId: command.id, reason });
  }

  private async fire(command: ReleaseCommand): Promise<string | undefined> {
    const { release } = this.wiring;
    if (!release) return 'no release coil';
    const awaited = this.pulsing || performance.now() < (this.pulse?.until ?? 0);
    const objection = this.objection() ?? (awaited ? 'not ready' : undefined);
    if (objection) return objection;

    const { pulseMs } = this.panel.config;
    this.pulsing = true;
    const refusal = await this.panel.moduleOf(release).pulse(release.coil, pulseMs, () => {
      this.pulse = { commandId: command.id, until: performance.now() + pulseMs + ANSWER_MS };
      return this.boot.hasExpired(command) ? 'expired' : this.objection();
    });
    if (refusal) this.pulse = undefined;
    this.pulsing = false;
    return refusal;
  }

  private objection(): string | undefined {
    if (this.failedModule) return 'module unreachable';
    return this.door?.objection ?? (this.arm.status?.state === 'ready' ? undefined : 'not ready');
  }

  private sample(): Sample {
    const { moduleOf } = this.panel;
    const { cocked, magazineLow, switchedOff, counter, speed, current } = this.wiring;
    const contact = (point?: Contact): boolean | undefined => point && moduleOf(point).contact(point);
    return {
      cocked: contact(cocked),
      magazineLow: contact(magazineLow),
      switchedOff: contact(switchedOff),
      counter: counter && moduleOf(counter).register(counter),
      speedMps: speed && moduleOf(speed).register(speed) * speed.scale,
      currentA: current && moduleOf(current).register(current) * current.scale,
    };
  }
}

import type { Contact } from './config.ts';
import { WiredDevice, type Panel } from './device.ts';
import { Debounced } from './signals.ts';

/** A call that may have waited this long between two scans is too old to fire. */
const STALE_CALL_MS = 500;

/** A call button, or the relay of a microphone. */
export class Station extends WiredDevice {
  private readonly button: Debounced;
  private lastScan = 0;

  constructor(
    panel: Panel,
    number: number,
    private readonly call: Contact,
  ) {
    super(panel, 'station', number, [call]);
    this.button = new Debounced(call.debounceMs ?? panel.config.debounceMs);
  }

  scanned(now: number): void {
    if (this.failedModule) return;
    if (now - this.lastScan > STALE_CALL_MS) this.button.forget();
    this.lastScan = now;
    this.reportStatus({ type: 'status' }, now);
    const changed = this.button.sample(this.panel.moduleOf(this.call).contact(this.call), now);
    if (!changed || !this.button.value) return;
    this.offer({ type: 'called' });
    this.show({ type: 'called' });
  }
}

/** The pit's door. It counts as open at once, and as shut only once it has stayed shut. */
export class Door extends WiredDevice {
  private readonly open: Debounced;
  private shut = false;

  constructor(
    panel: Panel,
    private readonly contact: Contact,
  ) {
    super(panel, 'pit', 1, [contact]);
    this.open = new Debounced(contact.debounceMs ?? panel.config.debounceMs);
  }

  get objection(): string | undefined {
    if (this.failedModule) return 'pit door unknown';
    return this.shut ? undefined : 'pit door open';
  }

  scanned(now: number): void {
    this.shut = false;
    if (this.failedModule) return this.open.forget();
    const isOpen = this.panel.moduleOf(this.contact).contact(this.contact);
    if (isOpen) this.open.forget();
    this.open.sample(isOpen, now);
    this.shut = this.open.value === false;
    if (isOpen || this.shut) this.reportStatus({ type: 'status', doorOpen: isOpen }, now);
  }
}

const BEAT_MS = 250;
const STALL_MS = 1000;

/** Notices that this process stood still, since what it reads next may have waited all that time. */
export class StallWatch {
  private beatAt = Date.now();
  private stalled = false;
  private readonly timer = setInterval(() => {
    const now = Date.now();
    this.stalled = now - this.beatAt > STALL_MS;
    this.beatAt = now;
  }, BEAT_MS).unref();

  justStalled(now: number): boolean {
    return this.stalled || now - this.beatAt > STALL_MS;
  }

  stop(): void {
    clearInterval(this.timer);
  }
}

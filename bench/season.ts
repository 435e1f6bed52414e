import { eventsOf, type Timed } from './mix.ts';

const DAY_MS = 86_400_000;
/** Call, release, cocking, cocked and ready. */
const EVENTS_A_TARGET = 5;

/** Each past day's throws, oldest first, sent with their age. Their heartbeats are left out, as if thinned. */
export function* seasonOf(range: string, days: number, targetsADay: number): Generator<Timed[]> {
  for (let day = days; day > 0; day--) {
    const events = eventsOf(range, { boot: `day-${day}`, heartbeats: false });
    yield Array.from({ length: targetsADay * EVENTS_A_TARGET }, () => {
      const timed = events.next().value;
      return { ...timed, event: { ...timed.event, ageMs: day * DAY_MS - timed.ms } };
    });
  }
}

import { TrendSignal, type Output } from '#contracts';
import type { Language } from '#language';
import { hasLearned, median } from '#mechanics/condition';
import { sum } from '#mechanics/forecast';
import { machineAt } from '../machines/machines.ts';
import type { Usage, Workshop } from '../workshop.ts';
import { shownTrend } from './messages.ts';

type Day = Pick<Usage, 'day' | 'launcher' | 'signals'>;
type Signal = Output<'getCondition'>['signals'][number];

/** The mean of each day on which this launcher gave the signal, beside the mean of all the others. */
function dailyMeans(usage: Day[], launcher: number, signal: TrendSignal): Signal['days'] {
  const mean = (rows: Day[]): number | null => {
    const count = sum(rows.map(({ signals }) => signals[signal]?.count ?? 0));
    return count === 0 ? null : sum(rows.map(({ signals }) => signals[signal]?.sum ?? 0)) / count;
  };
  const days = new Set(
    usage.filter((row) => row.launcher === launcher && row.signals[signal]).map(({ day }) => day),
  );
  return [...days].sort().map((day) => {
    const rows = usage.filter((row) => row.day === day);
    return {
      day,
      own: mean(rows.filter((row) => row.launcher === launcher)),
      neighbours: mean(rows.filter((row) => row.launcher !== launcher)),
    };
  });
}

export function conditionOf(
  workshop: Workshop,
  launcher: number,
  usage: Day[],
  language: Language,
): Output<'getCondition'> {
  const machine = machineAt(workshop, launcher);
  const trends = workshop.condition.trends.filter((trend) => (trend.launcher ?? launcher) === launcher);
  const signals = TrendSignal.options.map((signal): Signal => {
    const track = machine?.tracks[signal];
    const others = workshop.machines
      .filter((other) => other !== machine && other.launcher !== null)
      .flatMap(({ tracks: { [signal]: other } }) => (other ? [other.recent] : []));
    const days = dailyMeans(usage, launcher, signal);
    const common = { signal, neighbours: others.length > 0 ? median(others) : null, days };
    if (!hasLearned(track, signal)) {
      return {
        ...common,
        state: days.length > 0 ? 'learning' : 'no-data',
        usual: null,
        recent: machine?.tracks[signal]?.recent ?? null,
      };
    }
    return {
      ...common,
      state: trends.some((trend) => trend.signal === signal) ? 'trend' : 'steady',
      usual: track.usual,
      recent: track.recent,
    };
  });
  return { trends: trends.map((trend) => shownTrend(trend, language)), signals };
}

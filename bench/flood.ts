import { setTimeout as sleep } from 'node:timers/promises';
import { EVENT_RATE } from '#contracts';
import { controlledRange } from './controlled-range.ts';
import { callProbe } from './probes.ts';
import { percentile, withRig } from './rig.ts';

const SAMPLES = 300;
const TIMES_THE_LIMIT = 10;

/** Calls on one range, first in quiet and then while one of its own devices floods the bus. */
export const benchFlood = () =>
  withRig(async (rig) => {
    await rig.startTogether();
    const [id] = await rig.createRanges('range', 1);
    await rig.node(['bench/peers/bare-subscriber.js']);
    const [range, floor] = [await controlledRange(rig, id), callProbe(rig, 'floor')];
    const pause = () => sleep(10 + Math.random() * 10);
    async function sample() {
      const [calls, floors] = [[], []];
      while (calls.length < SAMPLES) {
        calls.push(await range.shoot(pause));
        floors.push((await pause().then(() => floor.call(1))).ms);
      }
      return { calls, floors };
    }
    try {
      const quiet = await sample();
      await rig.node(['bench/peers/flooding-device.js', id, String(TIMES_THE_LIMIT * EVENT_RATE.perSecond)]);
      const flooded = await sample();
      return {
        floodedCallVsFloor: percentile(flooded.calls, 0.99) / percentile(flooded.floors, 0.99),
        quietCallMedianMs: percentile(quiet.calls, 0.5),
        quietCallP99Ms: percentile(quiet.calls, 0.99),
        floodedCallMedianMs: percentile(flooded.calls, 0.5),
        floodedCallP99Ms: percentile(flooded.calls, 0.99),
        floodedCallWorstMs: Math.max(...flooded.calls),
      };
    } finally {
      range.close();
    }
  });

import { advise, spreadOf, UNCALIBRATED } from '#mechanics/calibration';
import { type Limits, NEW_WATCH, observe } from '#mechanics/drift';
import { airOf } from '#mechanics/flight';
import { Chance } from '../../apps/simulator/chance.ts';

const NOISE = 0.003;
const LOSS = 0.015;
const IRREGULAR = { chance: 0.01, mostLoss: 0.08 };
/** A launcher is set anew after this many throws, so that many baselines are tried. */
const THROWS_A_SETTING = 250;

/** A launcher set for any height of a table, whose referee measured it up to `offsetM` off 76 m. */
function launcher(seed: string, offsetM: number): (loss: number) => boolean {
  const chance = new Chance(seed);
  const air = airOf();
  const aim = advise(UNCALIBRATED, { heightM: chance.between(1.5, 3), distanceM: 76 }, air);
  const limits: Limits = {
    ...spreadOf(UNCALIBRATED, aim, air),
    toleranceM: 1,
    offsetM: chance.between(-offsetM, offsetM),
  };
  let watch = NEW_WATCH;
  return (loss) => {
    const slip = chance.happens(IRREGULAR.chance) ? chance.between(0, IRREGULAR.mostLoss) : 0;
    const quiet = watch.announcedM === null;
    watch = observe(watch, aim.speedMps * chance.around(1 - loss - slip, NOISE), limits).watch;
    return quiet && watch.announcedM !== null;
  };
}

/** How many throws each of some sudden losses of 1.5 % took to raise the alarm; Infinity beyond 50. */
export function throwsToCatch(losses: number): number[] {
  return Array.from({ length: losses }, (_, index) => {
    const raises = launcher(`loss ${index}`, 0);
    for (let sound = 0; sound < 10 + (index % 30); sound++) raises(0);
    for (let throws = 1; throws <= 50; throws++) if (raises(LOSS)) return throws;
    return Infinity;
  });
}

export function falseAlarms(throws: number, offsetM: number): number {
  let alarms = 0;
  for (let setting = 0; setting < throws / THROWS_A_SETTING; setting++) {
    const raises = launcher(`sound ${setting}`, offsetM);
    for (let thrown = 0; thrown < THROWS_A_SETTING; thrown++) if (raises(0)) alarms++;
  }
  return alarms;
}

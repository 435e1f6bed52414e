import type { RoundSetup } from '#contracts';
import { Refusal, type Phrase, type Values } from '#language';
import { launchersUsed, programmeOf } from './programmes.ts';
import { text } from './refusals.ts';

const MAX_TARGETS = 250;

/** Refuses a round that its programme or its range cannot run. */
export function checkSetup(setup: RoundSetup): void {
  const refuse = (phrase: Phrase, values?: Values): never => {
    throw new Refusal('invalid', phrase, values);
  };
  const { squad, teamSize, targets, shootOffFor } = programmeOf(setup);
  const count = setup.athletes.length;
  if (count < squad.min || count > squad.max)
    refuse(squad.max === 1 ? text.oneAthlete : text.squadSize, { ...squad, count });
  if (count % teamSize !== 0) refuse(text.pairs, { count });
  const launcher = Math.max(...launchersUsed(setup));
  if (launcher > setup.launcherCount) refuse(text.noSuchLauncher, { launcher, count: setup.launcherCount });
  if (targets > MAX_TARGETS) refuse(text.tooLong, { count: targets, max: MAX_TARGETS });
  if (setup.competition && setup.programme === 'training') refuse(text.trainingCompetes);
  if (shootOffFor > 0 && setup.athletes.some(({ makeUp }) => makeUp)) refuse(text.makeUpInFinal);
}

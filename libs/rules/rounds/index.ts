export { decide } from './decide.ts';
export { sha256 } from './draw.ts';
export { wordsOf } from './entry-words.ts';
export type { Command, EventOf, Opened, RoundEvent } from './events.ts';
export { evolve } from './evolve.ts';
export { launchersUsed, programmeOf, STATIONS } from './programmes.ts';
export { MAX_ENTRIES } from './read-record.ts';
export {
  fingerprintOf,
  nextEntry,
  publicKeyOf,
  RECORD_FORMAT,
  replay,
  signatureOf,
  type Entry,
} from './record.ts';
export { initialRound, unanswered, type Round } from './round.ts';
export { sequenceOf } from './sequence.ts';
export { checkSetup } from './setup.ts';
export { addResults, resultsOf, targetsOf } from './targets.ts';
export { nextThrowOf, phaseOf, turnOf, type NextThrow } from './turn.ts';
export { verifyRecord } from './verify.ts';
export { viewOf } from './view.ts';

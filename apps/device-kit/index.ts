export { checkLive } from './check-live.ts';
export { checkMessages, type Verdict } from './check.ts';
export { MAX_LOG_BYTES, readLog } from './log.ts';
export { record } from './record.ts';
export { replay } from './replay.ts';

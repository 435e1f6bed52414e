export { Bus, DEVICE_STREAM, FACT_STREAM, openBus, RANGES_CHANGED, type BusSettings } from './connection.ts';
export { OnDevice, OnFact, OnRoute, OnTick } from './decorators.ts';
export { factsIn } from './envelopes.ts';
export { Feeds } from './feed.ts';
export { Ledger, type AnyHeard, type Heard } from './ledger.ts';
export { createLog, nestLogger, type Logger } from './log.ts';
export { RangeState, type OwnedRange } from './range-state.ts';
export { startService } from './service.ts';
export { Work } from './work.ts';

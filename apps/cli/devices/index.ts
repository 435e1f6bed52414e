export { bridge } from './bridge.ts';
export { check, record, replay } from './kit.ts';
export { simulate } from './simulate.ts';

export * from './air.ts';
export { type Aerodynamics, MODEL_AERODYNAMICS } from './disc.ts';
export * from './fly.ts';
export * from './numbers.ts';
export * from './solve.ts';

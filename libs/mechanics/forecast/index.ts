export * from './due.ts';
export * from './event.ts';
export * from './swaps.ts';
export * from './use.ts';

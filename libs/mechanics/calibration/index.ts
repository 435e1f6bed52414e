export * from './correction.ts';
export * from './fit.ts';
export * from './model.ts';

export * from './catalogue.ts';
export * from './edition.ts';
export * from './layout.ts';
export * from './tolerances.ts';
export * from './words.ts';

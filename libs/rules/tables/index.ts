export * from './catalogue.ts';
export * from './draw.ts';
export * from './edition.ts';
export * from './layout.ts';
export * from './limits.ts';
export * from './revision.ts';
export * from './tolerances.ts';
export * from './words.ts';

export * from './track.ts';
export * from './trends.ts';

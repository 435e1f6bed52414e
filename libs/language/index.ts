export * from './phrase.ts';
export * from './refusal.ts';

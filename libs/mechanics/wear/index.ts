export * from './bearing.ts';
export * from './drive.ts';
export * from './margins.ts';
export * from './reference.ts';

export * from './cocking.ts';
export * from './reference.ts';
export * from './report.ts';
export * from './swing.ts';
export * from './tension.ts';

export type { Cell } from './cell.ts';
export { COLUMNS, type Column, optional } from './columns.ts';
export { MAX_SHEET_BYTES } from './limits.ts';
export { readSheet, type Row, type Sheet } from './read.ts';
export { fold } from './words.ts';
export { writeSheet } from './write.ts';

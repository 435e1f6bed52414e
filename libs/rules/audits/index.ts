export { type Followed, follow, throwsOf } from './follow.ts';
export { auditLayout, checkName, NO_LAYOUT, valueAt } from './layout.ts';
export {
  HOUSE_TOLERANCE_M,
  LAYOUT_ITEMS,
  LAYOUT_OPTIONS,
  LAYOUT_RULES,
  ruleInWords,
} from './layout-rules.ts';
export { type Label, TARGETS_EACH, type Throw } from './round.ts';
export { auditThrows } from './throws.ts';
export { AUDIT_SOURCES, auditWords, RELEASE_READINGS, summaryOf, VERDICTS } from './words.ts';

import type { ReactNode } from 'react';
import { VERDICTS } from '#rules/audits';
import { Badge, type Tone, useText } from '../../kit/index.ts';

import './audits.css';

type Verdict = keyof typeof VERDICTS;

export const TONES: Record<Verdict, Tone> = {
  pass: 'good',
  fail: 'critical',
  unfinished: 'unknown',
  incomplete: 'unknown',
};

export function VerdictBadge({ verdict }: { verdict: Verdict }): ReactNode {
  return <Badge tone={TONES[verdict]}>{useText()(VERDICTS[verdict])}</Badge>;
}

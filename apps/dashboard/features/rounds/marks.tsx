import type { ReactNode } from 'react';
import './marks.css';

interface Props {
  scores: readonly (readonly boolean[])[];
  /** How many throws to leave room for. */
  length: number;
  /** Counts from 1. */
  current?: number | undefined;
}

/** A row of throws in fives: a disc for a hit, a cross for a lost target. */
export function Marks({ scores, length, current }: Props): ReactNode {
  const inDigits = scores.map((hits) => hits.map(Number).join('')).join(' ');
  return (
    <span className="marks" role="img" aria-label={inDigits || '–'}>
      {Array.from({ length }, (_, index) => (
        <span key={index} className={index + 1 === current ? 'current' : undefined}>
          {scores[index]?.map((hit, part) => (
            <i key={part} className={hit ? 'hit' : 'lost'} />
          ))}
        </span>
      ))}
    </span>
  );
}

import type { ReactNode } from 'react';
import { store, useStore } from '../store.ts';
import { Notice, type Tone } from './badge.tsx';

const latest = store<{ message: string; tone: Tone } | null>(null);
let timer: ReturnType<typeof setTimeout> | undefined;

/** Shows the outcome of an action for a few seconds. */
export function toast(message: string, tone: Tone = 'good'): void {
  latest.set({ message, tone });
  clearTimeout(timer);
  timer = setTimeout(() => latest.set(null), tone === 'good' ? 4000 : 10_000);
}

export function Toasts(): ReactNode {
  const shown = useStore(latest);
  return (
    <div className="toasts screen-only" aria-live="polite">
      {shown && <Notice tone={shown.tone}>{shown.message}</Notice>}
    </div>
  );
}

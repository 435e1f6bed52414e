import { useEffect, useEffectEvent, useState } from 'react';
import { serverNow } from '../../kit/data/connection.ts';

export interface Playhead {
  /** The moment on the controls, in milliseconds. */
  at: number;
  /** While it plays: what to add to a moment to get its time by `performance.now()`. */
  playingOffset: number | undefined;
  moveTo: (at: number) => void;
  togglePlay: () => void;
}

/** A slider that is dragged moves many times a second; the range is read once it rests this long. */
const REST_MS = 200;

/** Moves away from `anchor`, the moment in the address, and calls `onRest` when it has a new one. */
export function usePlayhead(anchor: number, onRest: (at: number) => void): Playhead {
  const [moved, setMoved] = useState<{ from: number; at: number; playingOffset?: number }>();
  const own = moved?.from === anchor ? moved : undefined;
  const { at = anchor, playingOffset } = own ?? {};
  const moveTo = (moment: number): void => setMoved({ from: anchor, at: Math.min(moment, serverNow()) });

  const step = useEffectEvent(() => {
    if (playingOffset === undefined) {
      onRest(at);
      setMoved(undefined);
    } else {
      const next = Math.round(performance.now() - playingOffset);
      if (next < serverNow()) setMoved({ from: anchor, at: next, playingOffset });
      else moveTo(next);
    }
  });
  useEffect(() => {
    if (!own) return undefined;
    const timer = setTimeout(step, own.playingOffset === undefined ? REST_MS : 1000);
    return () => clearTimeout(timer);
  }, [own]);

  const togglePlay = (): void =>
    playingOffset === undefined
      ? setMoved({ from: anchor, at, playingOffset: performance.now() - at })
      : moveTo(at);
  return { at, playingOffset, moveTo, togglePlay };
}

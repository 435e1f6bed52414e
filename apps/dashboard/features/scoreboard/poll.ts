import { useEffect, useState } from 'react';
import type { ScoreboardView } from '#contracts';
import { api, ApiError } from '../../kit/index.ts';

const POLL_MS = 700;
/** A request that hangs must not leave old scores looking new. */
const OLD_AFTER_MS = 5000;

interface Board {
  view?: ScoreboardView;
  problem?: 'refused' | 'lost';
}

/** A television's link opens no socket: it may read this one route and nothing else. */
export function useScoreboard(range: string, secret: string): Board {
  const [board, setBoard] = useState<Board>({});
  useEffect(() => {
    let watching = true;
    const lost = (): void => setBoard((last) => ({ ...last, problem: 'lost' }));
    const poll = async (): Promise<void> => {
      const slow = setTimeout(lost, OLD_AFTER_MS);
      try {
        setBoard({ view: await api('getScoreboard', { range }, secret) });
      } catch (error) {
        const refused = error instanceof ApiError && [400, 401, 403, 404].includes(error.status);
        if (refused) setBoard({ problem: 'refused' });
        else lost();
        watching &&= !refused;
      }
      clearTimeout(slow);
      setTimeout(() => watching && void poll(), POLL_MS);
    };
    void poll();
    return () => {
      watching = false;
    };
  }, [range, secret]);
  return board;
}

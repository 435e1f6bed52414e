import { createContext, use } from 'react';
import type { Output } from '#contracts';
import type { MyRange } from './range.ts';

type Session = Output<'getSession'> & { ranges: MyRange[] };

export const SessionContext = createContext<Session | null>(null);

/** Who is signed in, and the ranges they may see. */
export function useSession(): Session {
  const session = use(SessionContext);
  if (!session) throw new Error('useSession needs a page behind the sign-in');
  return session;
}

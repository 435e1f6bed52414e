import { useEffect, useEffectEvent, type ReactNode } from 'react';
import { accessInDoubt } from '../kit/data/api.ts';
import { SessionContext } from '../kit/data/session.ts';
import { Loaded, useQuery } from '../kit/index.ts';
import { Entrance, SignIn } from './sign-in.tsx';

/** Shows its children to someone who is signed in. Anyone else signs in here, and keeps their address. */
export function Gate({ children }: { children: ReactNode }): ReactNode {
  const session = useQuery('getSession', {});
  const signedOut = session.error?.status === 401;
  const ranges = useQuery('listRanges', session.data && !signedOut ? {} : null);
  const check = useEffectEvent(() => {
    if (signedOut) return;
    session.refresh();
    ranges.refresh();
  });
  useEffect(() => accessInDoubt.listen(() => check()), []);

  if (signedOut) return <SignIn />;
  if (session.data && ranges.data) {
    return <SessionContext value={{ ...session.data, ranges: ranges.data.items }}>{children}</SessionContext>;
  }
  return (
    <Entrance>
      <Loaded<unknown> query={session.data ? ranges : session}>{() => null}</Loaded>
    </Entrance>
  );
}

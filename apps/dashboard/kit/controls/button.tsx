import { useState, type ComponentProps, type ReactNode } from 'react';
import { Link } from 'wouter';
import { messageOf } from '../data/api.ts';
import { toast } from '../display/toast.tsx';
import { useShortcut } from './shortcut.ts';

export interface Look {
  /** `primary` is the one next step; `danger` is filled red, for STOP and what cannot be undone. */
  kind?: 'primary' | 'danger' | 'quiet';
  /** `large` is for a referee's thumb. */
  size?: 'large';
  className?: string;
}

const classOf = ({ kind, size, className }: Look): string =>
  ['button', kind, size, className].filter(Boolean).join(' ');

interface Props extends Look, Omit<ComponentProps<'button'>, 'onClick'> {
  /** If this returns a promise, the button is busy until it settles, and shows its error. */
  onClick?: () => unknown;
  /** A key that presses the button. It is shown on it. */
  shortcut?: string;
}

export function Button({ kind, size, className, onClick, shortcut, children, ...rest }: Props): ReactNode {
  const [busy, setBusy] = useState(false);
  const press = (): void => {
    const result = busy ? undefined : onClick?.();
    if (!(result instanceof Promise)) return;
    setBusy(true);
    void result.catch((error: unknown) => toast(messageOf(error), 'critical')).finally(() => setBusy(false));
  };
  useShortcut(rest.disabled ? undefined : shortcut, press);
  return (
    <button
      type="button"
      className={classOf({ kind, size, className })}
      aria-busy={busy}
      aria-keyshortcuts={shortcut}
      onClick={press}
      {...rest}
    >
      {children}
      {shortcut && <kbd aria-hidden>{shortcut === 'Escape' ? 'Esc' : shortcut}</kbd>}
    </button>
  );
}

/** A link to another page that looks like a button. */
export function ButtonLink({
  href,
  children,
  ...look
}: Look & { href: string; children: ReactNode }): ReactNode {
  return (
    <Link href={href} className={classOf(look)}>
      {children}
    </Link>
  );
}

import { useEffect, useEffectEvent } from 'react';

const TYPING = 'input:not([type=checkbox], [type=radio], [type=range]), textarea, select, dialog';

/**
 * Calls `onPress` when `key` (a KeyboardEvent key, in either case) is pressed, except while the person
 * types or is in a dialog. A held key counts once. With `key` undefined it does nothing.
 */
export function useShortcut(key: string | undefined, onPress: () => void): void {
  const pressed = useEffectEvent(onPress);
  useEffect(() => {
    if (!key) return undefined;
    const listener = (event: KeyboardEvent): void => {
      if (event.repeat || event.ctrlKey || event.metaKey || event.altKey) return;
      if (event.target instanceof Element && event.target.closest(TYPING)) return;
      if (event.key.toLowerCase() !== key.toLowerCase()) return;
      event.preventDefault();
      pressed();
    };
    addEventListener('keydown', listener);
    return () => removeEventListener('keydown', listener);
  }, [key]);
}

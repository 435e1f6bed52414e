import { useCallback } from 'react';
import { say, type Language, type Phrase, type Values } from '#language';
import { language } from './preferences.ts';
import { useStore } from './store.ts';

/** A phrase, or a string that is shown as it is. */
export type Text = Phrase | string;

export const useLanguage = (): Language => useStore(language);

/** `const t = useText()`, then `t(text.short, { launcher: 7 })`. */
export function useText(): (text: Text, values?: Values) => string {
  const reader = useLanguage();
  return useCallback(
    (text, values) => (typeof text === 'string' ? text : say(reader, text, values)),
    [reader],
  );
}

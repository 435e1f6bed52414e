export const LANGUAGES = ['en', 'es', 'it'] as const;
export type Language = (typeof LANGUAGES)[number];

/** One text in every language. `{name}` marks a value. Spanish and Italian are model-made. */
export type Phrase = Readonly<Record<Language, string>>;
export type Values = Readonly<Record<string, string | number | Phrase>>;

export const LOCALES: Record<Language, string> = { en: 'en-GB', es: 'es-ES', it: 'it-IT' };

/** Declares the texts of one feature. A missing language is a type error. */
export function phrases<Key extends string>(texts: Record<Key, Phrase>): Record<Key, Phrase> {
  return texts;
}

const numberFormats: Partial<Record<Language, Intl.NumberFormat>> = {};

function spoken(language: Language, value: string | number | Phrase): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'object') return value[language];
  numberFormats[language] ??= new Intl.NumberFormat(LOCALES[language], {
    maximumFractionDigits: 2,
    signDisplay: 'negative',
  });
  return numberFormats[language].format(value);
}

/** The phrase in one language. Numbers take the local form, with at most two decimals. */
export function say(language: Language, phrase: Phrase, values: Values = {}): string {
  return phrase[language].replace(/\{(\w+)\}/g, (mark, name: string) => {
    const value = Object.hasOwn(values, name) ? values[name] : undefined;
    return value === undefined ? mark : spoken(language, value);
  });
}

/** The phrase with its values filled in, for a text whose reader is not known yet. */
export function fill(phrase: Phrase, values: Values): Phrase {
  return { en: say('en', phrase, values), es: say('es', phrase, values), it: say('it', phrase, values) };
}

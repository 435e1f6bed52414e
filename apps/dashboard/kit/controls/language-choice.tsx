import type { ReactNode } from 'react';
import { LANGUAGES, phrases } from '#language';
import { language } from '../preferences.ts';
import { useLanguage } from '../text.ts';
import { Choice } from './fields.tsx';

const text = phrases({
  language: { en: 'Language', es: 'Idioma', it: 'Lingua' },
  modelMade: {
    en: 'The Spanish and Italian translations are model-made.',
    es: 'Las traducciones al español y al italiano están hechas por un modelo de IA.',
    it: 'Le traduzioni in spagnolo e in italiano sono fatte da un modello di IA.',
  },
});

const NAMES: Record<string, string> = { en: 'English', es: 'Español', it: 'Italiano' };

export function LanguageChoice(): ReactNode {
  return (
    <Choice
      label={text.language}
      hint={text.modelMade}
      options={LANGUAGES.map((value) => ({ value, label: NAMES[value] ?? value }))}
      value={useLanguage()}
      onChange={language.set}
    />
  );
}

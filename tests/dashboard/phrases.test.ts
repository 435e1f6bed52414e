import { readdirSync, readFileSync } from 'node:fs';
import { parseSync, Visitor } from 'vite';
import { describe, expect, it } from 'vitest';
import { routes } from '#contracts';
import { deedOf } from '../../apps/dashboard/features/people/deeds.ts';

/** Units, file formats and names, which are the same in every language. */
const UNIVERSAL = /\b(Fossat|STOP|CSV|Excel|PDF|NATS|MQTT|YAML|JSON|rpm|hPa|kWh|rad|min)\b/g;
const READ_ALOUD = new Set(['label', 'title', 'lead', 'hint', 'submit', 'placeholder', 'aria-label', 'alt']);

const marksOf = (text: string) => [...new Set(text.match(/\{\w+\}/g))].toSorted().join(' ');
const hasWords = (text: string) => /\p{L}{3}/u.test(text.replace(UNIVERSAL, ''));

/** The phrases of a source file, and whatever in it would leave a reader without a text. */
function review(file: string, source: string) {
  const problems: string[] = [];
  let phrases = 0;
  new Visitor({
    ObjectExpression({ properties }) {
      const { en, es, it } = Object.fromEntries(
        properties.map(({ key, value }) => [key?.name, value?.value]),
      );
      if (typeof en !== 'string') return;
      phrases++;
      for (const [language, text] of Object.entries({ es, it })) {
        if (!text?.trim() && en !== '') problems.push(`${file}: "${en}" has no ${language}`);
        else if (marksOf(text) !== marksOf(en))
          problems.push(`${file}: "${en}" has other values in ${language}`);
        else if (text === en && en.split(/\p{L}{3,} /u).length > 3)
          problems.push(`${file}: "${en}" is English in ${language}`);
      }
    },
    JSXText({ value }) {
      if (hasWords(value)) problems.push(`${file}: "${value.trim()}" is not a phrase`);
    },
    JSXAttribute({ name, value }) {
      if (READ_ALOUD.has(name.name) && typeof value?.value === 'string' && hasWords(value.value))
        problems.push(`${file}: "${value.value}" is not a phrase`);
    },
  }).visit(parseSync(file, source).program);
  return { phrases, problems };
}

describe('the texts that people read', () => {
  it('are all in English, Spanish and Italian, with the same values in each', () => {
    const reviews = ['apps', 'libs']
      .flatMap((root) =>
        readdirSync(root, { recursive: true, encoding: 'utf8' }).map((file) => `${root}/${file}`),
      )
      .filter((file) => /(?<!\.test)\.tsx?$/.test(file) && !file.includes('/generated/'))
      .map((file) => review(file, readFileSync(file, 'utf8')));
    expect(reviews.flatMap(({ problems }) => problems)).toEqual([]);
    expect(reviews.reduce((sum, { phrases }) => sum + phrases, 0)).toBeGreaterThan(300);
  });

  it.each([
    [`({ en: 'Hit', es: 'Acierto', it: ' ' })`, 'has no it'],
    [`({ en: 'Launcher {n}', es: 'Máquina {m}', it: 'Macchina {n}' })`, 'has other values in es'],
    [`({ en: 'Check the spring now', es: 'Check the spring now', it: 'Controlla' })`, 'is English in es'],
    ['<p>Ready</p>', 'is not a phrase'],
    ['<Card title="Alarms" />', 'is not a phrase'],
  ])('would not pass with %s', (source, problem) => {
    expect(review('sample.tsx', source).problems).toEqual([expect.stringContaining(problem)]);
  });

  it('name every action on a range in "Who did what"', () => {
    const actions = Object.entries(routes).filter(([, { http }]) => /^(POST|PUT|DELETE) \/ranges/.test(http));
    expect(actions.map(([name]) => name).filter((name) => deedOf(name) === name)).toEqual([]);
  });
});

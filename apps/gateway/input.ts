import type { Request } from 'express';
import { z } from 'zod';
import { describeIssues, nestsDeeper, type Route } from '#contracts';
import { phrases, Refusal } from '#language';
import { languageOf } from './http.ts';

const MAX_NESTING = 16;

const text = phrases({
  notAnObject: {
    en: 'Send a JSON object, with Content-Type: application/json.',
    es: 'Envíe un objeto JSON, con Content-Type: application/json.',
    it: 'Invia un oggetto JSON, con Content-Type: application/json.',
  },
  tooDeep: {
    en: 'The request is nested deeper than {levels} levels.',
    es: 'La petición tiene más de {levels} niveles.',
    it: 'La richiesta ha più di {levels} livelli.',
  },
});

const zodWords = { en: z.locales.en(), es: z.locales.es(), it: z.locales.it() };

/** The path, query and body of a request as the route's one input. The path wins, as permission rests on it. */
export function readInput(request: Request, route: Route, overrides: object = {}): Record<string, unknown> {
  const unread = request.body === undefined && Number(request.headers['content-length'] ?? 0) > 0;
  if (unread || Array.isArray(request.body)) throw new Refusal('invalid', text.notAnObject);
  if (nestsDeeper(request.body, MAX_NESTING))
    throw new Refusal('invalid', text.tooDeep, { levels: MAX_NESTING });

  const given: unknown = { ...request.query, ...request.body, ...request.params, ...overrides };
  const parsed = route.input.safeParse(given, { error: zodWords[languageOf(request)].localeError });
  if (parsed.success) return parsed.data;
  const inPath = parsed.error.issues.some(({ path }) => Object.hasOwn(request.params, path[0] ?? ''));
  throw new Refusal(inPath && request.method === 'GET' ? 'missing' : 'invalid', '{issues}', {
    issues: describeIssues(parsed.error),
  });
}

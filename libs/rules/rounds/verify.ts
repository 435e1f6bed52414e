import { z } from 'zod';
import { describeIssues, Time, type RecordVerdict } from '#contracts';
import { phrases, Refusal, say, type Language, type Phrase, type Values } from '#language';
import { decide } from './decide.ts';
import { sha256 } from './draw.ts';
import { causeOf, Opened, RoundEvent } from './events.ts';
import { evolve } from './evolve.ts';
import { canonical, fingerprintOf, hashOf, isSigned } from './record.ts';
import { readRecord, type StoredRecord } from './read-record.ts';
import { initialRound, type Round } from './round.ts';
import { checkSetup } from './setup.ts';
import { viewOf } from './view.ts';

const text = phrases({
  outOfPlace: {
    en: 'Entry {entry} is numbered {n}: an entry was dropped, added or moved.',
    es: 'La entrada {entry} lleva el número {n}: se quitó, añadió o movió una entrada.',
    it: 'La voce {entry} porta il numero {n}: una voce è stata tolta, aggiunta o spostata.',
  },
  changed: {
    en: 'Entry {entry} does not match its hash: it, or the entry before it, was changed.',
    es: 'La entrada {entry} no coincide con su hash: se cambió ella o la anterior.',
    it: 'La voce {entry} non corrisponde al suo hash: è stata modificata essa o la precedente.',
  },
  malformed: {
    en: 'Entry {entry} is not one that a round can have ({cause}).',
    es: 'La entrada {entry} no es propia de una serie ({cause}).',
    it: 'La voce {entry} non è propria di una serie ({cause}).',
  },
  unsigned: {
    en: 'The signature does not match the last entry and the key in the first.',
    es: 'La firma no corresponde a la última entrada y a la clave de la primera.',
    it: "La firma non corrisponde all'ultima voce e alla chiave della prima.",
  },
  unclosed: {
    en: 'The record does not end with the close of the round: entries are missing.',
    es: 'El registro no termina con el cierre de la serie: faltan entradas.',
    it: 'Il registro non termina con la chiusura della serie: mancano delle voci.',
  },
  otherSeed: {
    en: 'The seed revealed at the end is not the one whose hash was published at the start.',
    es: 'La semilla revelada al final no es aquella cuyo hash se publicó al principio.',
    it: "Il seme rivelato alla fine non è quello il cui hash fu pubblicato all'inizio.",
  },
  againstRules: {
    en: 'Entry {entry} is against the rules at that point: {cause}',
    es: 'La entrada {entry} va contra las reglas en ese momento: {cause}',
    it: 'La voce {entry} è contro le regole in quel momento: {cause}',
  },
  notDrawn: {
    en: 'Entry {entry} is not what the seed and the rules give: {expected}',
    es: 'La entrada {entry} no es lo que dan la semilla y las reglas: {expected}',
    it: 'La voce {entry} non è ciò che danno il seme e le regole: {expected}',
  },
});

/** The first thing wrong with a record. What follows it proves nothing either way. */
class Flaw extends Error {
  constructor(
    readonly entry: number | null,
    readonly phrase: Phrase,
    readonly values: Values = {},
  ) {
    super(phrase.en);
  }
}

const Stamp = z.looseObject({
  n: z.int(),
  at: Time,
  actor: z.string().nullable(),
  event: z.unknown(),
  hash: z.string(),
});
type Stamp = z.infer<typeof Stamp>;

function parsed<Value>(schema: z.ZodType<Value>, value: unknown, entry: number): Value {
  const result = schema.safeParse(value);
  if (!result.success) throw new Flaw(entry, text.malformed, { cause: describeIssues(result.error) });
  return result.data;
}

function chainOf({ entries }: StoredRecord): Stamp[] {
  let previous: string | undefined;
  return entries.map((entry, index) => {
    const stamp = parsed(Stamp, entry, index + 1);
    const { hash, ...content } = entry as Stamp;
    if (stamp.n !== index + 1) throw new Flaw(index + 1, text.outOfPlace, { n: String(stamp.n) });
    if (hash !== hashOf(previous, content)) throw new Flaw(stamp.n, text.changed);
    previous = hash;
    return stamp;
  });
}

function byTheRules<Result>(entry: number, step: () => Result): Result {
  try {
    return step();
  } catch (error) {
    throw error instanceof Refusal ? new Flaw(entry, text.againstRules, { cause: error.phrase }) : error;
  }
}

/** Plays the round again: each entry must be just what the engine decides at that point. */
function playAgain(record: StoredRecord): { round: Round; lastHash: string } {
  const [first, ...rest] = chainOf(record);
  const last = rest.at(-1);
  const close = last && parsed(RoundEvent, last.event, last.n);
  if (!first || !last || !close || !('seed' in close)) throw new Flaw(null, text.unclosed);
  const opened = parsed(Opened, first.event, 1);
  if (!isSigned(last.hash, record.signature, opened.publicKey)) throw new Flaw(null, text.unsigned);
  if (sha256(close.seed) !== opened.commitment) throw new Flaw(last.n, text.otherSeed);
  byTheRules(1, () => checkSetup(opened.setup));

  let round = initialRound(opened, close.seed, Date.parse(first.at));
  for (const { n, at, event: stored } of rest) {
    const event = parsed(RoundEvent, stored, n);
    const expected = canonical(byTheRules(n, () => decide(round, causeOf(event), Date.parse(at))));
    if (expected !== canonical(stored)) throw new Flaw(n, text.notDrawn, { expected });
    round = evolve(round, event, Date.parse(at));
  }
  return { round, lastHash: last.hash };
}

/** Checks the file of a record, with no server. A file that is not a record at all is refused. */
export function verifyRecord(file: Uint8Array, language: Language): RecordVerdict {
  const record = readRecord(file);
  try {
    const { round, lastHash } = playAgain(record);
    const view = viewOf(round, lastHash, round.openedAt);
    const { publicKey } = round.opened;
    return { verdict: 'pass', findings: [], fingerprint: fingerprintOf(lastHash), publicKey, round: view };
  } catch (error) {
    if (!(error instanceof Flaw)) throw error;
    const { entry, phrase, values } = error;
    const message = say(language, phrase, { entry: String(entry), ...values });
    return {
      verdict: 'fail',
      findings: [{ entry, message }],
      fingerprint: null,
      publicKey: null,
      round: null,
    };
  }
}

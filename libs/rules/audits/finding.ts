import type { ThrowFinding } from '#contracts';
import { fill, type Phrase, phrases, type Values } from '#language';

export const text = phrases({
  at: {
    en: 'Round {round}, athlete {athlete}, station {station}: {what}',
    es: 'Serie {round}, atleta {athlete}, puesto {station}: {what}',
    it: 'Serie {round}, atleta {athlete}, pedana {station}: {what}',
  },
  distribution: {
    en: '{cause}. The left launcher threw {left}, the centre {centre} and the right {right}; the rule is 2, 1 and 2.',
    es: '{cause}. La máquina izquierda lanzó {left}, la central {centre} y la derecha {right}; la regla es 2, 1 y 2.',
    it: '{cause}. La macchina di sinistra ne ha lanciati {left}, la centrale {centre} e quella di destra {right}; la regola è 2, 1 e 2.',
  },
  noCentre: { en: 'no centre target', es: 'ningún plato central', it: 'nessun piattello centrale' },
  tooMany: {
    en: '{count} scored targets instead of 5 (a NO TARGET must be marked as one)',
    es: '{count} platos válidos en vez de 5 (un plato nulo debe constar como tal)',
    it: '{count} piattelli validi invece di 5 (un piattello nullo va segnato come tale)',
  },
  oneTooOften: {
    en: 'too many from launcher {launcher}',
    es: 'demasiados de la máquina {launcher}',
    it: 'troppi dalla macchina {launcher}',
  },
  wrongGroup: {
    en: 'launcher {launcher} is of group {group}, and its target was scored (row {row}).',
    es: 'la máquina {launcher} es del grupo {group} y su plato se puntuó (fila {row}).',
    it: 'la macchina {launcher} è del gruppo {group} e il suo piattello è stato conteggiato (riga {row}).',
  },
  voidedGroup: {
    en: 'launcher {launcher} is of group {group}; its target was rightly a NO TARGET (row {row}).',
    es: 'la máquina {launcher} es del grupo {group}; su plato fue nulo, como corresponde (fila {row}).',
    it: 'la macchina {launcher} è del gruppo {group}; il suo piattello è stato giustamente annullato (riga {row}).',
  },
  wrongRepeat: {
    en: 'a NO TARGET from launcher {owed} was repeated from launcher {launcher}, not from the same one (row {row}).',
    es: 'un plato nulo de la máquina {owed} se repitió desde la máquina {launcher}, no desde la misma (fila {row}).',
    it: 'un piattello nullo della macchina {owed} è stato ripetuto dalla macchina {launcher}, non dalla stessa (riga {row}).',
  },
  notRepeated: {
    en: 'a NO TARGET from launcher {launcher} was not repeated (row {row}).',
    es: 'un plato nulo de la máquina {launcher} no se repitió (fila {row}).',
    it: 'un piattello nullo della macchina {launcher} non è stato ripetuto (riga {row}).',
  },
  rotation: {
    en: 'a target was due here, but the next is on station {other} (row {row}).',
    es: 'aquí tocaba un plato, pero el siguiente es en el puesto {other} (fila {row}).',
    it: 'qui spettava un piattello, ma il successivo è in pedana {other} (riga {row}).',
  },
  unfinished: {
    en: 'Round {round} is unfinished: it has {count} of {due} targets.',
    es: 'La serie {round} está sin terminar: tiene {count} de {due} platos.',
    it: 'La serie {round} non è terminata: ha {count} piattelli su {due}.',
  },
  leftEarly: {
    en: 'Round {round} is unfinished for athlete {athlete}, who has {count} of 25 targets.',
    es: 'La serie {round} está sin terminar para el atleta {athlete}, que tiene {count} de 25 platos.',
    it: "La serie {round} non è terminata per l'atleta {athlete}, che ha {count} piattelli su 25.",
  },
});

/** A finding before it is put into words, which is done only for those that are listed. */
export interface Found extends Partial<Omit<ThrowFinding, 'message'>> {
  kind: ThrowFinding['kind'];
  phrase: Phrase;
  values: Values;
  note?: boolean;
}

export function inWords({
  kind,
  round = null,
  athlete = null,
  station = null,
  phrase,
  values,
}: Found): ThrowFinding {
  const place = { round: String(round), athlete: String(athlete), station: String(station) };
  const what = fill(phrase, { ...place, ...values });
  return {
    kind,
    round,
    athlete,
    station,
    message: station === null ? what : fill(text.at, { ...place, what }),
  };
}

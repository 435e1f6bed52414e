import { fill, phrases, type Phrase } from '#language';
import { REASON_WORDS, RELEASE_WORDS, RESULT_WORDS, STOP_WORDS } from '#rules/round-words';
import type { Opened, RoundEvent } from './events.ts';

const text = phrases({
  opened: {
    en: 'Round opened. Hash of the seed: {commitment}',
    es: 'Serie abierta. Hash de la semilla: {commitment}',
    it: 'Serie aperta. Hash del seme: {commitment}',
  },
  begun: {
    en: 'Value added to the draw: {value}',
    es: 'Valor añadido al sorteo: {value}',
    it: 'Valore aggiunto al sorteggio: {value}',
  },
  released: {
    en: 'Athlete {athlete} called on station {station}: launcher {launchers}',
    es: 'El atleta {athlete} pidió en el puesto {station}: máquina {launchers}',
    it: "L'atleta {athlete} ha chiamato dalla pedana {station}: macchina {launchers}",
  },
  recovered: {
    en: 'Launcher {launchers} threw for athlete {athlete} on station {station} just before a restart',
    es: 'La máquina {launchers} lanzó para el atleta {athlete} en el puesto {station} justo antes de un reinicio',
    it: "La macchina {launchers} ha lanciato per l'atleta {athlete} dalla pedana {station} appena prima di un riavvio",
  },
  shown: {
    en: 'Target shown from launcher {launcher}',
    es: 'Plato mostrado de la máquina {launcher}',
    it: 'Piattello mostrato dalla macchina {launcher}',
  },
  'showing-skipped': { en: 'Showing declined', es: 'Muestra omitida', it: 'Presentazione saltata' },
  answered: { en: 'Release {state}', es: 'Lanzamiento {state}', it: 'Sgancio {state}' },
  'no-target-declared': { en: 'NO TARGET: {reason}', es: 'NO TARGET: {reason}', it: 'NO TARGET: {reason}' },
  repeated: { en: 'Malfunction: repeated', es: 'Interrupción: se repite', it: 'Inceppamento: si ripete' },
  lostByMalfunction: {
    en: 'A further malfunction: lost',
    es: 'Otra interrupción: cero',
    it: 'Ulteriore inceppamento: zero',
  },
  warned: {
    en: 'Athlete {athlete} warned for time',
    es: 'Atleta {athlete} advertido por tiempo',
    it: 'Atleta {athlete} ammonito per il tempo',
  },
  lostOnTime: {
    en: 'Athlete {athlete} loses the target on time',
    es: 'El atleta {athlete} pierde el plato por tiempo',
    it: "L'atleta {athlete} perde il piattello per il tempo",
  },
  'marked-absent': {
    en: 'Athlete {athlete} absent',
    es: 'Atleta {athlete} ausente',
    it: 'Atleta {athlete} assente',
  },
  withdrawn: {
    en: 'Athlete {athlete} withdrawn',
    es: 'Atleta {athlete} retirado',
    it: 'Atleta {athlete} ritirato',
  },
  corrected: {
    en: 'Target {number} of athlete {athlete} corrected: {hits}. {reason}',
    es: 'Plato {number} del atleta {athlete} corregido: {hits}. {reason}',
    it: "Piattello {number} dell'atleta {athlete} corretto: {hits}. {reason}",
  },
  undone: { en: 'Decision undone', es: 'Decisión deshecha', it: 'Decisione annullata' },
  readied: { en: 'READY after the pause', es: 'READY tras la pausa', it: 'READY dopo la pausa' },
  resumed: { en: 'Resumed', es: 'Reanudada', it: 'Ripresa' },
  'uncalled-noted': {
    en: 'Launcher {launcher} threw without a command',
    es: 'La máquina {launcher} lanzó sin orden',
    it: 'La macchina {launcher} ha lanciato senza comando',
  },
  finished: {
    en: 'Round finished. Seed: {seed}',
    es: 'Serie terminada. Semilla: {seed}',
    it: 'Serie terminata. Seme: {seed}',
  },
  abandoned: {
    en: 'Round abandoned: {reason}. Seed: {seed}',
    es: 'Serie abandonada: {reason}. Semilla: {seed}',
    it: 'Serie abbandonata: {reason}. Seme: {seed}',
  },
  two: { en: '{first}, {second}', es: '{first}, {second}', it: '{first}, {second}' },
});

const hitsInWords = (hits: boolean[]): Phrase =>
  hits
    .map((hit) => RESULT_WORDS[hit ? 'hit' : 'lost'])
    .reduce((first, second) => fill(text.two, { first, second }));

/** One entry of a record, for a person. */
export function wordsOf(event: Opened | RoundEvent): Phrase {
  switch (event.type) {
    case 'opened':
      return fill(text.opened, { commitment: event.commitment });
    case 'released': {
      const { athlete, station } = event.turn;
      const launchers = event.releases.map(({ launcher }) => launcher).join(' + ');
      return fill(event.calledAt ? text.released : text.recovered, { athlete, station, launchers });
    }
    case 'shown':
      return fill(text.shown, event.release);
    case 'answered':
      return fill(text.answered, { state: RELEASE_WORDS[event.state] });
    case 'scored':
      return hitsInWords(event.hits);
    case 'no-target-declared':
      return fill(text[event.type], { reason: REASON_WORDS[event.reason] });
    case 'malfunctioned':
      return event.lost ? text.lostByMalfunction : text.repeated;
    case 'timed-out':
      return fill(event.lost ? text.lostOnTime : text.warned, { athlete: event.turn.athlete });
    case 'corrected':
      return fill(text.corrected, { ...event, hits: hitsInWords(event.hits) });
    case 'stopped':
      return STOP_WORDS[event.cause];
    default:
      return fill(text[event.type], event);
  }
}

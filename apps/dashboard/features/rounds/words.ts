import type { RoundPhase, RoundResult, RoundView, TargetDirection } from '#contracts';
import { phrases, type Phrase } from '#language';
import { CARD_WORDS, PROGRAMME_WORDS } from '#rules/round-words';
import type { Text } from '../../kit/index.ts';

export const PHASE_WORDS: Record<RoundPhase, Phrase> = {
  committed: { en: 'Waiting to begin', es: 'A la espera de empezar', it: 'In attesa di iniziare' },
  calling: { en: 'Waiting for the call', es: 'Esperando la voz', it: 'In attesa della chiamata' },
  releasing: { en: 'Releasing', es: 'Lanzando', it: 'Sgancio in corso' },
  deciding: { en: 'Waiting for the referee', es: 'Esperando al árbitro', it: "In attesa dell'arbitro" },
  paused: { en: 'Scoreboard pause', es: 'Pausa para el marcador', it: 'Pausa per il tabellone' },
  showing: { en: 'Showing targets', es: 'Mostrando platos', it: 'Presentazione dei piattelli' },
  complete: { en: 'All targets shot', es: 'Todos los platos tirados', it: 'Tutti i piattelli sparati' },
  finished: { en: 'Finished', es: 'Terminada', it: 'Terminata' },
  abandoned: { en: 'Abandoned', es: 'Abandonada', it: 'Abbandonata' },
};

export const DIRECTION_WORDS: Record<TargetDirection, Phrase> = {
  left: { en: 'Left', es: 'Izquierda', it: 'Sinistra' },
  centre: { en: 'Centre', es: 'Centro', it: 'Centro' },
  right: { en: 'Right', es: 'Derecha', it: 'Destra' },
};

export const CLASS_WORDS: Partial<Record<RoundResult['value'], Phrase>> = {
  ...DIRECTION_WORDS,
  low: { en: 'Under 2 m', es: 'Menos de 2 m', it: 'Sotto 2 m' },
  middle: { en: '2 to 2.6 m', es: 'De 2 a 2,6 m', it: 'Da 2 a 2,6 m' },
  high: { en: 'From 2.6 m', es: 'Desde 2,6 m', it: 'Da 2,6 m' },
};

export const common = phrases({
  programme: { en: 'Programme', es: 'Programa', it: 'Programma' },
  squad: { en: 'Squad', es: 'Escuadra', it: 'Batteria' },
  athletes: { en: 'Athletes', es: 'Atletas', it: 'Atleti' },
  athleteN: { en: 'Athlete {n}', es: 'Atleta {n}', it: 'Atleta {n}' },
  reason: { en: 'Reason', es: 'Motivo', it: 'Motivo' },
  result: { en: 'Result', es: 'Resultado', it: 'Risultato' },
  target: { en: 'Target', es: 'Plato', it: 'Piattello' },
  underStop: { en: 'Under STOP', es: 'En STOP', it: 'In STOP' },
  monitor: { en: 'Monitor', es: 'Supervisión', it: 'Monitoraggio' },
  noRound: { en: 'No round yet', es: 'Aún no hay ninguna serie', it: 'Ancora nessuna serie' },
  howToStart: {
    en: "Switch the range to control mode, then start a round on the referee's console.",
    es: 'Pase el campo a modo control y abra una serie en la consola del árbitro.',
    it: "Passare il campo in modalità controllo e aprire una serie dalla console dell'arbitro.",
  },
});

/** Such as "Trap · Competition · Squad 3". */
export function headingOf(
  { programme, competition, squad }: Pick<RoundView, 'programme' | 'squad'> & { competition?: boolean },
  t: (text: Text) => string,
): string {
  return [t(PROGRAMME_WORDS[programme]), competition && t(CARD_WORDS.competition), squad]
    .filter(Boolean)
    .join(' · ');
}

// The names of a round's parts, for screens and paper alike. Unlike the engine, this runs in a browser.
import type { ProgrammeName, ReleaseState, RoundTarget, ScoreLine, StopCause } from '#contracts';
import { phrases, type Phrase } from '#language';

export const PROGRAMME_WORDS: Record<ProgrammeName, Phrase> = {
  trap: { en: 'Trap', es: 'Foso Olímpico', it: 'Fossa Olimpica' },
  'double-trap': { en: 'Double Trap', es: 'Doble Trap', it: 'Double Trap' },
  'universal-trench': { en: 'Universal Trench', es: 'Foso Universal', it: 'Fossa Universale' },
  final: { en: 'Final', es: 'Final', it: 'Finale' },
  'mixed-final': { en: 'Mixed-team final', es: 'Final por equipos mixtos', it: 'Finale a squadre miste' },
  'shoot-off': { en: 'Shoot-off', es: 'Desempate', it: 'Spareggio' },
  training: { en: 'Training', es: 'Entrenamiento', it: 'Allenamento' },
};

export const RESULT_WORDS: Record<NonNullable<RoundTarget['result']>, Phrase> = {
  hit: { en: 'Hit', es: 'Roto', it: 'Colpito' },
  lost: { en: 'Lost', es: 'Cero', it: 'Zero' },
  'no-target': { en: 'NO TARGET', es: 'NO TARGET', it: 'NO TARGET' },
  unscored: { en: 'Not scored', es: 'Sin puntuar', it: 'Senza punteggio' },
};

export const REASON_WORDS: Record<NonNullable<RoundTarget['reason']>, Phrase> = {
  broken: { en: 'broken', es: 'salió roto', it: 'uscito rotto' },
  irregular: { en: 'irregular', es: 'irregular', it: 'irregolare' },
  'wrong-group': { en: 'wrong group', es: 'grupo equivocado', it: 'gruppo sbagliato' },
  'out-of-turn': { en: 'out of turn', es: 'fuera de turno', it: 'fuori turno' },
  disturbance: { en: 'disturbance', es: 'molestia', it: 'disturbo' },
  'not-released': { en: 'not released', es: 'no salió', it: 'non sganciato' },
  other: { en: 'other', es: 'otro motivo', it: 'altro' },
  malfunction: { en: 'malfunction', es: 'interrupción', it: 'inceppamento' },
  overtime: { en: 'over time', es: 'fuera de tiempo', it: 'fuori tempo' },
};

export const RELEASE_WORDS: Record<ReleaseState, Phrase> = {
  sent: { en: 'sent', es: 'enviado', it: 'inviato' },
  confirmed: { en: 'confirmed', es: 'confirmado', it: 'confermato' },
  refused: { en: 'refused', es: 'rechazado', it: 'rifiutato' },
  expired: { en: 'expired', es: 'caducado', it: 'scaduto' },
};

export const STATUS_WORDS: Record<Exclude<ScoreLine['status'], 'shooting' | 'done'>, Phrase> = {
  eliminated: { en: 'eliminated', es: 'eliminado', it: 'eliminato' },
  absent: { en: 'absent', es: 'ausente', it: 'assente' },
  withdrawn: { en: 'withdrawn', es: 'retirado', it: 'ritirato' },
};

export const STOP_WORDS: Record<StopCause, Phrase> = {
  person: { en: 'STOP was called.', es: 'Se ha ordenado STOP.', it: 'È stato dato lo STOP.' },
  door: {
    en: 'STOP: the pit door opened during the round.',
    es: 'STOP: la puerta del foso se abrió durante la serie.',
    it: 'STOP: la porta della fossa si è aperta durante la serie.',
  },
  restart: {
    en: 'STOP: Fossat restarted during the round.',
    es: 'STOP: Fossat se reinició durante la serie.',
    it: 'STOP: Fossat si è riavviato durante la serie.',
  },
};

/** The labels of a scorecard. */
export const CARD_WORDS = phrases({
  scorecard: { en: 'Scorecard', es: 'Hoja de puntuación', it: 'Scheda di tiro' },
  competition: { en: 'Competition', es: 'Competición', it: 'Gara' },
  practice: { en: 'Practice', es: 'Práctica', it: 'Pratica' },
  started: { en: 'Started', es: 'Inicio', it: 'Inizio' },
  table: { en: 'Table', es: 'Tabla', it: 'Tabella' },
  tableName: {
    en: '{table} of {edition}, version {version}',
    es: '{table} de {edition}, versión {version}',
    it: '{table} di {edition}, versione {version}',
  },
  commitment: { en: 'Hash of the seed', es: 'Hash de la semilla', it: 'Hash del seme' },
  fingerprint: { en: 'Fingerprint', es: 'Huella', it: 'Impronta' },
  athlete: { en: 'Athlete', es: 'Atleta', it: 'Atleta' },
  bib: { en: 'Bib', es: 'Dorsal', it: 'Pettorale' },
  penalty: { en: 'Make-up', es: 'Recuperación', it: 'Recupero' },
  total: { en: 'Total', es: 'Total', it: 'Totale' },
  team: { en: 'Team', es: 'Equipo', it: 'Squadra' },
  shootOff: PROGRAMME_WORDS['shoot-off'],
  place: { en: 'Place', es: 'Posición', it: 'Posizione' },
});

import type { ThrowReport } from '#contracts';
import { fill, type Phrase, phrases } from '#language';

export const VERDICTS = phrases({
  pass: { en: 'Passed', es: 'Conforme', it: 'Conforme' },
  fail: { en: 'Failed', es: 'No conforme', it: 'Non conforme' },
  unfinished: { en: 'Unfinished', es: 'Sin terminar', it: 'Non terminata' },
  incomplete: { en: 'Incomplete', es: 'Incompleto', it: 'Incompleto' },
});

export const AUDIT_SOURCES = phrases({
  file: { en: "A controller's log", es: 'Registro de un controlador', it: 'Registro di una centralina' },
  live: {
    en: "Inferred from the launchers' events",
    es: 'Deducido de los eventos de las máquinas',
    it: 'Dedotto dagli eventi delle macchine',
  },
  round: { en: 'A round run by Fossat', es: 'Serie dirigida por Fossat', it: 'Serie condotta da Fossat' },
});

export const RELEASE_READINGS = phrases({
  scored: { en: 'Scored', es: 'Válido', it: 'Valido' },
  'no-target': { en: 'NO TARGET', es: 'Nulo', it: 'Nullo' },
  ignored: { en: 'Not of this round', es: 'Ajeno a la serie', it: 'Estraneo alla serie' },
});

/** What the screen, the paper and the command line all say of an audit. */
export const auditWords = phrases({
  findings: { en: 'Findings', es: 'Hallazgos', it: 'Rilievi' },
  notes: { en: 'Notes', es: 'Notas', it: 'Note' },
  omitted: {
    en: 'Not listed: {omitted} more.',
    es: 'Sin listar: {omitted} más.',
    it: 'Non elencati: altri {omitted}.',
  },
  round: { en: 'Round', es: 'Serie', it: 'Serie' },
  roundN: { en: 'Round {round}', es: 'Serie {round}', it: 'Serie {round}' },
  athlete: { en: 'Athlete', es: 'Atleta', it: 'Atleta' },
  verdict: { en: 'Verdict', es: 'Veredicto', it: 'Esito' },
  source: { en: 'Source', es: 'Origen', it: 'Origine' },
  audit: { en: 'Round audit', es: 'Auditoría de series', it: 'Verifica delle serie' },
  layout: { en: 'Range layout', es: 'Medidas del campo', it: 'Misure del campo' },
  rule: { en: 'Rule', es: 'Regla', it: 'Regola' },
  row: { en: 'Row', es: 'Fila', it: 'Riga' },
  referee: { en: 'Referee', es: 'Árbitro', it: 'Arbitro' },
  inferred: { en: 'inferred', es: 'deducido', it: 'dedotto' },
  addedBy: { en: 'entered by {name}', es: 'añadido por {name}', it: 'inserito da {name}' },
  key: {
    en: "Each cell has the launchers of an athlete's scored targets, in order. Every station owes two from its left launcher, one from the centre and two from the right.",
    es: 'Cada celda tiene, en orden, las máquinas de los platos válidos de un atleta. En cada puesto corresponden dos de la máquina izquierda, uno de la central y dos de la derecha.',
    it: 'Ogni cella riporta, in ordine, le macchine dei piattelli validi di un atleta. In ogni pedana ne spettano due dalla macchina di sinistra, uno dalla centrale e due da quella di destra.',
  },
});

const text = phrases({
  pass: {
    en: 'Every athlete got the same targets.',
    es: 'Todos los atletas recibieron los mismos platos.',
    it: 'Tutti gli atleti hanno ricevuto gli stessi piattelli.',
  },
  fail: {
    en: 'The targets broke the rules.',
    es: 'Los platos incumplieron el reglamento.',
    it: 'I piattelli non hanno rispettato il regolamento.',
  },
  unfinished: {
    en: 'No rule is broken so far, but not every athlete has had 25 targets.',
    es: 'Hasta ahora no se incumple ninguna regla, pero no todos los atletas han tenido 25 platos.',
    it: 'Finora nessuna regola è violata, ma non tutti gli atleti hanno avuto 25 piattelli.',
  },
  summary: {
    en: '{verdict} Rounds: {rounds}. Scored targets: {targets}. NO TARGETs: {noTargets}.',
    es: '{verdict} Series: {rounds}. Platos válidos: {targets}. Platos nulos: {noTargets}.',
    it: '{verdict} Serie: {rounds}. Piattelli validi: {targets}. Piattelli nulli: {noTargets}.',
  },
});

export const summaryOf = ({ verdict, rounds }: ThrowReport): Phrase =>
  fill(text.summary, {
    verdict: text[verdict],
    rounds: rounds.length,
    targets: rounds.reduce((sum, round) => sum + round.targets, 0),
    noTargets: rounds.reduce((sum, round) => sum + round.noTargets, 0),
  });

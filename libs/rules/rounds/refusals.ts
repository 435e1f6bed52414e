import type { RoundPhase } from '#contracts';
import { phrases, type Phrase } from '#language';

/** What a round waits for, said to someone who asked for something else. */
export const WAITING: Record<RoundPhase, Phrase> = phrases({
  committed: {
    en: 'The round has not begun. Add a value to the draw first.',
    es: 'La serie no ha empezado. Añada primero un valor al sorteo.',
    it: 'La serie non è iniziata. Aggiungere prima un valore al sorteggio.',
  },
  calling: {
    en: 'The round is waiting for the next call.',
    es: 'La serie espera la siguiente voz.',
    it: 'La serie attende la prossima chiamata.',
  },
  releasing: {
    en: 'The launcher has not answered yet. Try again in a moment.',
    es: 'La máquina aún no ha respondido. Inténtelo de nuevo en un momento.',
    it: 'La macchina non ha ancora risposto. Riprovare tra un momento.',
  },
  deciding: {
    en: 'Decide the target that was thrown first.',
    es: 'Decida primero el plato que se ha lanzado.',
    it: 'Decidere prima il piattello lanciato.',
  },
  paused: {
    en: 'The round is paused for the scoreboard.',
    es: 'La serie está en pausa para el marcador.',
    it: 'La serie è in pausa per il tabellone.',
  },
  showing: {
    en: 'Targets are being shown. Show or skip the rest first.',
    es: 'Se están mostrando platos. Muestre u omita primero los restantes.',
    it: 'Si stanno mostrando i piattelli. Mostrare o saltare prima i restanti.',
  },
  complete: {
    en: 'Every target has been shot. Finish the round.',
    es: 'Se han tirado todos los platos. Cierre la serie.',
    it: 'Tutti i piattelli sono stati sparati. Chiudere la serie.',
  },
  finished: { en: 'The round is finished.', es: 'La serie ha terminado.', it: 'La serie è terminata.' },
  abandoned: {
    en: 'The round was abandoned.',
    es: 'La serie se abandonó.',
    it: 'La serie è stata abbandonata.',
  },
});

export const text = phrases({
  stopped: { en: 'The range is under STOP.', es: 'El campo está en STOP.', it: 'Il campo è in STOP.' },
  squadSize: {
    en: 'This programme takes {min} to {max} athletes, not {count}.',
    es: 'Este programa admite de {min} a {max} atletas, no {count}.',
    it: 'Questo programma prevede da {min} a {max} atleti, non {count}.',
  },
  oneAthlete: {
    en: 'Training is for one athlete, not {count}.',
    es: 'El entrenamiento es para un atleta, no {count}.',
    it: "L'allenamento è per un atleta, non {count}.",
  },
  pairs: {
    en: 'A mixed-team final takes whole pairs, the man first: {count} athletes leave one over.',
    es: 'La final mixta admite parejas completas, el hombre primero: con {count} atletas sobra uno.',
    it: "La finale mista prevede coppie complete, prima l'uomo: con {count} atleti ne avanza uno.",
  },
  noSuchLauncher: {
    en: 'This round needs launcher {launcher}, and the range has {count}.',
    es: 'Esta serie necesita la máquina {launcher} y el campo tiene {count}.',
    it: 'Questa serie richiede la macchina {launcher} e il campo ne ha {count}.',
  },
  tooLong: {
    en: 'That makes {count} targets. A training round has at most {max}.',
    es: 'Son {count} platos. Una serie de entrenamiento tiene como máximo {max}.',
    it: 'Sono {count} piattelli. Una serie di allenamento ne ha al massimo {max}.',
  },
  trainingCompetes: {
    en: 'Training cannot be a competition round.',
    es: 'Un entrenamiento no puede ser una serie de competición.',
    it: 'Un allenamento non può essere una serie di gara.',
  },
  makeUpInFinal: {
    en: 'A final or a shoot-off cannot be a make-up round.',
    es: 'Una final o un desempate no puede ser una serie de recuperación.',
    it: 'Una finale o uno spareggio non può essere una serie di recupero.',
  },
  hitsCount: {
    en: 'Give {count} results: one for each target of the throw.',
    es: 'Indique {count} resultados: uno por cada plato del lanzamiento.',
    it: 'Indicare {count} risultati: uno per ogni piattello del lancio.',
  },
  unscored: {
    en: 'This round is not scored.',
    es: 'Esta serie no se puntúa.',
    it: 'Questa serie non ha punteggio.',
  },
  notShooting: {
    en: 'Athlete {athlete} has no target to come in this round.',
    es: 'Al atleta {athlete} no le queda ningún plato en esta serie.',
    it: "All'atleta {athlete} non resta alcun piattello in questa serie.",
  },
  hasShot: {
    en: 'Athlete {athlete} has already shot. Withdraw the athlete instead.',
    es: 'El atleta {athlete} ya ha tirado. Márquelo como retirado.',
    it: "L'atleta {athlete} ha già sparato. Segnarlo come ritirato.",
  },
  notScored: {
    en: 'Target {number} of athlete {athlete} has no score to correct.',
    es: 'El plato {number} del atleta {athlete} no tiene resultado que corregir.',
    it: "Il piattello {number} dell'atleta {athlete} non ha un risultato da correggere.",
  },
  tooLate: {
    en: 'That would change who goes on, and the others have shot since. Refer it to the jury.',
    es: 'Eso cambiaría quién continúa, y los demás ya han tirado. Remítalo al jurado.',
    it: 'Questo cambierebbe chi prosegue, e gli altri hanno già sparato. Rivolgersi alla giuria.',
  },
  nothingToUndo: {
    en: 'There is no decision since the last target. Correct an earlier score on the scorecard.',
    es: 'No hay ninguna decisión desde el último plato. Corrija un resultado anterior en la hoja.',
    it: "Non c'è alcuna decisione dall'ultimo piattello. Correggere un risultato precedente sulla scheda.",
  },
  noOffer: {
    en: 'The rules call for no target to be shown now.',
    es: 'Las reglas no piden mostrar ningún plato ahora.',
    it: 'Le regole non prevedono di mostrare piattelli ora.',
  },
  noSuchCommand: {
    en: 'No release is waiting for that answer.',
    es: 'Ningún lanzamiento espera esa respuesta.',
    it: 'Nessuno sgancio attende quella risposta.',
  },
});

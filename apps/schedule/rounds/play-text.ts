import { phrases } from '#language';

export const text = phrases({
  alreadyOpen: {
    en: 'A round is open. Finish or abandon it first.',
    es: 'Hay una serie abierta. Termínela o abandónela primero.',
    it: 'C’è una serie aperta. Prima terminarla o abbandonarla.',
  },
  noAthletes: {
    en: 'Name the athletes, or a squad that is waiting.',
    es: 'Indique los atletas o una escuadra en espera.',
    it: 'Indicare gli atleti o una batteria in attesa.',
  },
  otherTable: {
    en: 'The table in force is for {has}. Set one for {wanted} first.',
    es: 'La tabla en vigor es de {has}. Ponga antes una de {wanted}.',
    it: 'La tabella in vigore è di {has}. Impostarne prima una di {wanted}.',
  },
  unsealed: {
    en: 'A competition round needs every launcher sealed. Check and seal: {launchers}.',
    es: 'Una serie de competición necesita todas las máquinas precintadas. Compruebe y precinte: {launchers}.',
    it: 'Una serie di gara richiede tutte le macchine sigillate. Controllare e sigillare: {launchers}.',
  },
  noRound: { en: 'No round is open.', es: 'No hay ninguna serie abierta.', it: 'Nessuna serie è aperta.' },
  movedOn: {
    en: 'The round has moved on, so nothing was done. Look again, then decide.',
    es: 'La serie ha avanzado y no se ha hecho nada. Mire de nuevo y decida.',
    it: 'La serie è andata avanti e non è stato fatto nulla. Guardare di nuovo e decidere.',
  },
  full: {
    en: "The round's record is full. Finish or abandon the round.",
    es: 'El registro de la serie está lleno. Termine o abandone la serie.',
    it: 'Il registro della serie è pieno. Terminare o abbandonare la serie.',
  },
  notSent: {
    en: 'The link to the launchers is down, so nothing was released.',
    es: 'No hay conexión con las máquinas; no se ha lanzado nada.',
    it: 'Il collegamento con le macchine è interrotto; non è stato sganciato nulla.',
  },
});

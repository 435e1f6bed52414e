import { phrases } from '#language';

export const text = phrases({
  noOrder: {
    en: 'This range has no such work order.',
    es: 'Este campo no tiene esa orden de trabajo.',
    it: 'Questo campo non ha questo ordine di lavoro.',
  },
  alreadyOpen: {
    en: 'Work order {number} is already open for this.',
    es: 'La orden {number} ya está abierta para esto.',
    it: "L'ordine {number} è già aperto per questo.",
  },
  notOpen: {
    en: 'Work order {number} is no longer open.',
    es: 'La orden {number} ya no está abierta.',
    it: "L'ordine {number} non è più aperto.",
  },
  notClosed: {
    en: 'Only a closed work order can be corrected.',
    es: 'Solo se puede corregir una orden cerrada.',
    it: 'Si può correggere solo un ordine chiuso.',
  },
  needsCause: {
    en: 'Choose a part, or give the work a title.',
    es: 'Elija una pieza o ponga un título al trabajo.',
    it: 'Scegli un pezzo o dai un titolo al lavoro.',
  },
  needsMachine: {
    en: 'Parts belong to a machine, and this order names none.',
    es: 'Las piezas pertenecen a una máquina, y esta orden no indica ninguna.',
    it: 'I pezzi appartengono a una macchina, e questo ordine non ne indica nessuna.',
  },
  emptyPosition: {
    en: 'No machine stands at position {launcher}.',
    es: 'No hay ninguna máquina en la posición {launcher}.',
    it: "Non c'è nessuna macchina nella posizione {launcher}.",
  },
  doneLater: {
    en: 'The work cannot be done at a time in the future.',
    es: 'El trabajo no puede hacerse en una fecha futura.',
    it: 'Il lavoro non può essere fatto in una data futura.',
  },
  opened: { en: 'Opened: {title}', es: 'Abierta: {title}', it: 'Aperto: {title}' },
  edited: {
    en: 'Changed the assignee, checklist or notes.',
    es: 'Cambió el responsable, la lista o las notas.',
    it: "Modificati l'incaricato, la lista o le note.",
  },
  closed: {
    en: 'Closed. Parts: {parts}. Cost: €{cost}.',
    es: 'Cerrada. Piezas: {parts}. Coste: {cost} €.',
    it: 'Chiuso. Pezzi: {parts}. Costo: {cost} €.',
  },
  corrected: {
    en: 'Corrected. Parts: {parts}. Cost: €{cost}. Reason: {reason}',
    es: 'Corregida. Piezas: {parts}. Coste: {cost} €. Motivo: {reason}',
    it: 'Corretto. Pezzi: {parts}. Costo: {cost} €. Motivo: {reason}',
  },
  cancelled: { en: 'Cancelled: {reason}', es: 'Anulada: {reason}', it: 'Annullato: {reason}' },
  doneWith: {
    en: 'Done as part of work order {number}.',
    es: 'Hecha dentro de la orden {number}.',
    it: "Eseguito con l'ordine {number}.",
  },
  noParts: { en: 'none', es: 'ninguna', it: 'nessuno' },
  noLongerDue: { en: 'it is no longer due.', es: 'ya no toca.', it: 'non è più in scadenza.' },
  cycles: {
    en: '{part}: due after {cycles} cycles.',
    es: '{part}: toca tras {cycles} ciclos.',
    it: '{part}: in scadenza dopo {cycles} cicli.',
  },
  calendar: {
    en: '{part}: due after {days} days.',
    es: '{part}: toca tras {days} días.',
    it: '{part}: in scadenza dopo {days} giorni.',
  },
  load: {
    en: '{part}: its computed life under load is used up.',
    es: '{part}: ha agotado su vida calculada bajo carga.',
    it: '{part}: ha esaurito la durata calcolata sotto carico.',
  },
});

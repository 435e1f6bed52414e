import { phrases } from '#language';

/** Words that many screens use. */
export const words = phrases({
  launcher: { en: 'Launcher', es: 'Máquina', it: 'Macchina' },
  launcherN: { en: 'Launcher {launcher}', es: 'Máquina {launcher}', it: 'Macchina {launcher}' },
  station: { en: 'Station', es: 'Puesto', it: 'Pedana' },
  stationN: { en: 'Station {station}', es: 'Puesto {station}', it: 'Pedana {station}' },
  name: { en: 'Name', es: 'Nombre', it: 'Nome' },
  time: { en: 'Time', es: 'Hora', it: 'Ora' },
  state: { en: 'State', es: 'Estado', it: 'Stato' },
  cycles: { en: 'Cycles', es: 'Ciclos', it: 'Cicli' },
  actions: { en: 'Actions', es: 'Acciones', it: 'Azioni' },
  all: { en: 'All', es: 'Todo', it: 'Tutto' },
  save: { en: 'Save', es: 'Guardar', it: 'Salva' },
  cancel: { en: 'Cancel', es: 'Cancelar', it: 'Annulla' },
  close: { en: 'Close', es: 'Cerrar', it: 'Chiudi' },
  print: { en: 'Print', es: 'Imprimir', it: 'Stampa' },
  retry: { en: 'Try again', es: 'Reintentar', it: 'Riprova' },
  loading: { en: 'Loading…', es: 'Cargando…', it: 'Caricamento…' },
  replay: { en: 'Replay', es: 'Repetición', it: 'Replay' },
});

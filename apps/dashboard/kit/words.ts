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
  menu: { en: 'Menu', es: 'Menú', it: 'Menu' },
  allRanges: { en: 'All ranges', es: 'Todos los campos', it: 'Tutti i campi' },
  account: { en: 'Account and display', es: 'Cuenta y pantalla', it: 'Account e schermo' },
  username: { en: 'Username', es: 'Usuario', it: 'Nome utente' },
  password: { en: 'Password', es: 'Contraseña', it: 'Password' },
  signIn: { en: 'Sign in', es: 'Iniciar sesión', it: 'Accedi' },
  replay: { en: 'Replay', es: 'Repetición', it: 'Replay' },
});

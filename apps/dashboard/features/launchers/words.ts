import type { Twin } from '#contracts';
import { phrases } from '#language';

export const launcherWords = phrases({
  launchers: { en: 'Launchers', es: 'Máquinas', it: 'Macchine' },
  labels: { en: 'QR labels', es: 'Etiquetas QR', it: 'Etichette QR' },
  magazine: { en: 'Magazine', es: 'Cargador', it: 'Caricatore' },
  clays: { en: 'Clays left: {count}', es: 'Platos restantes: {count}', it: 'Piattelli rimasti: {count}' },
  low: { en: 'Low', es: 'Bajo', it: 'Basso' },
  lastContact: { en: 'Last contact', es: 'Último contacto', it: 'Ultimo contatto' },
  temperature: { en: 'Temperature', es: 'Temperatura', it: 'Temperatura' },
  elevation: { en: 'Elevation', es: 'Elevación', it: 'Elevazione' },
  brokenClay: { en: 'Broken clay', es: 'Plato roto', it: 'Piattello rotto' },
});

export const stateWords = phrases<Twin['state']>({
  ready: { en: 'Ready', es: 'Lista', it: 'Pronta' },
  cocking: { en: 'Cocking', es: 'Armando', it: 'In riarmo' },
  safe: { en: 'Disarmed', es: 'Desarmada', it: 'Disarmata' },
  fault: { en: 'Fault', es: 'Avería', it: 'Guasto' },
  unknown: { en: 'Unknown', es: 'Desconocido', it: 'Sconosciuto' },
});

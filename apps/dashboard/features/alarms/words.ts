import { phrases } from '#language';

export const alarmWords = phrases({
  alarms: { en: 'Alarms', es: 'Alarmas', it: 'Allarmi' },
  none: { en: 'No alarms', es: 'Sin alarmas', it: 'Nessun allarme' },
  count: { en: 'Open alarms: {count}', es: 'Alarmas abiertas: {count}', it: 'Allarmi aperti: {count}' },
  critical: { en: 'Critical', es: 'Crítica', it: 'Critico' },
  warning: { en: 'Warning', es: 'Aviso', it: 'Avviso' },
});

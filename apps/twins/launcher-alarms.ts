import type { FactData, Twin } from '#contracts';
import { fill, phrases, type Phrase } from '#language';

const text = phrases({
  offline: {
    en: 'Launcher {launcher} is silent. Check its power and its network cable.',
    es: 'La máquina {launcher} no responde. Revise su alimentación y su cable de red.',
    it: 'La macchina {launcher} non risponde. Controlla l’alimentazione e il cavo di rete.',
  },
  fault: {
    en: 'Launcher {launcher} reports a fault{cause}. Stop the range and isolate the launcher before clearing it.',
    es: 'La máquina {launcher} indica una avería{cause}. Detenga el campo y desconecte la máquina antes de tocarla.',
    it: 'La macchina {launcher} segnala un guasto{cause}. Ferma il campo e isola la macchina prima di intervenire.',
  },
  low: {
    en: 'Launcher {launcher} is low on clays. Fill its magazine before the next round.',
    es: 'A la máquina {launcher} le quedan pocos platos. Llene su cargador antes de la próxima serie.',
    it: 'La macchina {launcher} ha pochi piattelli. Riempi il caricatore prima della prossima serie.',
  },
  empty: {
    en: 'Launcher {launcher} is out of clays. Stop the range and fill its magazine.',
    es: 'La máquina {launcher} no tiene platos. Detenga el campo y llene su cargador.',
    it: 'La macchina {launcher} è senza piattelli. Ferma il campo e riempi il caricatore.',
  },
});

type Raised = FactData<'AlarmRaised'>;

const alarm = (
  code: string,
  twin: Twin,
  severity: Raised['severity'],
  phrase: Phrase,
  cause = '',
): Raised => ({
  code,
  launcher: twin.launcher,
  severity,
  message: fill(phrase, { launcher: twin.launcher, cause }),
});

export const offlineAlarm = (twin: Twin): Raised => alarm('offline', twin, 'critical', text.offline);

/** What a twin says of each alarm: raised, `null` if its cause is gone, or nothing if that is unknown. */
export function alarmsOf(twin: Twin): Record<string, Raised | null | undefined> {
  const { fault, state, magazine, magazineLow } = twin;
  const cause = fault ? ` (${[fault.code, fault.detail].filter(Boolean).join(': ')})` : '';
  const low = magazine === 0 ? (['critical', text.empty] as const) : (['warning', text.low] as const);
  return {
    offline: twin.online ? null : undefined,
    fault:
      state === 'fault'
        ? alarm('fault', twin, 'critical', text.fault, cause)
        : state === 'unknown'
          ? undefined
          : null,
    'magazine-low': magazineLow ? alarm('magazine-low', twin, low[0], low[1]) : null,
  };
}

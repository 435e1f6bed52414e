import type { ReactNode } from 'react';
import type { Twin } from '#contracts';
import { phrases } from '#language';
import { angleInWords, MEASURE_NAMES } from '#rules/tables';
import {
  Badge,
  Notice,
  Provenance,
  Readings,
  useFormat,
  useNow,
  useText,
  words,
  type Tone,
} from '../../kit/index.ts';
import { launcherWords, stateWords } from './words.ts';

const text = phrases({
  lastThrow: { en: 'Last throw', es: 'Último lanzamiento', it: 'Ultimo lancio' },
  lastSpeed: { en: 'Last speed', es: 'Última velocidad', it: 'Ultima velocità' },
  supply: { en: 'Supply', es: 'Alimentación', it: 'Alimentazione' },
  seal: { en: 'Seal switch', es: 'Contacto del precinto', it: 'Contatto del sigillo' },
  intact: { en: 'Intact', es: 'Intacto', it: 'Integro' },
  open: { en: 'Open', es: 'Abierto', it: 'Aperto' },
  silent: {
    en: 'This launcher is silent. The values below are from {time}, and may no longer be true.',
    es: 'Esta máquina no responde. Los valores son del {time} y pueden haber cambiado.',
    it: 'Questa macchina non risponde. I valori risalgono al {time} e potrebbero essere cambiati.',
  },
  unheard: {
    en: 'Fossat has never heard from this launcher. It appears here as soon as it is connected.',
    es: 'Fossat nunca ha recibido nada de esta máquina. Aparecerá aquí en cuanto se conecte.',
    it: 'Fossat non ha mai ricevuto nulla da questa macchina. Comparirà qui appena sarà collegata.',
  },
});

const TONES: Partial<Record<Twin['state'], Tone>> = { ready: 'good', fault: 'critical', unknown: 'unknown' };

function StateBadge({ state }: Pick<Twin, 'state'>): ReactNode {
  return <Badge tone={TONES[state]}>{useText()(stateWords[state])}</Badge>;
}

/** What a launcher reports. Readings that it has no sensor for are left out. */
export function TwinReadings({ twin }: { twin: Twin }): ReactNode {
  const t = useText();
  const format = useFormat();
  const now = useNow();
  const { lastThrow, fault } = twin;
  if (twin.lastSeenAt === null) return <Notice tone="unknown">{t(text.unheard)}</Notice>;
  const measured = <Provenance kind="measured" />;
  const sensors = [
    { label: text.lastSpeed, value: lastThrow?.speedMps, unit: 'm/s' },
    { label: launcherWords.elevation, value: twin.elevationDeg, unit: '°' },
    { label: text.supply, value: twin.supplyV, unit: 'V' },
    { label: launcherWords.temperature, value: twin.temperatureC, unit: '°C' },
  ];
  const items = [
    {
      label: words.state,
      value: <StateBadge state={twin.state} />,
      note: twin.online && fault && [fault.code, fault.detail].filter(Boolean).join(': '),
    },
    {
      label: launcherWords.magazine,
      value: twin.magazine === null && twin.magazineLow ? t(launcherWords.low) : format.number(twin.magazine),
      note: twin.magazineComputed && <Provenance kind="computed" />,
    },
    { label: words.cycles, value: format.number(twin.cycles) },
    {
      label: text.lastThrow,
      value: format.ago(lastThrow?.at, now),
      note: lastThrow?.broken && t(launcherWords.brokenClay),
    },
    twin.angleDeg !== null && {
      label: MEASURE_NAMES.angleDeg,
      value: t(angleInWords(twin.angleDeg)),
      note: measured,
    },
    ...sensors.map(
      ({ label, value, unit }) =>
        typeof value === 'number' && { label, value: format.unit(value, unit, 1), note: measured },
    ),
    twin.sealIntact !== null && { label: text.seal, value: t(twin.sealIntact ? text.intact : text.open) },
    { label: launcherWords.lastContact, value: format.time(twin.lastSeenAt) },
  ];
  return (
    <>
      {!twin.online && (
        <Notice tone="unknown">{t(text.silent, { time: format.dateTime(twin.lastSeenAt) })}</Notice>
      )}
      <div className={twin.online ? undefined : 'stale'}>
        <Readings items={items.filter((item) => item !== false)} />
      </div>
    </>
  );
}

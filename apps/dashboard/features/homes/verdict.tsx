import type { ReactNode } from 'react';
import type { Alarm, Twin } from '#contracts';
import { LOCALES, phrases } from '#language';
import { Icon, useLanguage, useText, type Tone } from '../../kit/index.ts';
import { worstOf } from '../alarms/alarms.ts';
import './homes.css';

const text = phrases({
  one: {
    en: 'Launcher {list} needs you',
    es: 'La máquina {list} le necesita',
    it: 'La macchina {list} ha bisogno di te',
  },
  some: {
    en: 'Launchers {list} need you',
    es: 'Las máquinas {list} le necesitan',
    it: 'Le macchine {list} hanno bisogno di te',
  },
  all: {
    en: 'Every launcher needs you',
    es: 'Todas las máquinas le necesitan',
    it: 'Tutte le macchine hanno bisogno di te',
  },
  range: { en: 'The range has an alarm', es: 'El campo tiene una alarma', it: 'Il campo ha un allarme' },
  none: {
    en: 'No launcher needs you',
    es: 'Ninguna máquina le necesita',
    it: 'Nessuna macchina ha bisogno di te',
  },
  unheard: {
    en: 'No alarms, but only {online} of {count} launchers are connected',
    es: 'Sin alarmas, pero solo hay {online} de {count} máquinas conectadas',
    it: 'Nessun allarme, ma sono collegate solo {online} macchine su {count}',
  },
  unconnected: {
    en: 'No launcher is connected',
    es: 'No hay ninguna máquina conectada',
    it: 'Nessuna macchina è collegata',
  },
});

/** The operator's first question, answered in one line. */
export function Verdict({ twins, alarms }: { twins: readonly Twin[]; alarms: readonly Alarm[] }): ReactNode {
  const t = useText();
  const lists = new Intl.ListFormat(LOCALES[useLanguage()]);
  const needy = twins.filter(({ launcher }) => alarms.some((alarm) => alarm.launcher === launcher));
  const online = twins.filter((twin) => twin.online).length;
  const list = lists.format(needy.map(({ launcher }) => String(launcher)));

  const answer = (): keyof typeof text => {
    if (needy.length === twins.length) return 'all';
    if (needy.length > 0) return needy.length === 1 ? 'one' : 'some';
    if (alarms.length > 0) return 'range';
    if (online === 0) return 'unconnected';
    return online < twins.length ? 'unheard' : 'none';
  };
  const tone: Tone = worstOf(alarms) ?? (online < twins.length ? 'unknown' : 'good');
  return (
    <p className={`needs-you ${tone}`}>
      <Icon name={tone} /> {t(text[answer()], { list, online, count: twins.length })}
    </p>
  );
}

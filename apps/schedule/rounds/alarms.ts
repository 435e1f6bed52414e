import type { Work } from '#bus';
import { fill, phrases } from '#language';
import type { Desk } from './desk.ts';

const text = phrases({
  expired: {
    en: 'Launcher {launcher} did not confirm a release. If no target left, call NO TARGET; then check its release and its link.',
    es: 'La máquina {launcher} no confirmó un lanzamiento. Si no salió el plato, declare NO TARGET; después revise su disparador y su conexión.',
    it: 'La macchina {launcher} non ha confermato uno sgancio. Se il piattello non è uscito, dichiarare NO TARGET; poi controllare sgancio e collegamento.',
  },
  refused: {
    en: 'Launcher {launcher} refused a release ({reason}). The target is repeated. If it refuses again, check the launcher and its clock.',
    es: 'La máquina {launcher} rechazó un lanzamiento ({reason}). El plato se repite. Si vuelve a rechazarlo, revise la máquina y su reloj.',
    it: 'La macchina {launcher} ha rifiutato uno sgancio ({reason}). Il piattello si ripete. Se rifiuta ancora, controllare la macchina e il suo orologio.',
  },
  uncalled: {
    en: 'Launcher {launcher} threw without a command. Unless someone released it by hand, call STOP and isolate it before anyone enters the pit.',
    es: 'La máquina {launcher} lanzó sin orden. Salvo que alguien la disparase a mano, ordene STOP y aíslela antes de que nadie entre en el foso.',
    it: 'La macchina {launcher} ha lanciato senza comando. Se nessuno l’ha sganciata a mano, dare lo STOP e isolarla prima che qualcuno entri in fossa.',
  },
});

const CODES = { expired: 'no-release', refused: 'no-release', uncalled: 'uncalled-release' };

export function raiseAlarm(
  desk: Desk,
  work: Work,
  cause: keyof typeof text,
  launcher: number,
  reason = '',
): void {
  const code = CODES[cause];
  const { alarms } = desk.control;
  work.emit('AlarmRaised', {
    code,
    launcher,
    severity: 'critical',
    message: fill(text[cause], { launcher, reason }),
  });
  if (!alarms.some((alarm) => alarm.code === code && alarm.launcher === launcher))
    desk.change(work, { alarms: [...alarms, { code, launcher }] });
}

/** Of one launcher, or of all. */
export function withdrawAlarms(desk: Desk, work: Work, launcher?: number): void {
  const { alarms } = desk.control;
  const gone = alarms.filter((alarm) => launcher === undefined || alarm.launcher === launcher);
  for (const alarm of gone) work.emit('AlarmWithdrawn', alarm);
  if (gone.length > 0) desk.change(work, { alarms: alarms.filter((alarm) => !gone.includes(alarm)) });
}

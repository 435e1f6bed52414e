import type { ReactNode } from 'react';
import type { ControlView } from '#contracts';
import { phrases } from '#language';
import { STOP_WORDS } from '#rules/round-words';
import {
  api,
  Badge,
  Button,
  Card,
  ConfirmButton,
  Loaded,
  Notice,
  useCan,
  useRange,
  useText,
} from '../../kit/index.ts';
import { isOpen, useControl } from './control.ts';

const text = phrases({
  title: { en: 'Mode and pit', es: 'Modo y foso', it: 'Modalità e fossa' },
  notSafety: {
    en: 'Fossat is not a safety system. Isolate the launchers before anyone enters the pit.',
    es: 'Fossat no es un sistema de seguridad. Aísle las máquinas antes de que nadie entre en el foso.',
    it: 'Fossat non è un sistema di sicurezza. Isolare le macchine prima che qualcuno entri in fossa.',
  },
  monitor: {
    en: "Monitor mode: the range's own controller fires.",
    es: 'Modo supervisión: lanza el controlador propio del campo.',
    it: 'Modalità monitoraggio: sgancia la centralina del campo.',
  },
  control: {
    en: 'Control mode: Fossat fires.',
    es: 'Modo control: lanza Fossat.',
    it: 'Modalità controllo: sgancia Fossat.',
  },
  toControl: { en: 'Switch to control', es: 'Pasar a control', it: 'Passa a controllo' },
  toMonitor: { en: 'Switch to monitor', es: 'Pasar a supervisión', it: 'Passa a monitoraggio' },
  sure: {
    en: "Fossat will release targets when athletes call. Turn off the range's own controller first.",
    es: 'Fossat lanzará platos a la voz de los atletas. Apague antes el controlador propio del campo.',
    it: 'Fossat sgancerà i piattelli alla chiamata degli atleti. Spegnere prima la centralina del campo.',
  },
  pitOpen: {
    en: 'The pit is marked open',
    es: 'El foso está marcado como abierto',
    it: 'La fossa è segnata come aperta',
  },
  pitClear: {
    en: 'The pit is marked clear.',
    es: 'El foso está marcado como despejado.',
    it: 'La fossa è segnata come libera.',
  },
  markOpen: { en: 'Mark the pit open', es: 'Marcar el foso abierto', it: 'Segna la fossa aperta' },
  markClear: { en: 'Mark the pit clear', es: 'Marcar el foso despejado', it: 'Segna la fossa libera' },
  everyoneOut: {
    en: 'Is everyone out of the pit and off the field?',
    es: '¿Han salido todos del foso y del campo de tiro?',
    it: 'Sono usciti tutti dalla fossa e dal campo di tiro?',
  },
  closed: {
    en: 'Door {door} is closed.',
    es: 'La puerta {door} está cerrada.',
    it: 'La porta {door} è chiusa.',
  },
  open: { en: 'Door {door} is open', es: 'La puerta {door} está abierta', it: 'La porta {door} è aperta' },
  silent: {
    en: 'Door {door} is silent',
    es: 'La puerta {door} no responde',
    it: 'La porta {door} non risponde',
  },
  removed: {
    en: 'Its contact was removed',
    es: 'Su contacto se ha retirado',
    it: 'Il contatto è stato rimosso',
  },
  unwatched: {
    en: 'Fossat will fire without knowing whether this door is open, until its contact is heard again.',
    es: 'Fossat lanzará sin saber si esta puerta está abierta, hasta que vuelva a recibir su contacto.',
    it: 'Fossat sgancerà senza sapere se questa porta è aperta, finché non ne riceverà di nuovo il contatto.',
  },
  resume: { en: 'Resume', es: 'Reanudar', it: 'Riprendi' },
  whenSafe: {
    en: 'Nothing fires until a referee or an operator resumes.',
    es: 'No se lanza nada hasta que un árbitro o un operador reanude.',
    it: 'Non parte nulla finché un arbitro o un operatore non riprende.',
  },
});

export function StopNotice({ stop }: Pick<ControlView, 'stop'>): ReactNode {
  const t = useText();
  const range = useRange().id;
  const mayRun = useCan('run');
  if (!stop) return null;
  return (
    <Notice tone="critical">
      <div className="row spread">
        <span>
          <strong>{t(STOP_WORDS[stop])}</strong> {t(text.whenSafe)}
        </span>
        {mayRun && (
          <Button kind="primary" shortcut="r" onClick={() => api('resume', { range })}>
            {t(text.resume)}
          </Button>
        )}
      </div>
    </Notice>
  );
}

export function Switches({ control }: { control: ControlView }): ReactNode {
  const t = useText();
  const range = useRange().id;
  const [mayOperate, isStaff] = [useCan('operate'), useCan('staff')];
  const { mode, pitOpen, doors, round } = control;
  return (
    <Card title={text.title} lead={text.notSafety}>
      <div className="row spread">
        {t(text[mode])}
        {mayOperate && mode === 'monitor' && (
          <ConfirmButton
            label={text.toControl}
            question={text.sure}
            onConfirm={() => api('setMode', { range, mode: 'control' })}
          />
        )}
        {mayOperate && mode === 'control' && (
          <Button disabled={isOpen(round)} onClick={() => api('setMode', { range, mode: 'monitor' })}>
            {t(text.toMonitor)}
          </Button>
        )}
      </div>
      <div className="row spread">
        {pitOpen ? <Badge tone="warning">{t(text.pitOpen)}</Badge> : t(text.pitClear)}
        {isStaff && pitOpen && (
          <ConfirmButton
            label={text.markClear}
            question={text.everyoneOut}
            onConfirm={() => api('setPit', { range, open: false })}
          />
        )}
        {isStaff && !pitOpen && (
          <Button onClick={() => api('setPit', { range, open: true })}>{t(text.markOpen)}</Button>
        )}
      </div>
      {doors.map(({ door, state }) => (
        <div key={door} className="row spread">
          {state === 'closed' ? (
            t(text.closed, { door })
          ) : (
            <Badge tone="warning">{t(text[state], { door })}</Badge>
          )}
          {mayOperate && state === 'silent' && (
            <ConfirmButton
              label={text.removed}
              question={text.unwatched}
              onConfirm={() => api('removeDoor', { range, door })}
            />
          )}
        </div>
      ))}
    </Card>
  );
}

export function SwitchesCard(): ReactNode {
  return <Loaded query={useControl()}>{(control) => <Switches control={control} />}</Loaded>;
}

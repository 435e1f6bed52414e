import type { ControlView, Interlock } from '#contracts';
import { fill, type Phrase } from '#language';
import type { Contacts } from './contacts.ts';
import type { Control } from './control.ts';

const WORDS: Record<Interlock['code'], Phrase> = {
  monitor: {
    en: 'The range is in monitor mode, so Fossat releases nothing. An operator can switch it to control.',
    es: 'El campo está en modo supervisión y Fossat no lanza nada. Un operador puede pasarlo a control.',
    it: 'Il campo è in modalità monitoraggio e Fossat non sgancia nulla. Un operatore può passarlo a controllo.',
  },
  stop: {
    en: 'The range is under STOP. Resume when it is safe.',
    es: 'El campo está en STOP. Reanude cuando sea seguro.',
    it: 'Il campo è in STOP. Riprendere quando è sicuro.',
  },
  'pit-open': {
    en: 'The pit is marked open. Mark it clear when everyone is out.',
    es: 'El foso está marcado como abierto. Márquelo despejado cuando hayan salido todos.',
    it: 'La fossa è segnata come aperta. Segnarla libera quando tutti sono usciti.',
  },
  'door-open': {
    en: 'Pit door {number} is open. Close it when everyone is out.',
    es: 'La puerta {number} del foso está abierta. Ciérrela cuando hayan salido todos.',
    it: 'La porta {number} della fossa è aperta. Chiuderla quando tutti sono usciti.',
  },
  'door-silent': {
    en: 'The contact of pit door {number} is silent. Check it, or say that it was removed.',
    es: 'El contacto de la puerta {number} del foso no responde. Revíselo o indique que se ha retirado.',
    it: 'Il contatto della porta {number} della fossa non risponde. Controllarlo o indicare che è stato rimosso.',
  },
  'station-silent': {
    en: 'The microphone of station {number} is silent. Check its power and its link.',
    es: 'El micrófono del puesto {number} no responde. Revise su alimentación y su conexión.',
    it: 'Il microfono della pedana {number} non risponde. Controllare alimentazione e collegamento.',
  },
  'locked-out': {
    en: 'Launcher {number} is locked out. Ask the mechanic to lift it.',
    es: 'La máquina {number} está bloqueada. Pida al mecánico que la desbloquee.',
    it: 'La macchina {number} è bloccata. Chiedere al meccanico di sbloccarla.',
  },
  offline: {
    en: 'Launcher {number} is silent. Check its power and its link.',
    es: 'La máquina {number} no responde. Revise su alimentación y su conexión.',
    it: 'La macchina {number} non risponde. Controllare alimentazione e collegamento.',
  },
  empty: {
    en: 'Launcher {number} is empty. Load it.',
    es: 'La máquina {number} está vacía. Cárguela.',
    it: 'La macchina {number} è vuota. Caricarla.',
  },
  'not-ready': {
    en: 'Launcher {number} is on safe or has a fault. Have it made ready.',
    es: 'La máquina {number} está en seguro o averiada. Pida que la dejen lista.',
    it: 'La macchina {number} è in sicura o guasta. Farla rendere pronta.',
  },
  cocking: {
    en: 'Launcher {number} is cocking.',
    es: 'La máquina {number} se está armando.',
    it: 'La macchina {number} si sta armando.',
  },
};

export type Block = Pick<Interlock, 'code' | 'number'>;

export const explained = (block: Block): Interlock => ({
  ...block,
  message: fill(WORDS[block.code], { number: block.number ?? '' }),
});

export function doorsOf({ doors }: Control, contacts: Contacts, now: number): ControlView['doors'] {
  return doors.map((door) => {
    const state = contacts.online('pit', door, now)?.state;
    return { door, state: state === 'open' || state === 'closed' ? state : 'silent' };
  });
}

function launcherBlock(
  launcher: number,
  control: Control,
  contacts: Contacts,
  now: number,
): Block['code'] | undefined {
  if (control.lockedOut.includes(launcher)) return 'locked-out';
  const contact = contacts.online('launcher', launcher, now);
  if (!contact) return 'offline';
  if (contact.state === 'cocking') return 'cocking';
  if (contact.empty) return 'empty';
  return contact.state === 'ready' ? undefined : 'not-ready';
}

/** The devices that a release relies on. */
export interface Needs {
  station?: number;
  launchers: readonly number[];
}

/** Every reason not to release. This is the only place that decides it. */
export function blocksOf(control: Control, contacts: Contacts, needs: Needs, now: number): Block[] {
  const blocks: Block[] = [];
  const add = (code: Block['code'] | undefined, number: number | null = null): void => {
    if (code) blocks.push({ code, number });
  };
  if (control.mode !== 'control') add('monitor');
  if (control.stop) add('stop');
  if (control.pitOpen) add('pit-open');
  for (const { door, state } of doorsOf(control, contacts, now))
    if (state !== 'closed') add(`door-${state}`, door);
  if (needs.station && !contacts.online('station', needs.station, now)) add('station-silent', needs.station);
  for (const launcher of needs.launchers) add(launcherBlock(launcher, control, contacts, now), launcher);
  return blocks;
}

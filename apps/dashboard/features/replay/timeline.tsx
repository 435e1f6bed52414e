import type { ReactNode } from 'react';
import type { RoundTarget } from '#contracts';
import { phrases } from '#language';
import { DataTable, useFormat, useText, words } from '../../kit/index.ts';

const text = phrases({
  happened: { en: 'What happened', es: 'Qué ocurrió', it: 'Che cosa è successo' },
  after: { en: 'After the first', es: 'Desde el primero', it: 'Dal primo' },
  call: { en: 'The call was heard', es: 'Se oyó la voz', it: 'La chiamata è stata sentita' },
  confirmed: {
    en: 'Release sent to launcher {launcher}',
    es: 'Orden enviada a la máquina {launcher}',
    it: 'Sgancio inviato alla macchina {launcher}',
  },
  refused: {
    en: 'Release sent to launcher {launcher}, which refused it',
    es: 'Orden enviada a la máquina {launcher}, que la rechazó',
    it: 'Sgancio inviato alla macchina {launcher}, che lo ha rifiutato',
  },
  expired: {
    en: 'Release sent to launcher {launcher}, which did not answer in time',
    es: 'Orden enviada a la máquina {launcher}, que no respondió a tiempo',
    it: 'Sgancio inviato alla macchina {launcher}, che non ha risposto in tempo',
  },
  whole: {
    en: 'The launcher reported its throw',
    es: 'La máquina informó del lanzamiento',
    it: 'La macchina ha segnalato il lancio',
  },
  broken: {
    en: 'The launcher reported a broken clay',
    es: 'La máquina informó de un plato roto',
    it: 'La macchina ha segnalato un piattello rotto',
  },
});

/** A target from its call to the referee's last word. */
export function Timeline({ target }: { target: RoundTarget }): ReactNode {
  const t = useText();
  const format = useFormat();
  const { launcher, release } = target;
  const sent = release === 'refused' || release === 'expired' ? text[release] : text.confirmed;
  const steps = [
    { at: target.calledAt, what: t(text.call) },
    { at: target.sentAt, what: t(sent, { launcher }) },
    { at: target.releasedAt, what: t(target.broken ? text.broken : text.whole) },
    ...target.decisions.map(({ at, actor, words: said }) => ({
      at,
      what: actor ? `${t(said)} (${actor})` : t(said),
    })),
  ].flatMap(({ at, what }) => (at ? [{ at: Date.parse(at), what }] : []));
  const first = steps[0]?.at ?? 0;
  return (
    <DataTable
      label={text.happened}
      rows={steps}
      columns={[
        { title: words.time, cell: ({ at }) => format.time(at) },
        { title: text.happened, cell: ({ what }) => what },
        { title: text.after, numeric: true, cell: ({ at }) => format.unit((at - first) / 1000, 's', 3) },
      ]}
    />
  );
}

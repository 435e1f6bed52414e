import type { ReactNode } from 'react';
import { phrases } from '#language';
import { Page, Slot } from '../../kit/index.ts';

const text = phrases({
  referee: {
    en: 'Does everyone get the same targets?',
    es: '¿Reciben todos los mismos platos?',
    it: 'Tutti ricevono gli stessi piattelli?',
  },
  mechanic: { en: 'What fails next?', es: '¿Qué fallará primero?', it: 'Che cosa cederà per primo?' },
});

export function RefereeHome(): ReactNode {
  return (
    <Page title={text.referee}>
      <div className="columns">
        <Slot name="referee-home" />
      </div>
    </Page>
  );
}

export function MechanicHome(): ReactNode {
  return (
    <Page title={text.mechanic}>
      <div className="columns">
        <Slot name="mechanic-home" />
      </div>
    </Page>
  );
}

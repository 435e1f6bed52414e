import type { ReactNode } from 'react';
import { phrases } from '#language';
import { ButtonLink, Page, useText } from '../kit/index.ts';

const text = phrases({
  missing: { en: 'There is no such page', es: 'Esta página no existe', it: 'Questa pagina non esiste' },
  forbidden: {
    en: 'This page is not open to you',
    es: 'No tiene acceso a esta página',
    it: 'Non hai accesso a questa pagina',
  },
  advice: {
    en: 'Check the address, or ask an administrator of the range for a role.',
    es: 'Compruebe la dirección o pida un rol a un administrador del campo.',
    it: 'Controlla l’indirizzo o chiedi un ruolo a un amministratore del campo.',
  },
  home: { en: 'Go to the start', es: 'Ir al inicio', it: 'Vai all’inizio' },
});

export function DeadEnd({ why }: { why: 'missing' | 'forbidden' }): ReactNode {
  return (
    <Page title={text[why]} lead={text.advice}>
      <ButtonLink href="/">{useText()(text.home)}</ButtonLink>
    </Page>
  );
}

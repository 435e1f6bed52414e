import type { Phrase } from '#language';

export const title: Phrase = { en: 'Credentials', es: 'Credenciales', it: 'Credenziali' };

import type { ReactNode } from 'react';
import { phrases } from '#language';
import { LanguageChoice } from '../../kit/controls/language-choice.tsx';
import {
  api,
  Button,
  Card,
  Checkbox,
  Choice,
  Form,
  Page,
  TextField,
  toast,
  useFields,
  useSession,
  useText,
  words,
} from '../../kit/index.ts';
import { alarmSound, theme } from '../../kit/preferences.ts';
import { useStore } from '../../kit/store.ts';
import { sound } from '../alarms/sound.ts';
import { NewPassword } from '../people/new-password.tsx';

const text = phrases({
  device: { en: 'On this device', es: 'En este dispositivo', it: 'Su questo dispositivo' },
  theme: { en: 'Theme', es: 'Tema', it: 'Tema' },
  sunlight: { en: 'Sunlight', es: 'Pleno sol', it: 'Pieno sole' },
  dark: { en: 'Dark', es: 'Oscuro', it: 'Scuro' },
  sound: {
    en: 'Sound for new alarms',
    es: 'Sonido para las alarmas nuevas',
    it: 'Suono per i nuovi allarmi',
  },
  soundHint: {
    en: 'After the page is loaded, touch it once: browsers stay silent until then.',
    es: 'Tras cargar la página, tóquela una vez: hasta entonces el navegador no suena.',
    it: 'Dopo aver caricato la pagina, toccala una volta: fino ad allora il browser resta muto.',
  },
  you: {
    en: 'Signed in as {username}',
    es: 'Sesión iniciada como {username}',
    it: 'Accesso eseguito come {username}',
  },
  current: { en: 'Current password', es: 'Contraseña actual', it: 'Password attuale' },
  currentHint: {
    en: 'Leave it blank if you came in by a sign-in link.',
    es: 'Déjela en blanco si entró con un enlace de acceso.',
    it: 'Lasciala vuota se sei entrato con un link di accesso.',
  },
  fresh: { en: 'New password', es: 'Contraseña nueva', it: 'Nuova password' },
  saved: {
    en: 'Name and password saved.',
    es: 'Nombre y contraseña guardados.',
    it: 'Nome e password salvati.',
  },
  signOut: { en: 'Sign out', es: 'Cerrar sesión', it: 'Esci' },
});

function Display(): ReactNode {
  return (
    <Card title={text.device}>
      <LanguageChoice />
      <Choice
        label={text.theme}
        options={(['sunlight', 'dark'] as const).map((value) => ({ value, label: text[value] }))}
        value={useStore(theme)}
        onChange={theme.set}
      />
      <Checkbox
        label={text.sound}
        hint={text.soundHint}
        value={useStore(alarmSound) === 'on'}
        onChange={(on) => {
          alarmSound.set(on ? 'on' : 'off');
          if (on) sound('warning');
        }}
      />
    </Card>
  );
}

function Account(): ReactNode {
  const t = useText();
  const { username, name, hasPassword } = useSession();
  const [values, bind] = useFields({ name, password: '', current: '' });
  const save = async (): Promise<void> => {
    await api('changeAccount', { ...values, current: values.current || undefined });
    bind('password').onChange('');
    bind('current').onChange('');
    toast(t(text.saved));
  };
  return (
    <Card title={t(text.you, { username })}>
      <Form onSubmit={save}>
        <TextField label={words.name} required maxLength={80} autoComplete="name" {...bind('name')} />
        {hasPassword && (
          <TextField
            label={text.current}
            hint={text.currentHint}
            type="password"
            autoComplete="current-password"
            {...bind('current')}
          />
        )}
        <NewPassword label={text.fresh} required {...bind('password')} />
      </Form>
    </Card>
  );
}

export function AccountPage(): ReactNode {
  const t = useText();
  const signOut = async (): Promise<void> => {
    await api('signOut', {});
    location.assign('/');
  };
  return (
    <Page title={words.account} actions={<Button onClick={signOut}>{t(text.signOut)}</Button>}>
      <div className="columns">
        <Display />
        <Account />
      </div>
    </Page>
  );
}

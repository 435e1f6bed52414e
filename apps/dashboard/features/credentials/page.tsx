import type { ReactNode } from 'react';
import type { Credential } from '#contracts';
import { phrases } from '#language';
import {
  api,
  Card,
  ConfirmButton,
  DataTable,
  DEVICE_KINDS,
  DialogButton,
  Empty,
  Loaded,
  Page,
  useFormat,
  useQuery,
  useRange,
  useText,
  words,
} from '../../kit/index.ts';
import { Addresses } from './addresses.tsx';
import { inRuns, kindWords, numbersOf } from './devices.ts';
import { CredentialForm } from './form.tsx';
import { title } from './title.ts';

const text = phrases({
  lead: {
    en: 'Each launcher or bridge signs in with its own password, and can speak only for its own devices.',
    es: 'Cada máquina o puente entra con su propia contraseña y solo puede hablar por sus dispositivos.',
    it: 'Ogni macchina o bridge accede con la propria password e può parlare solo per i propri dispositivi.',
  },
  add: { en: 'New credentials', es: 'Nuevas credenciales', it: 'Nuove credenziali' },
  speaksFor: { en: 'Speaks for', es: 'Habla por', it: 'Parla per' },
  created: { en: 'Created', es: 'Creadas', it: 'Create' },
  revoke: { en: 'Revoke', es: 'Revocar', it: 'Revoca' },
  revoking: {
    en: '“{name}” is disconnected, and needs new credentials to connect again.',
    es: '«{name}» se desconecta y necesitará credenciales nuevas para volver a conectarse.',
    it: '«{name}» viene scollegato e avrà bisogno di nuove credenziali per ricollegarsi.',
  },
  none: {
    en: 'No device can connect yet',
    es: 'Aún no puede conectarse ningún dispositivo',
    it: 'Nessun dispositivo può ancora collegarsi',
  },
  begin: {
    en: 'Create credentials for each launcher that has a network port, or one set for the bridge that the launchers are wired to.',
    es: 'Cree credenciales para cada máquina con puerto de red, o unas solas para el puente al que están cableadas.',
    it: 'Crea le credenziali per ogni macchina con una porta di rete, o una sola volta per il bridge a cui sono cablate.',
  },
});

function SpeaksFor({ devices }: Pick<Credential, 'devices'>): ReactNode {
  const t = useText();
  return DEVICE_KINDS.filter((kind) => numbersOf(devices, kind).length > 0).map((kind) => (
    <div key={kind}>
      {t(kindWords[kind])}: {inRuns(numbersOf(devices, kind))}
    </div>
  ));
}

export function CredentialsPage(): ReactNode {
  const t = useText();
  const format = useFormat();
  const range = useRange().id;
  const credentials = useQuery('listCredentials', { range });
  const add = (
    <DialogButton label={text.add} kind="primary">
      {() => <CredentialForm />}
    </DialogButton>
  );
  return (
    <Page title={title} lead={text.lead} actions={add}>
      <Card>
        <Loaded query={credentials}>
          {({ items }) => (
            <DataTable
              label={title}
              rows={items}
              rowKey={({ username }) => username}
              empty={<Empty title={text.none} hint={text.begin} />}
              columns={[
                { title: words.name, cell: ({ name }) => name },
                { title: text.speaksFor, cell: ({ devices }) => <SpeaksFor devices={devices} /> },
                { title: words.username, minor: true, cell: ({ username }) => <code>{username}</code> },
                {
                  title: text.created,
                  minor: true,
                  cell: ({ createdAt, createdBy }) => `${format.date(createdAt)} · ${createdBy}`,
                },
                {
                  title: words.actions,
                  cell: ({ username, name }) => (
                    <ConfirmButton
                      label={text.revoke}
                      question={t(text.revoking, { name })}
                      onConfirm={() => api('revokeCredential', { range, username })}
                    />
                  ),
                },
              ]}
            />
          )}
        </Loaded>
      </Card>
      <Addresses />
    </Page>
  );
}

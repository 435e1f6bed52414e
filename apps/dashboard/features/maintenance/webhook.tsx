import { useState, type ReactNode } from 'react';
import type { Output } from '#contracts';
import { phrases } from '#language';
import {
  api,
  Badge,
  Button,
  Card,
  Checkbox,
  ConfirmButton,
  Empty,
  Form,
  Loaded,
  Page,
  PagedTable,
  Secret,
  TextField,
  toast,
  useFields,
  useFormat,
  useLanguage,
  useQuery,
  useRange,
  useText,
  words,
} from '../../kit/index.ts';
import { upkeepWords } from './words.ts';

const text = phrases({
  lead: {
    en: 'Fossat can post alarms and due work to another system. Each message is signed, and tried again for a day and a half.',
    es: 'Fossat puede enviar las alarmas y el trabajo pendiente a otro sistema. Cada mensaje va firmado y se reintenta durante día y medio.',
    it: 'Fossat può inviare allarmi e lavori in scadenza a un altro sistema. Ogni messaggio è firmato e ritentato per un giorno e mezzo.',
  },
  address: { en: 'Address', es: 'Dirección', it: 'Indirizzo' },
  inLanguage: {
    en: 'Messages will be in the language of this screen.',
    es: 'Los mensajes irán en el idioma de esta pantalla.',
    it: 'I messaggi saranno nella lingua di questo schermo.',
  },
  alarms: {
    en: 'Alarms, when they open and clear',
    es: 'Alarmas, al abrirse y al cerrarse',
    it: "Allarmi, all'apertura e alla chiusura",
  },
  dueWork: { en: 'Work that falls due', es: 'Trabajo que toca hacer', it: 'Lavori in scadenza' },
  secret: {
    en: 'Signing secret. It is shown only now.',
    es: 'Secreto de firma. Solo se muestra ahora.',
    it: 'Segreto di firma. È mostrato solo ora.',
  },
  saved: { en: 'Saved.', es: 'Guardado.', it: 'Salvato.' },
  test: { en: 'Send a test', es: 'Enviar una prueba', it: 'Invia una prova' },
  off: { en: 'Switch off', es: 'Desactivar', it: 'Disattiva' },
  offQuestion: {
    en: 'Nothing more will be sent, and waiting messages are given up.',
    es: 'No se enviará nada más y se descartarán los mensajes en espera.',
    it: 'Non sarà inviato altro e i messaggi in attesa saranno scartati.',
  },
  messages: { en: 'Messages', es: 'Mensajes', it: 'Messaggi' },
  none: { en: 'Nothing has been sent', es: 'No se ha enviado nada', it: 'Non è stato inviato nulla' },
  begin: {
    en: 'Save an address, then send a test.',
    es: 'Guarde una dirección y envíe una prueba.',
    it: 'Salva un indirizzo, poi invia una prova.',
  },
  type: { en: 'Type', es: 'Tipo', it: 'Tipo' },
  attempts: { en: 'Attempts', es: 'Intentos', it: 'Tentativi' },
  outcome: { en: 'Last answer', es: 'Última respuesta', it: 'Ultima risposta' },
  waiting: { en: 'Waiting', es: 'En espera', it: 'In attesa' },
  delivered: { en: 'Delivered', es: 'Entregado', it: 'Consegnato' },
  failed: { en: 'Given up', es: 'Descartado', it: 'Scartato' },
});

const TONES = { waiting: 'neutral', delivered: 'good', failed: 'warning' } as const;

function Settings({ webhook }: Output<'getWebhook'>): ReactNode {
  const t = useText();
  const range = useRange().id;
  const language = useLanguage();
  const [values, bind] = useFields(webhook ?? { url: '', alarms: true, dueWork: true });
  const [secret, setSecret] = useState<string | null>(null);
  const save = async (): Promise<void> => {
    setSecret((await api('setWebhook', { range, ...values, language })).secret ?? secret);
    toast(t(text.saved));
  };
  return (
    <>
      <Form onSubmit={save}>
        <TextField label={text.address} hint={text.inLanguage} type="url" required {...bind('url')} />
        <Checkbox label={text.alarms} {...bind('alarms')} />
        <Checkbox label={text.dueWork} {...bind('dueWork')} />
      </Form>
      {webhook && secret && <Secret label={text.secret} value={secret} />}
      {webhook && (
        <div className="row">
          <Button onClick={() => api('testWebhook', { range })}>{t(text.test)}</Button>
          <ConfirmButton
            label={text.off}
            question={text.offQuestion}
            onConfirm={() => api('removeWebhook', { range })}
          />
        </div>
      )}
    </>
  );
}

export function WebhookPage(): ReactNode {
  const t = useText();
  const format = useFormat();
  const range = useRange().id;
  const settings = useQuery('getWebhook', { range });
  return (
    <Page title={upkeepWords.webhook} lead={text.lead}>
      <Card>
        <Loaded query={settings}>{({ webhook }) => <Settings webhook={webhook} />}</Loaded>
      </Card>
      <Card title={text.messages}>
        <PagedTable
          name="listWebhookDeliveries"
          params={{ range }}
          everyMs={3000}
          label={text.messages}
          empty={<Empty title={text.none} hint={text.begin} />}
          columns={[
            { title: words.time, cell: ({ at }) => format.dateTime(at) },
            { title: text.type, cell: ({ type }) => type },
            { title: words.state, cell: ({ state }) => <Badge tone={TONES[state]}>{t(text[state])}</Badge> },
            { title: text.attempts, numeric: true, minor: true, cell: ({ attempts }) => attempts },
            { title: text.outcome, cell: ({ outcome }) => outcome },
          ]}
        />
      </Card>
    </Page>
  );
}

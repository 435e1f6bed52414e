import type { ReactNode } from 'react';
import type { Contact } from '#contracts';
import { phrases } from '#language';
import { Empty, PagedTable, useFormat, useRange, useText, words } from '../../kit/index.ts';
import { deviceName, deviceWords } from './words.ts';

const text = phrases({
  event: { en: 'Event', es: 'Evento', it: 'Evento' },
  fields: { en: 'As sent', es: 'Tal como se envió', it: 'Come inviato' },
  cause: { en: 'Cause', es: 'Causa', it: 'Causa' },
  message: {
    en: 'The message ({bytes} bytes)',
    es: 'El mensaje ({bytes} bytes)',
    it: 'Il messaggio ({bytes} byte)',
  },
  none: { en: 'No dead letters', es: 'No hay mensajes descartados', it: 'Nessun messaggio scartato' },
  meaning: {
    en: 'A message that Fossat cannot use is kept here with its cause, for the device’s maker. It holds up nothing.',
    es: 'Un mensaje que Fossat no puede usar se guarda aquí con su causa, para el fabricante. No detiene nada.',
    it: 'Un messaggio che Fossat non può usare resta qui con la sua causa, per il costruttore. Non blocca nulla.',
  },
});

const fieldsOf = (event: Record<string, unknown>): string =>
  Object.entries(event)
    .flatMap(([key, value]) => (key === 'type' ? [] : `${key}=${JSON.stringify(value)}`))
    .join(' ');

export function EventLog({ device }: { device?: Pick<Contact, 'kind' | 'number'> }): ReactNode {
  const t = useText();
  const format = useFormat();
  return (
    <PagedTable
      name="listEvents"
      params={{ range: useRange().id, kind: device?.kind, number: device?.number }}
      everyMs={5000}
      label={deviceWords.events}
      empty={<Empty title={deviceWords.unheard} hint={deviceWords.begin} />}
      columns={[
        { title: words.time, cell: ({ at }) => format.dateTime(at) },
        { title: deviceWords.device, cell: (row) => <span className="nowrap">{t(deviceName(row))}</span> },
        { title: text.event, cell: ({ type }) => type },
        { title: text.fields, minor: true, cell: ({ event }) => <code>{fieldsOf(event)}</code> },
      ]}
    />
  );
}

export function DeadLetters(): ReactNode {
  const t = useText();
  const format = useFormat();
  return (
    <>
      <p className="muted">{t(text.meaning)}</p>
      <PagedTable
        name="listDeadLetters"
        params={{ range: useRange().id }}
        everyMs={5000}
        label={deviceWords.deadLetters}
        empty={<Empty title={text.none} />}
        columns={[
          { title: words.time, cell: ({ at }) => format.dateTime(at) },
          {
            title: text.cause,
            cell: ({ reason, subject, bytes, payload }) => (
              <>
                <p lang="en">{reason}</p>
                <code>{subject}</code>
                <details>
                  <summary>{t(text.message, { bytes })}</summary>
                  <pre>{payload}</pre>
                </details>
              </>
            ),
          },
        ]}
      />
    </>
  );
}

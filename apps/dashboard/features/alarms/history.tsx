import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { phrases } from '#language';
import {
  Card,
  Empty,
  Icon,
  Loaded,
  Page,
  PagedTable,
  replayPath,
  useFormat,
  useRange,
  useRangePath,
  useText,
} from '../../kit/index.ts';
import { ALARM_FACTS, useAlarms } from './alarms.ts';
import { AlarmList } from './list.tsx';
import { alarmWords } from './words.ts';

const text = phrases({
  lead: {
    en: 'An alarm clears itself when its cause is gone. Acknowledging it tells the others that you have seen it.',
    es: 'Una alarma se cierra sola cuando desaparece su causa. Marcarla como vista avisa a los demás de que la conoce.',
    it: 'Un allarme si chiude da solo quando la causa scompare. Segnarlo come visto avvisa gli altri che ne sei al corrente.',
  },
  now: { en: 'Open now', es: 'Abiertas ahora', it: 'Aperti adesso' },
  history: { en: 'Alarm history', es: 'Historial de alarmas', it: 'Storico degli allarmi' },
  opened: { en: 'Opened', es: 'Abierta', it: 'Aperto' },
  alarm: { en: 'Alarm', es: 'Alarma', it: 'Allarme' },
  seenBy: { en: 'Acknowledged by', es: 'Vista por', it: 'Visto da' },
  cleared: { en: 'Cleared', es: 'Cerrada', it: 'Chiuso' },
  open: { en: 'Still open', es: 'Sigue abierta', it: 'Ancora aperto' },
  never: {
    en: 'There has been no alarm',
    es: 'No ha habido ninguna alarma',
    it: 'Non c’è stato alcun allarme',
  },
});

export function AlarmHistory({ launcher }: { launcher?: number }): ReactNode {
  const t = useText();
  const format = useFormat();
  const to = useRangePath();
  return (
    <Card title={text.history} wide>
      <PagedTable
        name="listAlarmHistory"
        params={{ range: useRange().id, launcher }}
        refreshOn={ALARM_FACTS}
        pageSize={launcher ? 5 : 25}
        label={text.history}
        empty={<Empty title={text.never} />}
        columns={[
          {
            title: text.opened,
            cell: ({ openedAt }) => (
              <Link href={to(replayPath({ at: openedAt }))}>{format.dateTime(openedAt)}</Link>
            ),
          },
          {
            title: text.alarm,
            cell: ({ severity, message }) => (
              <>
                <Icon name={severity} /> <span className="visually-hidden">{t(alarmWords[severity])}</span>{' '}
                {t(message)}
              </>
            ),
          },
          { title: text.seenBy, minor: true, cell: (alarm) => alarm.acknowledgedBy ?? '–' },
          {
            title: text.cleared,
            minor: true,
            cell: ({ clearedAt }) =>
              clearedAt ? format.dateTime(clearedAt) : <strong>{t(text.open)}</strong>,
          },
        ]}
      />
    </Card>
  );
}

export function AlarmsPage(): ReactNode {
  return (
    <Page title={alarmWords.alarms} lead={text.lead}>
      <Card title={text.now}>
        <Loaded query={useAlarms()}>{(alarms) => <AlarmList alarms={alarms} />}</Loaded>
      </Card>
      <AlarmHistory />
    </Page>
  );
}

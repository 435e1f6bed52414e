import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { phrases } from '#language';
import { AUDIT_SOURCES, auditWords } from '#rules/audits';
import {
  api,
  Card,
  DownloadLink,
  Empty,
  FilePicker,
  Page,
  PagedTable,
  useCan,
  useFormat,
  useRange,
  useRangePath,
  useText,
  words,
} from '../../kit/index.ts';
import { FollowCard } from './follow-card.tsx';
import { useOpenAudit } from './open.ts';
import { OwnRoundCard } from './own-round.tsx';
import { VerdictBadge } from './verdict.tsx';

const text = phrases({
  lead: {
    en: 'Show that every athlete got the same targets, whichever controller ran the round.',
    es: 'Demuestre que todos los atletas recibieron los mismos platos, sea cual sea el controlador.',
    it: 'Dimostra che tutti gli atleti hanno ricevuto gli stessi piattelli, con qualsiasi centralina.',
  },
  log: {
    en: "Audit a controller's log",
    es: 'Auditar el registro de un controlador',
    it: 'Verificare il registro di una centralina',
  },
  logLead: {
    en: 'A row for each target, with its round, athlete, station, launcher and result. CSV, TSV or Excel, up to 2 MB.',
    es: 'Una fila por plato, con serie, atleta, puesto, máquina y resultado. CSV, TSV o Excel, hasta 2 MB.',
    it: 'Una riga per piattello, con serie, atleta, pedana, macchina e risultato. CSV, TSV o Excel, fino a 2 MB.',
  },
  choose: { en: 'Choose a log', es: 'Elegir un registro', it: 'Scegli un registro' },
  example: { en: 'Example ({type})', es: 'Ejemplo ({type})', it: 'Esempio ({type})' },
  kept: { en: 'Audits', es: 'Auditorías', it: 'Verifiche' },
  none: { en: 'No audit yet', es: 'Aún no hay auditorías', it: 'Ancora nessuna verifica' },
  begin: {
    en: 'A referee or an operator chooses a log, or follows the next round live.',
    es: 'Un árbitro o un operador elige un registro o sigue en directo la próxima serie.',
    it: 'Un arbitro o un operatore sceglie un registro o segue dal vivo la prossima serie.',
  },
});

function LogCard(): ReactNode {
  const t = useText();
  const range = useRange().id;
  const open = useOpenAudit();
  return (
    <Card title={text.log} lead={text.logLead}>
      <FilePicker
        kind="primary"
        label={text.choose}
        onPick={(file) => api('auditThrows', { range, file }).then(open)}
      />
      <div className="row">
        <DownloadLink
          kind="quiet"
          label={t(text.example, { type: 'CSV' })}
          name="getExampleLog"
          params={{ range, type: 'csv' }}
        />
        <DownloadLink
          kind="quiet"
          label={t(text.example, { type: 'Excel' })}
          name="getExampleLog"
          params={{ range, type: 'xlsx' }}
        />
      </div>
    </Card>
  );
}

export function AuditsPage(): ReactNode {
  const t = useText();
  const format = useFormat();
  const range = useRange().id;
  const to = useRangePath();
  return (
    <Page title={auditWords.audit} lead={text.lead}>
      {useCan('run') && (
        <div className="columns">
          <LogCard />
          <FollowCard />
          <OwnRoundCard />
        </div>
      )}
      <Card title={text.kept}>
        <PagedTable
          name="listThrowAudits"
          params={{ range }}
          refreshOn={['ThrowsAudited']}
          label={text.kept}
          empty={<Empty title={text.none} hint={text.begin} />}
          columns={[
            {
              title: words.time,
              cell: ({ id, at }) => <Link href={to(`audits/${id}`)}>{format.dateTime(at)}</Link>,
            },
            { title: words.name, cell: ({ name }) => <bdi className="audit-name">{name}</bdi> },
            { title: auditWords.source, cell: ({ source }) => t(AUDIT_SOURCES[source]), minor: true },
            { title: auditWords.verdict, cell: ({ verdict }) => <VerdictBadge verdict={verdict} /> },
          ]}
        />
      </Card>
    </Page>
  );
}

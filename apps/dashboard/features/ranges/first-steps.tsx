import type { ReactNode } from 'react';
import { phrases } from '#language';
import {
  Badge,
  ButtonLink,
  Card,
  Notice,
  Page,
  useCan,
  useQuery,
  useRange,
  useRangePath,
  useSession,
  useText,
  useTwins,
} from '../../kit/index.ts';
import './first-steps.css';
import { setupWords } from './words.ts';

const text = phrases({
  password: { en: 'Set your password', es: 'Elija su contraseña', it: 'Scegli la tua password' },
  passwordWhy: {
    en: 'So that you can sign in from a phone or a tablet, without a link.',
    es: 'Para entrar desde un teléfono o una tableta sin un enlace.',
    it: 'Per accedere da un telefono o da un tablet senza un link.',
  },
  connect: { en: 'Connect the launchers', es: 'Conecte las máquinas', it: 'Collega le macchine' },
  connectWhy: {
    en: 'Give each launcher, or the bridge that is wired to them, its own credentials. Heard so far: {heard} of {count}.',
    es: 'Dé sus propias credenciales a cada máquina, o al puente cableado a ellas. Recibidas hasta ahora: {heard} de {count}.',
    it: 'Dai le proprie credenziali a ogni macchina, o al bridge a cui sono cablate. Ricevute finora: {heard} su {count}.',
  },
  table: { en: 'Choose a table', es: 'Elija una tabla', it: 'Scegli una tabella' },
  tableWhy: {
    en: 'It gives each launcher its angle and height. Flights, checks and rounds all start from it.',
    es: 'Da a cada máquina su ángulo y su altura. Los vuelos, las comprobaciones y las series parten de ella.',
    it: 'Dà a ogni macchina il suo angolo e la sua altezza. Voli, controlli e serie partono da lì.',
  },
  people: { en: 'Add people', es: 'Añada personas', it: 'Aggiungi persone' },
  peopleWhy: {
    en: 'Operators, referees and mechanics each get their own sign-in and their own home.',
    es: 'Operadores, árbitros y mecánicos tienen cada uno su acceso y su página de inicio.',
    it: 'Operatori, arbitri e meccanici hanno ciascuno il proprio accesso e la propria pagina iniziale.',
  },
  done: { en: 'Done', es: 'Hecho', it: 'Fatto' },
  waiting: {
    en: 'No launcher has been heard yet. An administrator connects them under First steps.',
    es: 'Aún no se ha recibido nada de ninguna máquina. Un administrador las conecta en Primeros pasos.',
    it: 'Non è ancora arrivato nulla da nessuna macchina. Un amministratore le collega in Primi passi.',
  },
});

function Steps(): ReactNode {
  const t = useText();
  const to = useRangePath();
  const session = useSession();
  const { id: range, launcherCount: count } = useRange();
  const heard = useTwins().data?.filter((twin) => twin.lastSeenAt !== null).length ?? 0;
  const table = useQuery('getTable', { range }, ['TableSet']).data?.table;
  const people = useQuery('listMembers', { range }).data?.items ?? [];
  const steps = [
    { path: 'account', title: text.password, why: text.passwordWhy, done: session.hasPassword },
    { path: 'credentials', title: text.connect, why: text.connectWhy, done: heard === count },
    { path: 'table', title: text.table, why: text.tableWhy, done: Boolean(table) },
    {
      path: 'people',
      title: text.people,
      why: text.peopleWhy,
      done: people.some(({ username }) => username !== session.username),
    },
  ];
  const next = steps.find(({ done }) => !done);
  return (
    <ol className="first-steps">
      {steps.map((step) => (
        <li key={step.path}>
          <ButtonLink href={to(step.path)} kind={step === next ? 'primary' : undefined}>
            {t(step.title)}
          </ButtonLink>
          <p className="muted">{t(step.why, { heard, count })}</p>
          {step.done && <Badge tone="good">{t(text.done)}</Badge>}
        </li>
      ))}
    </ol>
  );
}

/** How to begin, on the page of a range that has heard nothing. */
export function FirstSteps(): ReactNode {
  const t = useText();
  if (!useCan('administer')) return <Notice tone="unknown">{t(text.waiting)}</Notice>;
  return (
    <Card title={setupWords.firstSteps}>
      <Steps />
    </Card>
  );
}

export function FirstStepsPage(): ReactNode {
  return (
    <Page title={setupWords.firstSteps}>
      <Card>
        <Steps />
      </Card>
    </Page>
  );
}

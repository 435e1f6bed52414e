import type { ReactNode } from 'react';
import type { Simulation } from '#contracts';
import { phrases } from '#language';
import {
  Card,
  Choice,
  Empty,
  Loaded,
  Page,
  useAction,
  useQuery,
  useRange,
  useText,
} from '../../kit/index.ts';
import { Faults } from './faults.tsx';
import { title } from './title.ts';

const text = phrases({
  lead: {
    en: 'Make something go wrong, then watch Fossat find it. Fossat sees only what the launchers report.',
    es: 'Provoque una avería y vea cómo la detecta Fossat. Fossat solo ve lo que comunican las máquinas.',
    it: 'Provoca un guasto e guarda come Fossat lo trova. Fossat vede solo ciò che le macchine comunicano.',
  },
  absent: {
    en: 'No simulator is running on this range',
    es: 'No hay ningún simulador en marcha en este campo',
    it: 'Nessun simulatore è in funzione su questo campo',
  },
  begin: {
    en: 'Start one on the server with: fossat simulate {range}',
    es: 'Inicie uno en el servidor con: fossat simulate {range}',
    it: 'Avviane uno sul server con: fossat simulate {range}',
  },
  people: { en: 'Squad and referee', es: 'Escuadra y árbitro', it: 'Batteria e arbitro' },
  peopleLead: {
    en: 'The squad waits under STOP. The simulated referee stands aside for five minutes whenever you decide a target.',
    es: 'La escuadra espera durante un STOP. El árbitro simulado se aparta cinco minutos cada vez que usted decide un plato.',
    it: "La batteria attende durante uno STOP. L'arbitro simulato si fa da parte per cinque minuti ogni volta che decidi un piattello.",
  },
  squad: { en: 'Squad', es: 'Escuadra', it: 'Batteria' },
  shooting: { en: 'Shooting', es: 'Tirando', it: 'Spara' },
  resting: { en: 'Resting', es: 'Descansando', it: 'Riposa' },
  referee: { en: 'Referee', es: 'Árbitro', it: 'Arbitro' },
  simulated: { en: 'Simulated', es: 'Simulado', it: 'Simulato' },
  you: { en: 'You', es: 'Usted', it: 'Tu' },
  pace: { en: 'Pace', es: 'Ritmo', it: 'Ritmo' },
});

function People({ playing, refereeing, pace }: Simulation): ReactNode {
  const range = useRange().id;
  const { run } = useAction('changeSimulation');
  return (
    <Card title={text.people} lead={text.peopleLead}>
      <div className="row">
        <Choice
          label={text.squad}
          value={playing ? 'shooting' : 'resting'}
          options={(['shooting', 'resting'] as const).map((value) => ({ value, label: text[value] }))}
          onChange={(value) => void run({ range, playing: value === 'shooting' })}
        />
        <Choice
          label={text.referee}
          value={refereeing ? 'simulated' : 'you'}
          options={(['simulated', 'you'] as const).map((value) => ({ value, label: text[value] }))}
          onChange={(value) => void run({ range, refereeing: value === 'simulated' })}
        />
        <Choice
          label={text.pace}
          value={pace}
          options={[1, 2, 5, 20].map((value) => ({ value, label: `× ${value}` }))}
          onChange={(value) => void run({ range, pace: value })}
        />
      </div>
    </Card>
  );
}

export function SimulatorPage(): ReactNode {
  const t = useText();
  const range = useRange().id;
  const query = useQuery('getSimulation', { range }, [], { everyMs: 2000 });
  return (
    <Page title={title} lead={text.lead}>
      {query.error?.status === 503 ? (
        <Empty title={text.absent} hint={t(text.begin, { range })} />
      ) : (
        <Loaded query={query}>
          {(simulation) => (
            <>
              <People {...simulation} />
              <Faults launchers={simulation.launchers} />
            </>
          )}
        </Loaded>
      )}
    </Page>
  );
}

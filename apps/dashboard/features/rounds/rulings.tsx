import type { ReactNode } from 'react';
import type { Decision, RoundView, ScoreLine } from '#contracts';
import { phrases } from '#language';
import { CARD_WORDS } from '#rules/round-words';
import {
  api,
  Choice,
  DialogButton,
  Form,
  NumberField,
  SelectField,
  TextField,
  useFields,
  useRange,
} from '../../kit/index.ts';
import { scoresOf } from './keys.tsx';
import { common } from './words.ts';

const text = phrases({
  correct: { en: 'Correct a score', es: 'Corregir un resultado', it: 'Correggi un risultato' },
  shootOff: {
    en: "The athlete's own count, from 1. A shoot-off counts on from the last target.",
    es: 'Según la cuenta del atleta, desde 1. El desempate sigue contando desde el último plato.',
    it: "Secondo il conteggio dell'atleta, da 1. Lo spareggio prosegue dall'ultimo piattello.",
  },
  takeOut: { en: 'Take an athlete out', es: 'Sacar a un atleta', it: 'Togli un atleta' },
  how: {
    en: 'One who has not shot is marked absent. Any other is withdrawn, and keeps the score so far.',
    es: 'Quien no ha tirado queda como ausente. Los demás, como retirados, y conservan su resultado.',
    it: 'Chi non ha sparato risulta assente. Gli altri risultano ritirati e conservano il risultato.',
  },
  abandon: { en: 'Abandon the round', es: 'Abandonar la serie', it: 'Abbandona la serie' },
  forGood: {
    en: 'This cannot be undone. The record is signed as it stands.',
    es: 'No se puede deshacer. El registro se firma tal como está.',
    it: 'Non si può annullare. Il registro viene firmato così com’è.',
  },
});

interface Props {
  round: RoundView;
  submit: (decision: Decision) => Promise<void>;
}

const optionsOf = (lines: ScoreLine[]): { value: number; label: string }[] =>
  lines.map(({ athlete, name }) => ({ value: athlete, label: `${athlete}. ${name}` }));
const throwsOf = (line?: ScoreLine): number => (line ? line.scores.length + line.shootOff.length : 0);

function Correction({ round, submit }: Props): ReactNode {
  const scores = scoresOf(round.targetsPerThrow);
  const [values, bind] = useFields({ athlete: 1, number: null as number | null, score: 0, reason: '' });
  const { athlete, number, reason } = values;
  const hits = scores[values.score]?.hits ?? [];
  return (
    <Form onSubmit={() => submit({ type: 'correct', athlete, number: number ?? 0, hits, reason })}>
      <SelectField label={CARD_WORDS.athlete} options={optionsOf(round.athletes)} {...bind('athlete')} />
      <NumberField label={common.target} hint={text.shootOff} required whole min={1} {...bind('number')} />
      <Choice
        label={common.result}
        options={scores.map(({ label }, value) => ({ value, label }))}
        {...bind('score')}
      />
      <TextField label={common.reason} maxLength={200} {...bind('reason')} />
    </Form>
  );
}

function TakeOut({ round, submit }: Props): ReactNode {
  const [{ athlete }, bind] = useFields({ athlete: round.turn?.athlete ?? 1 });
  const type = throwsOf(round.athletes[athlete - 1]) === 0 ? 'absent' : 'withdraw';
  const options = optionsOf(round.athletes.filter(({ status }) => status === 'shooting'));
  return (
    <Form submit={text.takeOut} onSubmit={() => submit({ type, athlete })}>
      <SelectField label={CARD_WORDS.athlete} hint={text.how} options={options} {...bind('athlete')} />
    </Form>
  );
}

function Abandon({ submit }: Props): ReactNode {
  const [{ reason }, bind] = useFields({ reason: '' });
  return (
    <Form submit={text.abandon} onSubmit={() => submit({ type: 'abandon', reason })}>
      <TextField label={common.reason} hint={text.forGood} required maxLength={200} {...bind('reason')} />
    </Form>
  );
}

/** The rarer decisions. They hold however the round moves on while their dialog is open. */
export function Rulings({ round }: { round: RoundView }): ReactNode {
  const range = useRange().id;
  const rulings = [
    { label: text.correct, Fields: Correction, possible: round.scored && round.athletes.some(throwsOf) },
    { label: text.takeOut, Fields: TakeOut, possible: round.turn !== null },
    { label: text.abandon, Fields: Abandon, possible: true },
  ];
  return rulings.map(({ label, Fields, possible }) => (
    <DialogButton key={label.en} label={label} disabled={!possible}>
      {(close) => (
        <Fields round={round} submit={(decision) => api('decide', { range, decision }).then(close)} />
      )}
    </DialogButton>
  ));
}

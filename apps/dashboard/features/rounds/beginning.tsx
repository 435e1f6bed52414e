import type { ReactNode } from 'react';
import type { RoundView } from '#contracts';
import { phrases } from '#language';
import { CARD_WORDS } from '#rules/round-words';
import { Button, Form, Notice, TextField, useFields, useText } from '../../kit/index.ts';
import type { Decide } from './control.ts';
import './rounds.css';

const text = phrases({
  value: {
    en: 'Your value for the draw',
    es: 'Su valor para el sorteo',
    it: 'Il suo valore per il sorteggio',
  },
  why: {
    en: 'Type anything that nobody could know in advance, such as a roll of dice. It is mixed with the seed, so neither you nor Fossat chooses the order.',
    es: 'Escriba algo que nadie pudiera saber de antemano, como una tirada de dados. Se mezcla con la semilla, así que ni usted ni Fossat eligen el orden.',
    it: 'Scrivere qualcosa che nessuno poteva sapere prima, come un lancio di dadi. Viene mescolato al seme, così né lei né Fossat scelgono l’ordine.',
  },
  begin: { en: 'Begin', es: 'Empezar', it: 'Inizia' },
  trial: {
    en: "The day's first squad is shown a target from each launcher. Still to show: {launchers}.",
    es: 'A la primera escuadra del día se le muestra un plato de cada máquina. Faltan: {launchers}.',
    it: 'Alla prima batteria del giorno si mostra un piattello da ogni macchina. Restano: {launchers}.',
  },
  showing: {
    en: 'After a stop of over five minutes the squad is shown the group. Still to show: {launchers}.',
    es: 'Tras una parada de más de cinco minutos se muestra el grupo a la escuadra. Faltan: {launchers}.',
    it: 'Dopo una sosta di oltre cinque minuti si mostra il gruppo alla batteria. Restano: {launchers}.',
  },
  show: {
    en: 'Release launcher {launcher}',
    es: 'Lanzar la máquina {launcher}',
    it: 'Sgancia la macchina {launcher}',
  },
  skip: { en: 'Skip', es: 'Omitir', it: 'Salta' },
});

interface Props {
  round: RoundView;
  decide: Decide;
}

export function Beginning({ round, decide }: Props): ReactNode {
  const t = useText();
  const [{ value }, bind] = useFields({ value: '' });
  return (
    <Form submit={text.begin} onSubmit={() => decide({ type: 'begin', value })}>
      <p>
        {t(CARD_WORDS.commitment)}: <code className="hash">{round.commitment}</code>
      </p>
      <TextField
        label={text.value}
        hint={text.why}
        required
        maxLength={200}
        autoComplete="off"
        {...bind('value')}
      />
    </Form>
  );
}

/** Trial targets, or the showing after a long stop. None of them is scored. */
export function Offer({ round: { offer }, decide }: Props): ReactNode {
  const t = useText();
  if (!offer) return null;
  return (
    <Notice>
      <div className="row spread">
        {t(text[offer.kind], { launchers: offer.launchers.join(', ') })}
        <span className="row">
          <Button shortcut="v" onClick={() => decide({ type: 'show' })}>
            {t(text.show, { launcher: offer.launchers[0] ?? '' })}
          </Button>
          <Button shortcut="x" onClick={() => decide({ type: 'skip-showing' })}>
            {t(text.skip)}
          </Button>
        </span>
      </div>
    </Notice>
  );
}

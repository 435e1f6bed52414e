import { useState, type ReactNode } from 'react';
import { messageOf } from '../data/api.ts';
import { Notice } from '../display/badge.tsx';
import { useText, type Text } from '../text.ts';
import { words } from '../words.ts';
import { Button } from './button.tsx';

interface Props {
  /** The label of its button. */
  submit?: Text;
  /** Call `api` here. What it throws is shown in the form, and what was typed stays. */
  onSubmit: () => unknown;
  onCancel?: () => void;
  disabled?: boolean;
  children?: ReactNode;
}

export function Form({ submit = words.save, onSubmit, onCancel, disabled, children }: Props): ReactNode {
  const t = useText();
  const [busy, setBusy] = useState(false);
  const [problem, setProblem] = useState<string>();
  const run = async (): Promise<void> => {
    setBusy(true);
    setProblem(undefined);
    try {
      await onSubmit();
    } catch (error) {
      setProblem(messageOf(error));
    }
    setBusy(false);
  };
  return (
    <form
      className="stack"
      onSubmit={(event) => {
        event.preventDefault();
        event.stopPropagation();
        if (!busy) void run();
      }}
    >
      {children}
      {problem && <Notice tone="critical">{problem}</Notice>}
      <div className="row screen-only">
        <Button type="submit" kind="primary" aria-busy={busy} disabled={disabled}>
          {t(submit)}
        </Button>
        {onCancel && <Button onClick={onCancel}>{t(words.cancel)}</Button>}
      </div>
    </form>
  );
}

type Bind<Values> = <Key extends keyof Values>(
  key: Key,
) => { value: Values[Key]; onChange: (value: Values[Key]) => void };

/** `const [values, bind] = useFields({ name: '' })`, then `<TextField label={…} {...bind('name')} />`. */
export function useFields<Values extends object>(first: Values): [Values, Bind<Values>] {
  const [values, setValues] = useState(first);
  return [
    values,
    (key) => ({ value: values[key], onChange: (value) => setValues((last) => ({ ...last, [key]: value })) }),
  ];
}

import type { ReactNode } from 'react';
import type { Output } from '#contracts';
import { phrases } from '#language';
import {
  api,
  Checkbox,
  Form,
  ROLES,
  TextField,
  useFields,
  useRange,
  useText,
  words,
} from '../../kit/index.ts';
import { NewPassword } from './new-password.tsx';
import { peopleWords, roleWords } from './words.ts';

const text = phrases({
  known: {
    en: 'Already has an account, on another range',
    es: 'Ya tiene una cuenta, en otro campo',
    it: 'Ha già un account, in un altro campo',
  },
  administrator: {
    en: 'Everything, including people and devices.',
    es: 'Todo, incluidas las personas y los dispositivos.',
    it: 'Tutto, comprese persone e dispositivi.',
  },
  operator: {
    en: 'Switches the mode, chooses the table and runs rounds.',
    es: 'Cambia el modo, elige la tabla y dirige las series.',
    it: 'Cambia modalità, sceglie la tabella e conduce le serie.',
  },
  referee: {
    en: 'Seals launchers, runs rounds and decides targets.',
    es: 'Precinta las máquinas, dirige las series y decide los platos.',
    it: 'Sigilla le macchine, conduce le serie e giudica i piattelli.',
  },
  mechanic: {
    en: 'Locks out launchers and records work on them.',
    es: 'Bloquea las máquinas y registra los trabajos.',
    it: 'Blocca le macchine e registra gli interventi.',
  },
  viewer: {
    en: 'Sees the range and changes nothing.',
    es: 'Ve el campo y no cambia nada.',
    it: 'Vede il campo e non cambia nulla.',
  },
});

export type Member = Output<'setMember'>;

/** Adds a person, or with `member` changes their roles. */
export function MemberForm({ member, onDone }: { member?: Member; onDone: () => void }): ReactNode {
  const t = useText();
  const range = useRange().id;
  const [values, bind] = useFields({
    username: '',
    name: '',
    roles: [] as Member['roles'],
    password: '',
    known: Boolean(member),
    ...member,
  });
  const { username, roles, name, password, known } = values;
  return (
    <Form
      disabled={roles.length === 0}
      onSubmit={() =>
        api('setMember', { range, username, roles, ...(!known && { name, password }) }).then(onDone)
      }
      onCancel={onDone}
    >
      {!member && (
        <>
          <TextField
            label={words.username}
            required
            maxLength={60}
            autoComplete="off"
            autoCapitalize="none"
            {...bind('username')}
          />
          <Checkbox label={text.known} {...bind('known')} />
        </>
      )}
      {!known && (
        <>
          <TextField label={words.name} required maxLength={80} autoComplete="off" {...bind('name')} />
          <NewPassword label={words.password} required {...bind('password')} />
        </>
      )}
      <fieldset className="field">
        <legend>{t(peopleWords.role)}</legend>
        {ROLES.map((role) => (
          <Checkbox
            key={role}
            label={roleWords[role]}
            hint={text[role]}
            value={roles.includes(role)}
            onChange={(on) =>
              bind('roles').onChange(ROLES.filter((each) => (each === role ? on : roles.includes(each))))
            }
          />
        ))}
      </fieldset>
    </Form>
  );
}

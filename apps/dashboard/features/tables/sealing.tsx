import type { ReactNode } from 'react';
import type { LauncherSeal, SealSheet } from '#contracts';
import { phrases } from '#language';
import { OPEN_SEAL } from '#rules/seals';
import {
  api,
  Card,
  DialogButton,
  Form,
  Notice,
  TextField,
  useCan,
  useFields,
  useRange,
  useSession,
  useText,
} from '../../kit/index.ts';
import { common } from './common.ts';

const text = phrases({
  title: { en: 'Seal', es: 'Precintar', it: 'Sigilla' },
  seal: {
    en: 'Seal launchers ({count})',
    es: 'Precintar máquinas ({count})',
    it: 'Sigilla le macchine ({count})',
  },
  passed: {
    en: 'Passed, and ready to seal: {launchers}.',
    es: 'Correctas y listas para precintar: {launchers}.',
    it: 'Corrette e pronte per il sigillo: {launchers}.',
  },
  waiting: {
    en: 'Launchers can be sealed here once they are measured. Seals hold until midnight.',
    es: 'Las máquinas se precintan aquí una vez medidas. Los precintos valen hasta medianoche.',
    it: 'Le macchine si sigillano qui dopo la misura. I sigilli valgono fino a mezzanotte.',
  },
  done: {
    en: 'The seals hold until midnight.',
    es: 'Los precintos valen hasta medianoche.',
    it: 'I sigilli valgono fino a mezzanotte.',
  },
  refereeOnly: {
    en: 'Only a referee can seal.',
    es: 'Solo un árbitro puede precintar.',
    it: 'Solo un arbitro può sigillare.',
  },
  override: {
    en: 'Override launcher {launcher}',
    es: 'Excepción para la máquina {launcher}',
    it: 'Deroga per la macchina {launcher}',
  },
  reason: { en: 'Reason', es: 'Motivo', it: 'Motivo' },
  reasonHint: {
    en: 'It is printed on the certificate.',
    es: 'Se imprime en el certificado.',
    it: 'Viene stampato sul certificato.',
  },
  sealAnyway: { en: 'Seal by override', es: 'Precintar por excepción', it: 'Sigilla in deroga' },
});

function Obstacles({
  launcher: { launcher, check, reportsSealOpen },
}: {
  launcher: LauncherSeal;
}): ReactNode {
  const t = useText();
  return (
    <>
      {check?.deviations.map((deviation) => (
        <p key={deviation.en}>{t(deviation)}</p>
      ))}
      {reportsSealOpen && <p>{t(OPEN_SEAL, { launcher })}</p>}
    </>
  );
}

function Override({
  launcher,
  referee,
  onClose,
}: {
  launcher: LauncherSeal;
  referee: string;
  onClose: () => void;
}): ReactNode {
  const range = useRange().id;
  const [values, bind] = useFields({ referee, overrideReason: '' });
  return (
    <Form
      submit={text.sealAnyway}
      onCancel={onClose}
      onSubmit={() =>
        api('sealLaunchers', { range, launchers: [launcher.launcher], ...values }).then(onClose)
      }
    >
      <Obstacles launcher={launcher} />
      <TextField
        label={text.reason}
        hint={text.reasonHint}
        rows={3}
        maxLength={500}
        required
        {...bind('overrideReason')}
      />
      <TextField label={common.refereeName} maxLength={80} required {...bind('referee')} />
    </Form>
  );
}

/** What passed is sealed together. What did not is sealed one at a time, each with its own reason. */
export function Sealing({ sheet, children }: { sheet: SealSheet; children: ReactNode }): ReactNode {
  const t = useText();
  const range = useRange().id;
  const maySeal = useCan('referee');
  const [{ referee }, bind] = useFields({ referee: useSession().name });
  const checked = sheet.launchers.filter(({ check, seal }) => check && !seal);
  const blocked = checked.filter(({ state, reportsSealOpen }) => state === 'failed' || reportsSealOpen);
  const launchers = checked.filter((each) => !blocked.includes(each)).map(({ launcher }) => launcher);
  return (
    <Card title={text.title}>
      {sheet.hints.map((hint) => (
        <Notice key={hint.en}>
          <strong>{t(hint)}</strong>
        </Notice>
      ))}
      {checked.length === 0 && <p className="muted">{t(sheet.allSealed ? text.done : text.waiting)}</p>}
      {launchers.length > 0 && <p>{t(text.passed, { launchers: launchers.join(', ') })}</p>}
      {launchers.length > 0 && maySeal && (
        <Form
          submit={t(text.seal, { count: launchers.length })}
          onSubmit={() => api('sealLaunchers', { range, referee, launchers })}
        >
          <TextField label={common.refereeName} maxLength={80} required {...bind('referee')} />
        </Form>
      )}
      {!maySeal && <p className="muted">{t(text.refereeOnly)}</p>}
      {blocked.map((launcher) => (
        <Notice key={launcher.launcher} tone="warning">
          <div className="stack">
            <Obstacles launcher={launcher} />
            {maySeal && (
              <DialogButton label={t(text.override, { launcher: launcher.launcher })}>
                {(close) => <Override launcher={launcher} referee={referee} onClose={close} />}
              </DialogButton>
            )}
          </div>
        </Notice>
      ))}
      {children}
    </Card>
  );
}

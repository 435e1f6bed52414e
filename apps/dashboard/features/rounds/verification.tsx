import { useState, type ReactNode } from 'react';
import type { Output, Upload } from '#contracts';
import { phrases } from '#language';
import { CARD_WORDS } from '#rules/round-words';
import { api, Card, FilePicker, Notice, useFormat, useRange, useText } from '../../kit/index.ts';
import { Scorecard } from './scorecard.tsx';
import { headingOf } from './words.ts';

const text = phrases({
  title: { en: 'Verify a record', es: 'Verificar un registro', it: 'Verifica un registro' },
  lead: {
    en: 'Plays a round again from its record, of this range or any other. To check it without this server, use fossat verify.',
    es: 'Reproduce una serie a partir de su registro, de este campo o de otro. Para comprobarlo sin este servidor, use fossat verify.',
    it: 'Ripercorre una serie dal suo registro, di questo campo o di un altro. Per controllarlo senza questo server, usare fossat verify.',
  },
  pick: { en: 'Choose the record', es: 'Elegir el registro', it: 'Scegli il registro' },
  pass: {
    en: '{file} is as it was signed, and every target is the one that was drawn.',
    es: '{file} está tal como se firmó, y cada plato es el que se sorteó.',
    it: '{file} è come fu firmato, e ogni piattello è quello sorteggiato.',
  },
  here: { en: 'This range signed it.', es: 'Lo firmó este campo.', it: 'Lo ha firmato questo campo.' },
  elsewhere: {
    en: 'This range did not sign it. Compare the fingerprint with the printed scorecard.',
    es: 'No lo firmó este campo. Compare la huella con la hoja impresa.',
    it: 'Non lo ha firmato questo campo. Confrontare l’impronta con la scheda stampata.',
  },
  fail: { en: '{file} fails.', es: '{file} no es válido.', it: '{file} non è valido.' },
});

export function Verification(): ReactNode {
  const t = useText();
  const format = useFormat();
  const range = useRange().id;
  const [result, setResult] = useState<Output<'verifyRecord'> & { file: string }>();
  const verify = async (file: Upload): Promise<void> => {
    setResult(undefined);
    setResult({ ...(await api('verifyRecord', { range, file })), file: file.name });
  };
  return (
    <Card title={text.title} lead={text.lead}>
      <FilePicker label={text.pick} accept=".json" onPick={verify} />
      {result?.verdict === 'fail' && (
        <Notice tone="critical">
          <strong>{t(text.fail, { file: result.file })}</strong>{' '}
          {result.findings.map(({ message }) => message).join(' ')}
        </Notice>
      )}
      {result?.round && (
        <>
          <Notice tone={result.signedHere ? 'good' : 'unknown'}>
            <strong>{t(text.pass, { file: result.file })}</strong>{' '}
            {t(result.signedHere ? text.here : text.elsewhere)}
            <p>
              {headingOf(result.round, t)}, {format.dateTime(result.round.startedAt)}.{' '}
              {t(CARD_WORDS.fingerprint)} <code className="hash">{result.fingerprint}</code>
            </p>
          </Notice>
          <Scorecard round={result.round} />
        </>
      )}
    </Card>
  );
}

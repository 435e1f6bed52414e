import type { ReactNode } from 'react';
import { QrCode } from '../../kit/display/qr-code.tsx';
import { Secret } from '../../kit/index.ts';
import { peopleWords } from './words.ts';

/** A link of this Fossat, to copy or to scan. */
export function Handover({ path }: { path: string }): ReactNode {
  const url = location.origin + path;
  return (
    <>
      <Secret label={peopleWords.link} value={url} />
      <QrCode url={url} />
    </>
  );
}

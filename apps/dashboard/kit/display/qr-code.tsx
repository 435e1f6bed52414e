import type { ReactNode } from 'react';
import { encode } from 'uqr';

/** Black on white in every theme, with the quiet border that scanners need. */
export function QrCode({ url }: { url: string }): ReactNode {
  const { data, size } = encode(url, { ecc: 'Q', border: 4 });
  const squares = data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : '')));
  return (
    <svg
      className="qr-code"
      viewBox={`0 0 ${size} ${size}`}
      role="img"
      aria-label="QR"
      shapeRendering="crispEdges"
    >
      <rect width={size} height={size} fill="#fff" />
      <path d={squares.join('')} fill="#000" />
    </svg>
  );
}

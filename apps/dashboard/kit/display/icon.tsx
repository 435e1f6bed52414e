import type { ReactNode } from 'react';

const PATHS = {
  good: 'M4 10.5l4 4 8-9',
  warning: 'M10 2.5l8.5 14.5h-17zM10 8v4M10 14.5v.1',
  critical: 'M6.7 2h6.6L18 6.7v6.6L13.3 18H6.7L2 13.3V6.7zM10 6v5M10 14v.1',
  unknown: 'M7 7a3 3 0 1 1 4.5 2.6c-1 .6-1.5 1.2-1.5 2.4M10 15.5v.1',
  close: 'M5 5l10 10M15 5L5 15',
  menu: 'M3 5h14M3 10h14M3 15h14',
  download: 'M10 3v10M6 9l4 4 4-4M4 17h12',
  upload: 'M10 13V3M6 7l4-4 4 4M4 17h12',
  left: 'M12.5 4l-6 6 6 6',
  right: 'M7.5 4l6 6-6 6',
  up: 'M10 17V3M5 8l5-5 5 5',
  play: 'M6 4l10 6-10 6z',
  microphone: 'M7.5 5a2.5 2.5 0 0 1 5 0v4a2.5 2.5 0 0 1-5 0zM4.5 9a5.5 5.5 0 0 0 11 0M10 14.5V18',
  pause: 'M7 4v12M13 4v12',
};

/** Always beside words, or in a control with its own label. */
export function Icon({ name, turnDeg }: { name: keyof typeof PATHS; turnDeg?: number }): ReactNode {
  return (
    <svg className="icon" viewBox="0 0 20 20" aria-hidden>
      <path d={PATHS[name]} transform={turnDeg ? `rotate(${turnDeg} 10 10)` : undefined} />
    </svg>
  );
}

import type { Mode, StopCause } from '#contracts';

/** What people have said about firing on a range. All of it survives a restart. */
export type Control = {
  mode: Mode;
  modeSince: number;
  stop: StopCause | null;
  pitOpen: boolean;
  /** Door contacts that have been heard, and so must not fall silent. */
  doors: number[];
  lockedOut: number[];
  /** The alarms that this service has raised and not withdrawn. */
  alarms: { code: string; launcher: number }[];
  /** The id of the open round, or else of the last. */
  round: string | null;
  /** The last day on which a squad shot. The next day's first squad is offered trial targets. */
  lastDay: string | null;
};

export const NEW_CONTROL: Control = {
  mode: 'monitor',
  modeSince: 0,
  stop: null,
  pitOpen: false,
  doors: [],
  lockedOut: [],
  alarms: [],
  round: null,
  lastDay: null,
};

import type { LockOut, TrendSignal, WearProfile, WorkOrder } from '#contracts';
import type { Phrase } from '#language';
import type { Tracks, Trend } from '#mechanics/condition';
import type { Stored, Table } from '#store';
import type { Calendar } from './calendar.ts';

/** A row, with its JSON and its words given their types. */
type Typed<Name extends Table, Fields> = Omit<Stored<Name>, keyof Fields> & Fields;

/** Cycles, and the same cycles weighted by their load on ball and on roller bearings. */
export type Count = { cycles: number; ball: number; roller: number };

export type Machine = Typed<
  'Machine',
  {
    /** What its sensors have reported. */
    counted: Count;
    tracks: Tracks;
    moves: { at: string; from: number | null; to: number | null }[];
    /** The parts that were due when last looked at. */
    due: string[];
    coastDowns: { at: string; inertiaKgM2: number; frictionNm: number; idleW: number }[];
  }
>;

export type Position = Typed<'PitPosition', { lockOut: LockOut | null; stoppage: 'empty' | 'fault' | null }>;

export type UsedPart = {
  part: string;
  name: Phrase;
  quantity: number;
  unitCostEur: number;
  fromStock: number;
};

export type Order = Typed<
  'WorkOrder',
  Pick<WorkOrder, 'state' | 'origin'> & {
    title: Phrase;
    checklist: { text: Phrase; done: boolean }[];
    parts: UsedPart[];
    /** What the machine's sensors had reported when the work was done. */
    counted: Count | null;
    history: { at: string; by: string | null; text: Phrase }[];
  }
>;

export type Usage = Typed<
  'UsageDay',
  {
    /** Cycles by hour since the day began. */
    hourly: Record<number, number>;
    signals: Partial<Record<TrendSignal, { sum: number; count: number }>>;
  }
>;

export type EditedPlan = Typed<'ServicePlan', { checklist: string[] | null }>;
export type Reading = Stored<'CounterReading'>;

/** Everything the service knows of one range, but for past days and outages. */
export interface Workshop {
  calendar: Calendar;
  condition: Typed<'RangeCondition', { trends: Trend[] }>;
  positions: Position[];
  machines: Machine[];
  /** By machine, oldest first. */
  readings: Map<string, Reading[]>;
  /** Oldest first. */
  orders: Order[];
  profiles: Map<string, WearProfile>;
  plans: EditedPlan[];
  stock: Map<string, Stored<'SpareStock'>>;
  /** The open ones, by launcher. */
  outages: Map<number, Stored<'Outage'>>;
  /** The rows that are being added to. */
  usage: Map<string, Usage>;
  /** By launcher, from heartbeats, so never stored. */
  reported: Map<number, { magazine?: number | undefined; supplyV?: number | undefined }>;
  /** Machines that have changed since their parts and trends were looked at. */
  unreviewed: Set<Machine>;
  reviewedOn: string;
}

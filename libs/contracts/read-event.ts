import { z } from 'zod';
import {
  DEVICE_KINDS,
  deviceEvents,
  MAX_EVENT_BYTES,
  MAX_EVENT_NESTING,
  type DeviceEvent,
  type DeviceKind,
} from './device.ts';

export type Reading = { kind: DeviceKind; number: number; event: DeviceEvent } | { reason: string };

const utf8 = new TextDecoder('utf-8', { fatal: true });

const compiled: Partial<Record<DeviceKind, z.ZodType<DeviceEvent>>> = {};

/** Compiled when first used, so that commands which read no events do not pay for it. */
const schemaOf = (kind: DeviceKind): z.ZodType<DeviceEvent> =>
  (compiled[kind] ??= z.compile(deviceEvents[kind]));

export function nestsDeeper(value: unknown, levels: number): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return levels === 0 || Object.values(value).some((inner) => nestsDeeper(inner, levels - 1));
}

/** Each problem with its field, such as `speedMps: Too big: expected number to be <=100`. */
export function describeIssues(error: z.ZodError): string {
  return error.issues
    .slice(0, 5)
    .map(({ path, message }) => (path.length > 0 ? `${path.join('.')}: ${message}` : message))
    .join('; ');
}

/** Reads what a device published, or says why it cannot be used. It never throws. */
export function readEvent(subject: string, payload: Uint8Array, launcherCount: number): Reading {
  const [, , , kindToken, numberToken = ''] = subject.split('.');
  const kind = DEVICE_KINDS.find((known) => known === kindToken);
  if (!kind) return { reason: `unknown kind of device: use ${DEVICE_KINDS.join(', ')}` };
  const most = kind === 'launcher' ? launcherCount : 5;
  const number = /^[1-9]\d?$/.test(numberToken) ? Number(numberToken) : Infinity;
  if (number > most)
    return { reason: `unknown ${kind} ${numberToken.slice(0, 20)}: this range has 1 to ${most}` };
  if (payload.length > MAX_EVENT_BYTES) {
    return { reason: `too large: the size is ${payload.length} bytes and the limit ${MAX_EVENT_BYTES}` };
  }

  let json: unknown;
  try {
    json = JSON.parse(utf8.decode(payload));
  } catch {
    return { reason: 'not valid JSON in UTF-8' };
  }
  if (nestsDeeper(json, MAX_EVENT_NESTING))
    return { reason: `nested deeper than ${MAX_EVENT_NESTING} levels` };
  const parsed = schemaOf(kind).safeParse(json);
  if (!parsed.success) return { reason: describeIssues(parsed.error) };
  const event = parsed.data;
  if ((event.releases ?? 0) > event.seq)
    return { reason: `releases: ${event.releases} is above seq ${event.seq}` };
  return { kind, number, event };
}

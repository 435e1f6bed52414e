import { OFFLINE_AFTER_MS, STATUS_EVERY_MS, type DeviceEvent } from '#contracts';
import { EVENT_SUBJECT, readingOf, type Message } from './log.ts';

export interface Finding {
  device: string;
  /** An error breaks the protocol. A warning is allowed, and will cost the range something. */
  severity: 'error' | 'warning';
  code: string;
  message: string;
}

export interface Verdict {
  verdict: 'pass' | 'fail';
  devices: { device: string; events: number }[];
  findings: Finding[];
}

interface Heard {
  at: number;
  event: DeviceEvent;
}
type Fault = Omit<Finding, 'device'>;

const error = (code: string, message: string): Fault => ({ severity: 'error', code, message });
const warning = (code: string, message: string): Fault => ({ severity: 'warning', code, message });
const seconds = (ms: number): string => `${(ms / 1000).toFixed(1)} s`;
const CLOCK_SLACK_MS = 500;

const deviceOf = (subject: string): string => subject.split('.').slice(3, 5).join(' ');

function* identityFaults(heard: Heard[]): Generator<Fault> {
  const boots = new Map<string, Map<number, DeviceEvent>>();
  for (const { event } of heard) {
    const events = boots.get(event.boot) ?? new Map<number, DeviceEvent>();
    boots.set(event.boot, events);
    const first = events.get(event.seq);
    const content = (each: DeviceEvent): string => JSON.stringify({ ...each, ageMs: undefined });
    if (!first) events.set(event.seq, event);
    else if (content(first) !== content(event))
      yield error(
        'identity',
        `Two different events have boot ${event.boot} and seq ${event.seq}, so the second is dropped. Count seq up for every event, and take a new boot at every power-up.`,
      );
  }
  if (boots.size > 2 && boots.size === heard.length)
    yield error('boot', 'Every event has another boot. Keep one from power-up to power-off.');

  for (const events of boots.values()) {
    const inOrder = [...events.values()].sort((a, b) => a.seq - b.seq);
    let releases: number | undefined;
    let before: DeviceEvent | undefined;
    for (const event of inOrder) {
      const { seq, uptimeMs = Infinity } = event;
      if (before && seq > before.seq + 1)
        yield warning('gap', `seq jumps from ${before.seq} to ${seq}: events were lost, or seq skips.`);
      if (uptimeMs < (before?.uptimeMs ?? 0))
        yield error('uptime', `uptimeMs goes back at seq ${seq}. After a restart, take a new boot.`);
      if (releases !== undefined && event.type === 'released') releases += 1;
      if ((event.releases ?? Infinity) < (releases ?? 0))
        yield error(
          'releases',
          `releases is ${event.releases} at seq ${seq}, and must be at least ${releases}: it counts this boot's releases, this event's included.`,
        );
      releases = event.releases ?? releases;
      before = event;
    }
  }
}

function* timingFaults(heard: Heard[], until: number): Generator<Fault> {
  const live = heard.filter(({ event }) => (event.ageMs ?? 0) < OFFLINE_AFTER_MS);
  const statuses = live.filter(({ event }) => event.type === 'status').map(({ at }) => at);
  const marks = [live[0]?.at ?? until, ...statuses, until];
  const longestMs = marks.reduce((longest, at, index) => Math.max(longest, at - (marks[index - 1] ?? at)), 0);
  if (longestMs > STATUS_EVERY_MS * 1.5)
    yield error(
      'heartbeat',
      `${seconds(longestMs)} passed without a status. Send one on every change and every ${STATUS_EVERY_MS / 1000} s.`,
    );

  for (const { at, event } of live) {
    if (event.time === undefined) continue;
    const aheadMs = Date.parse(event.time) - (at - (event.ageMs ?? 0));
    if (Number.isNaN(aheadMs))
      yield warning('time', `time is "${event.time}". Write it as ISO 8601, or leave it out.`);
    else if (event.type === 'status' && Math.abs(aheadMs) > CLOCK_SLACK_MS)
      yield warning(
        'clock',
        `The clock is ${seconds(Math.abs(aheadMs))} ${aheadMs > 0 ? 'ahead' : 'behind'}. Set it, or judge expiry by uptimeMs alone.`,
      );
  }
}

/** Judges what devices published up to the moment `until`. Each kind of fault is told once a device. */
export function checkMessages(messages: Message[], until: number, known: Finding[] = []): Verdict {
  const findings = new Map<string, Finding>();
  const note = (device: string, fault: Fault): void => {
    const key = `${device} ${fault.code} ${fault.code === 'unusable' ? fault.message.split(':')[0] : ''}`;
    if (!findings.has(key)) findings.set(key, { device, ...fault });
  };

  const devices = new Map<string, Heard[]>();
  for (const message of messages) {
    const { subject, at } = message;
    const device = deviceOf(subject);
    const reading = readingOf(message);
    if (!EVENT_SUBJECT.test(subject))
      note(
        device,
        error('subject', `Fossat does not hear ${subject}. Publish to fossat.v1.RANGE.KIND.N.event.`),
      );
    else if ('reason' in reading)
      note(device, error('unusable', `An event cannot be used, ${reading.reason}.`));
    else if (!devices.get(device)?.push({ at, event: reading.event }))
      devices.set(device, [{ at, event: reading.event }]);
  }
  for (const [device, heard] of devices) {
    for (const fault of identityFaults(heard)) note(device, fault);
    for (const fault of timingFaults(heard, until)) note(device, fault);
  }
  if (messages.length === 0)
    note('', error('silent', "Nothing was heard. Check the device's address, credentials and subject."));

  const all = [...findings.values(), ...known];
  return {
    verdict: all.some(({ severity }) => severity === 'error') ? 'fail' : 'pass',
    devices: [...devices].map(([device, heard]) => ({ device, events: heard.length })),
    findings: all,
  };
}

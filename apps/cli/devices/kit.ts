import type { Command } from 'commander';
import type { DeviceKind } from '#contracts';
import { Refusal } from '#language';
import { decodeText } from '#sheets';
import * as kit from '../../device-kit/index.ts';
import { readUserFile } from '../input.ts';
import { print, printVerdict } from '../output.ts';
import { asOwner, interruption, type OwnerOptions } from './session.ts';

const readLogFile = async (file: string): Promise<ReturnType<typeof kit.readLog>> =>
  kit.readLog(file, await decodeText(await readUserFile(file, kit.MAX_LOG_BYTES)));

const verdictInWords = ({ verdict, devices, findings }: kit.Verdict): string =>
  [
    ...devices.map(({ device, events }) => `${device}: ${events} usable events`),
    ...findings.map(({ severity, device, message }) => `${[severity, device].join(' ').trim()}: ${message}`),
    verdict === 'pass' ? 'PASS: nothing that was heard breaks the protocol.' : 'FAIL',
  ].join('\n');

export async function check(
  range: string | undefined,
  kind: DeviceKind | undefined,
  number: number,
  options: OwnerOptions & { seconds: number; tryRefusals?: true; log?: string },
  command: Command,
): Promise<void> {
  const { seconds, tryRefusals = false, log } = options;
  if (log !== undefined && range === undefined) {
    const messages = await readLogFile(log);
    return printVerdict(command, kit.checkMessages(messages, messages.at(-1)?.at ?? 0), verdictInWords);
  }
  if (range === undefined || log !== undefined)
    throw new Refusal('invalid', 'Give either a range or --log FILE.');
  if (tryRefusals && (kind !== 'launcher' || command.args.length < 3))
    throw new Refusal('invalid', '--try-refusals needs one launcher, as in: {range} launcher 7.', { range });
  const verdict = await asOwner(range, options, (session) => {
    console.error(`Listening for ${seconds} s.`);
    return kit.checkLive({
      ...session,
      device: kind && { kind, number },
      listenMs: seconds * 1000,
      tryRefusals,
    });
  });
  printVerdict(command, verdict, verdictInWords);
}

export async function record(
  range: string,
  file: string,
  options: OwnerOptions & { seconds?: number },
  command: Command,
): Promise<void> {
  const result = await asOwner(range, options, async ({ api, nats }) => {
    await api('getRange', { range });
    const limit =
      options.seconds === undefined ? [] : [AbortSignal.timeout(Math.round(options.seconds * 1000))];
    const onListening = (): void => console.error(`Recording ${range}. Ctrl-C ends it.`);
    return kit.record({ nats, range, file, until: [interruption(), ...limit], onListening });
  });
  print(
    command,
    result,
    ({ events, full }) =>
      `Wrote ${events} events to ${file}${full ? ', which is now as large as a log may be' : ''}.`,
  );
}

export async function replay(
  range: string,
  file: string,
  options: OwnerOptions & { pace?: number },
  command: Command,
): Promise<void> {
  const messages = await readLogFile(file);
  const result = await asOwner(range, options, (session) =>
    kit.replay({ ...session, messages, pace: options.pace }),
  );
  print(command, result, ({ sent, skipped }) => `Sent ${sent} events to ${range}, and left out ${skipped}.`);
}

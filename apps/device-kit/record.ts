import fs from 'node:fs';
import type { NatsConnection } from '@nats-io/transport-node';
import { eventSubject } from '#contracts';
import { Refusal } from '#language';
import { arrived, logLine, MAX_LOG_BYTES } from './log.ts';

interface Recording {
  nats: NatsConnection;
  range: string;
  file: string;
  /** The first of these ends it. */
  until: AbortSignal[];
  onListening: () => void;
}

/** Writes a range's events to a new file until told to stop, or until it is as large as a log may be. */
export async function record({
  nats,
  range,
  file,
  until,
  onListening,
}: Recording): Promise<{ events: number; full: boolean }> {
  const unwritable = (error: NodeJS.ErrnoException): never => {
    const cause = error.code === 'EEXIST' ? 'it exists already' : error.message;
    throw new Refusal('invalid', 'Cannot write {file}: {cause}.', { file, cause });
  };
  const handle = await fs.promises.open(file, 'wx').catch(unwritable);
  const subscription = nats.subscribe(eventSubject(range, '*', '*'));
  await nats.flush();
  onListening();
  for (const signal of until) {
    if (signal.aborted) subscription.unsubscribe();
    signal.addEventListener('abort', () => subscription.unsubscribe());
  }

  const result = { events: 0, full: false };
  let bytes = 0;
  try {
    for await (const message of subscription) {
      const line = logLine(arrived(message));
      bytes += Buffer.byteLength(line);
      result.full = bytes > MAX_LOG_BYTES;
      if (result.full) break;
      fs.appendFileSync(handle.fd, line);
      result.events += 1;
    }
  } catch (error) {
    unwritable(error as NodeJS.ErrnoException);
  } finally {
    await handle.close();
  }
  return result;
}

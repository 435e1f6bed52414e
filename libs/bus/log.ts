import type { LoggerService } from '@nestjs/common';
import { destination, pino, type Logger } from 'pino';

export type { Logger };

/** JSON lines on standard error, from the level in `FOSSAT_LOG` up. */
export function createLog(): Logger {
  const stream = destination({ dest: 2, sync: true });
  // A log on a full disk or a closed pipe must not stop the range.
  stream.on('error', () => undefined);
  return pino({ level: process.env.FOSSAT_LOG ?? 'warn', base: null }, stream);
}

/** Sends what Nest has to say to the same log. */
export function nestLogger(log: Logger): LoggerService {
  const at =
    (level: 'debug' | 'warn' | 'error') =>
    (message: unknown): void =>
      log[level](message);
  return { log: at('debug'), warn: at('warn'), error: at('error') };
}

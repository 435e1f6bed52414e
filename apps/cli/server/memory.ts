import { setFlagsFromString } from 'node:v8';

/**
 * Suits Node to a pit's small computer. Left alone, V8 lets its heap grow to four times what is in use
 * before it collects, and keeps a second, optimised copy of Prisma's query compiler.
 */
export function keepMemorySmall(): void {
  for (const flag of ['--heap-growing-percent=60', '--no-wasm-dynamic-tiering', '--no-wasm-tier-up'])
    setFlagsFromString(flag);
}

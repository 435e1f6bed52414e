import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

function sharedCache(): string {
  // Root's own home is closed to the user that PostgreSQL runs as.
  if (process.getuid?.() === 0) return '/var/cache/fossat';
  return path.join(process.env.XDG_CACHE_HOME || path.join(os.homedir(), '.cache'), 'fossat');
}

function cacheFolder(dataDir: string): string {
  try {
    const folder = path.resolve(process.env.FOSSAT_CACHE_DIR || sharedCache());
    if (fs.mkdirSync(folder, { recursive: true })) fs.chmodSync(folder, 0o755);
    fs.accessSync(folder, fs.constants.W_OK);
    return folder;
  } catch {
    return path.resolve(dataDir, 'cache');
  }
}

/** A folder of programs that is filled once, and appears whole or not at all. */
export async function cached(
  name: string,
  dataDir: string,
  fillFolder: (folder: string) => Promise<void>,
): Promise<string> {
  const folder = path.join(cacheFolder(dataDir), name);
  if (fs.existsSync(folder)) return folder;
  fs.mkdirSync(path.dirname(folder), { recursive: true });
  const draft = fs.mkdtempSync(`${folder}-`);
  try {
    await fillFolder(draft);
    fs.chmodSync(draft, 0o755);
    fs.renameSync(draft, folder);
  } catch (error) {
    // Another process may have filled it meanwhile.
    if (!fs.existsSync(folder)) throw error;
  } finally {
    fs.rmSync(draft, { recursive: true, force: true });
  }
  return folder;
}

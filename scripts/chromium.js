import fs from 'node:fs';
import path from 'node:path';
import { chromium } from 'playwright-core';

// The headless shell comes first: it is the same engine without the browser's own windows, and much lighter.
const NAMES = ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome'];

/** The path of the browser that tests and screenshots use, if there is one. */
export function findChromium() {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  return [
    process.env.FOSSAT_CHROMIUM,
    ...onPath,
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    chromium.executablePath(),
  ].find((file) => file && fs.existsSync(file));
}

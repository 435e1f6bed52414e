// Readies a clone to run: installs and builds what is missing or stale. With --browser, also finds Chromium.
// It runs before anything is installed, so it imports only Node's own modules.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';

const SOURCES = ['apps', 'libs', 'prisma', 'scripts', 'package.json', 'package-lock.json', 'tsconfig.json'];
const BUILD_STAMP = 'dist/.sources';

function fail(message) {
  console.error(message);
  process.exit(2);
}

function step(title, command, ...args) {
  console.error(`${title}…`);
  const options = { stdio: ['ignore', 2, 2], env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } };
  return spawnSync(command, args, options).status === 0;
}

const readJson = (file) => (fs.existsSync(file) ? JSON.parse(fs.readFileSync(file, 'utf8')) : undefined);

function isInstalled() {
  // npm writes this file last, so an interrupted install lacks it.
  const present = readJson('node_modules/.package-lock.json')?.packages ?? {};
  return Object.entries(readJson('package-lock.json').packages).every(
    ([name, wanted]) => name === '' || wanted.optional || present[name]?.version === wanted.version,
  );
}

function* filesOf(entry) {
  if (!fs.statSync(entry).isDirectory()) yield entry;
  else if (path.basename(entry) !== 'generated') {
    for (const name of fs.readdirSync(entry).sort()) yield* filesOf(path.join(entry, name));
  }
}

function sourcesHash() {
  const hash = createHash('sha256');
  for (const file of SOURCES.flatMap((source) => [...filesOf(source)])) {
    if (!file.endsWith('.test.ts')) hash.update(file).update(fs.readFileSync(file));
  }
  return hash.digest('hex');
}

function install() {
  if (isInstalled()) return;
  const flags = ['--include=dev', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'];
  if (!step('Installing packages (first start only)', 'npm', 'ci', ...flags)) {
    fail('The packages could not be installed. Check the network, then try again.');
  }
}

function build() {
  const hash = sourcesHash();
  if (fs.existsSync(BUILD_STAMP) && fs.readFileSync(BUILD_STAMP, 'utf8') === hash) return;
  if (!step('Building', process.execPath, 'scripts/build.js')) fail('The build failed.');
  fs.writeFileSync(BUILD_STAMP, hash);
}

async function getBrowser() {
  const { findChromium } = await import('./chromium.js');
  if (findChromium()) return;
  if (process.getuid?.() === 0 && fs.existsSync('/etc/debian_version')) {
    step('Looking for Chromium', 'apt-get', 'update', '-qq');
    ['chromium-headless-shell', 'chromium'].some((name) =>
      step('Installing Chromium', 'apt-get', 'install', '-qq', '--no-install-recommends', name),
    );
  }
  if (!findChromium()) {
    step('Fetching Chromium', process.execPath, 'node_modules/playwright-core/cli.js', 'install', 'chromium');
  }
  if (findChromium()) return;
  const advice = 'No Chromium was found. Install one, or name it in FOSSAT_CHROMIUM.';
  if (process.env.CI) fail(advice);
  console.error(`${advice} The browser tests will be skipped.`);
}

const [major, minor] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  fail(`Fossat needs Node.js 20.19 or later, and this is ${process.versions.node}.`);
}
if (process.platform === 'win32') fail('On Windows, run Fossat inside WSL.');
install();
build();
if (process.argv.includes('--browser')) await getBrowser();

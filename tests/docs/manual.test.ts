import { execFile, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { fossat as command, FOSSAT } from '../support/command.ts';
import { scratchFolder, startFossat, type Fossat } from '../support/fossat.ts';

const DOCS = fs.readdirSync('docs').flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : []));
const PAGES = ['README.md', ...DOCS];
const noCurl = spawnSync('curl', ['--version']).error !== undefined && !process.env.CI;

const read = (file: string) => fs.readFileSync(file, 'utf8');
const found = (text: string, pattern: RegExp) => [...text.matchAll(pattern)].map(([, first]) => first);
const anchorsOf = (file: string) =>
  found(read(file), /^#+ (.*)/gm).map((title) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

it.each(PAGES)('%s links only to files and headings that exist', (page) => {
  const broken = found(read(page), /(?:\]\(|src=")([^)"]+)/g).filter((link) => {
    const [name, anchor] = link.split('#');
    const file = name ? path.join(path.dirname(page), name) : page;
    return !fs.existsSync(file) || (anchor && !anchorsOf(file).includes(anchor));
  });
  expect(broken).toEqual([]);
});

it('lists every page in the README', () => {
  expect(DOCS.filter((page) => !read('README.md').includes(`(${page})`))).toEqual([]);
});

it('names only scripts, commands and options that exist', async () => {
  const manual = PAGES.map(read).join('\n');
  expect(Object.keys(manifest.scripts)).toEqual(expect.arrayContaining(found(manual, /npm run (\w+)/g)));

  const helps = new Map<string, string>();
  const unrun = manual.replace(/```sh\n[^]*?```/g, '');
  for (const line of found(unrun, /(?:^|`|npx |gateway )fossat (?!test seed)([a-z][^`\n#]*)/gm)) {
    const [words] = /^[a-z][a-z-]*( [a-z][a-z-]*)?/.exec(line);
    if (!helps.has(words)) helps.set(words, (await command(...words.split(' '), '--help')).stdout);
    for (const part of [`Usage: fossat ${words}`, ...found(line, /(--[a-z-]+)/g)])
      expect(helps.get(words), line).toContain(part);
  }
  expect(helps.size).toBeGreaterThan(5);
});

// A `bash` block needs root, Docker or a certificate, or never ends, and is only checked as above.
describe('the sh blocks', () => {
  let folder: string, fossat: Fossat;
  beforeAll(async () => {
    folder = await scratchFolder();
    fs.cpSync('examples', path.join(folder, 'examples'), { recursive: true });
    fossat = await startFossat({ dataDir: path.join(folder, 'fossat-data') });
  });
  afterAll(async () => {
    await fossat.stop();
    fs.rmSync(folder, { recursive: true, force: true });
  });

  const blocks = PAGES.flatMap((page) =>
    found(read(page), /```sh\n([^]*?)```/g).map((block) => [page, block]),
  );

  it.for(blocks)('of %s run against a new Fossat', async ([, block], { skip }) => {
    skip(noCurl && block.includes('curl'));
    const script = `fossat() { "$NODE" "$FOSSAT" "$@"; }\n${block}`;
    const env = { ...process.env, NODE: process.execPath, FOSSAT, NO_PROXY: '127.0.0.1' };
    const { stdout } = await promisify(execFile)('sh', ['-e', '-c', script], { cwd: folder, env });
    expect(stdout).not.toBe('');
  });
});

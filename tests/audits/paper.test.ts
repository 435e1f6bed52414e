import { expect, it } from 'vitest';
import { printPaper } from '#paper';
import { pdfPages } from './pdf-text.ts';

const print = async (...blocks) => {
  const { base64 } = await printPaper({
    name: 'a',
    language: 'es',
    title: 'Title',
    footer: 'Footer',
    blocks,
  });
  return pdfPages(Buffer.from(base64, 'base64'));
};

it('has a glyph for every letter of names in many scripts', async () => {
  const names = [
    'Nguyễn Łódź',
    'Αθλητής',
    'Спортсмен',
    '选手 選手 さくら',
    '선수 하나',
    'एक',
    'এক',
    'நபர',
    'คน',
    'ათლეტი',
    'ሰላም',
  ];
  const [page] = await print(...names.map((paragraph) => ({ paragraph })));
  for (const name of names) expect(page).toContain(name);
});

it('sets Hebrew and Arabic from right to left, and their numbers from left to right', async () => {
  const [page] = await print({ paragraph: 'No. אב (גד) 12' }, { paragraph: 'در ١٢' });
  expect(page).toContain(['No. 12 (', 'ד', 'ג', ') ', 'ב', 'א'].join(''));
  expect(page).toContain(['١', '٢', ' ', 'ر', 'د'].join(''));
});

it('carries a table over pages, each with the headings and its number', async () => {
  const rows = Array.from({ length: 60 }, (_, at) => [`Athlete ${at + 1}:`, 2.5]);
  const pages = await print({ table: { headings: ['Name', 'Height'], rows } }, { signatures: ['Referee'] });
  expect(pages).toHaveLength(2);
  pages.forEach((page, at) => expect(page).toMatch(new RegExp(`NameHeight[^]*FooterPágina ${at + 1} de 2`)));
  for (const [name] of rows) expect(pages.join()).toContain(`${name}2,5`);
  expect(pages[1]).toContain('Referee');
});

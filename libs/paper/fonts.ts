import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { create, type Font } from 'fontkit';

const locate = createRequire(import.meta.url).resolve;

/** Noto Sans families, by the scripts each prints. Their packages cut them into small files. */
const NOTO: [family: string, scripts: RegExp][] = [
  ['arabic', /\p{sc=Arabic}|\u0640/u],
  ['devanagari', /\p{sc=Devanagari}/u],
  ['bengali', /\p{sc=Bengali}/u],
  ['tamil', /\p{sc=Tamil}/u],
  ['thai', /\p{sc=Thai}/u],
  ['kr', /\p{sc=Hangul}/u],
  ['sc', /[\u2e80-\u9fff\uf900-\ufaff\uff00-\uffef]/u],
];

interface Slice {
  file: string;
  ranges: number[][];
}

function slicesOf(family: string): Slice[] {
  const folder = `@fontsource-variable/noto-sans-${family}`;
  const index = JSON.parse(readFileSync(locate(`${folder}/unicode.json`), 'utf8')) as Record<string, string>;
  return Object.entries(index).map(([slice, ranges]) => ({
    file: `${folder}/files/noto-sans-${family}-${slice.replace(/[[\]]/g, '')}-wght-normal.woff2`,
    ranges: ranges.split(',').map((range) =>
      range
        .slice(2)
        .split('-')
        .map((hex) => parseInt(hex, 16)),
    ),
  }));
}

/** The fonts of one document, each opened when a letter first needs it. */
export class Fonts {
  private readonly opened = new Map<string, Font>();
  private readonly slices = new Map<string, Slice[]>();

  private open(file: string): Font {
    let font = this.opened.get(file);
    if (!font) {
      font = create(readFileSync(locate(file))) as Font;
      if (file.includes('-wght-')) font = font.getVariation({ wght: 400 });
      this.opened.set(file, font);
    }
    return font;
  }

  private *candidates(letter: string, bold: boolean): Generator<string> {
    const [family] = NOTO.find(([, scripts]) => scripts.test(letter)) ?? [];
    if (family) {
      const slices = this.slices.get(family) ?? slicesOf(family);
      this.slices.set(family, slices);
      const code = letter.codePointAt(0) ?? 0;
      const holds = ({ ranges }: Slice): boolean =>
        ranges.some(([from = 0, to = from]) => code >= from && code <= to);
      yield* slices.filter(holds).map(({ file }) => file);
    }
    yield `dejavu-fonts-ttf/ttf/DejaVuSansCondensed${bold ? '-Bold' : ''}.ttf`;
    yield '@fontsource/unifont/files/unifont-latin-400-normal.woff';
  }

  /** The first font that has a letter and its marks, or nothing. */
  having(letter: string, bold: boolean): Font | undefined {
    const codes = Array.from(
      letter.replace(/\p{Default_Ignorable_Code_Point}/gu, ''),
      (each) => each.codePointAt(0) ?? 0,
    );
    for (const file of this.candidates(letter, bold)) {
      const font = this.open(file);
      if (codes.every((code) => font.hasGlyphForCodePoint(code))) return font;
    }
    return undefined;
  }
}

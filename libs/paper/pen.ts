import bidiFactory from 'bidi-js';
import type { Font } from 'fontkit';
import { Fonts } from './fonts.ts';

export interface Style {
  size: number;
  bold?: boolean;
  grey?: boolean;
}

/** Text that one font shapes in one direction. */
interface Run {
  text: string;
  font: Font | undefined;
  kind: string;
  start: number;
}

const bidi = bidiFactory();
const graphemes = new Intl.Segmenter('en', { granularity: 'grapheme' });
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;
const isPlain = (text: string): boolean => /^[ -~\u00a0-\u017f]*$/.test(text);
const lettersOf = (text: string): string[] => Array.from(graphemes.segment(text), ({ segment }) => segment);

/** Measures and writes single lines in any mix of scripts. */
export class Pen {
  private readonly fonts = new Fonts();

  constructor(private readonly pdf: PDFKit.PDFDocument) {}

  /** The runs of a line, from left to right. */
  private runs(line: string, bold: boolean): Run[] {
    if (isPlain(line)) return [{ text: line, font: this.fonts.having('a', bold), kind: '', start: 0 }];
    const embedding = RIGHT_TO_LEFT.test(line) ? bidi.getEmbeddingLevels(line, 'ltr') : undefined;
    const runs: Run[] = [];
    for (const { segment, index } of graphemes.segment(line)) {
      const level = embedding?.levels[index] ?? 0;
      const font = this.fonts.having(segment, bold);
      // The shaper takes its direction from the letters, so digits and signs among them go one by one.
      const kind = level > 0 && !/^\p{L}/u.test(segment) ? `sign ${index}` : `level ${level}`;
      const shown = level % 2 === 1 ? (bidi.getMirroredCharacter(segment) ?? segment) : segment;
      const last = runs.at(-1);
      const text = font ? shown : '\ufffd';
      if (last && font && last.font === font && last.kind === kind) last.text += text;
      else runs.push({ text, font: font ?? this.fonts.having(text, bold), kind, start: index });
    }
    if (!embedding) return runs;
    const order = bidi.getReorderedIndices(line, embedding);
    return runs.sort((a, b) => order.indexOf(a.start) - order.indexOf(b.start));
  }

  private take(run: Run, { size }: Style): number {
    // PDFKit takes an opened font, which its types do not say.
    return this.pdf.font(run.font as unknown as Buffer, size).widthOfString(run.text);
  }

  width(line: string, style: Style): number {
    return this.runs(line, style.bold === true).reduce((sum, run) => sum + this.take(run, style), 0);
  }

  write(line: string, x: number, baseline: number, style: Style): void {
    this.pdf.fillColor(style.grey ? '#555555' : '#000000');
    let left = x;
    for (const run of this.runs(line, style.bold === true)) {
      const width = this.take(run, style);
      this.pdf.text(run.text, left, baseline, { lineBreak: false, baseline: 'alphabetic' });
      left += width;
    }
  }

  /** Breaks text into lines at spaces, and inside a word only if it is wider than a line. */
  wrap(text: string, width: number, style: Style): string[] {
    const fits = (line: string): boolean => this.width(line, style) <= width + 0.01;
    const printable = text
      .normalize('NFC')
      .replace(/[^\P{Cc}\n]/gu, ' ')
      .replace(/[\u202a-\u202e\u2066-\u2069]/g, '');
    return printable.split('\n').flatMap((paragraph) => {
      if (fits(paragraph)) return [paragraph];
      const lines: string[] = [];
      let line = '';
      for (const word of paragraph.split(/(?= )/)) {
        for (const piece of fits(word) ? [word] : lettersOf(word)) {
          if (line === '' || fits(line + piece)) line += piece;
          else {
            lines.push(line);
            line = piece.trimStart();
          }
        }
      }
      return [...lines, line];
    });
  }
}

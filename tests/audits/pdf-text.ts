import { inflateSync } from 'node:zlib';

/** The text of each page of one of Fossat's PDFs, in drawing order, a line for each change of height. */
export function pdfPages(bytes: Uint8Array): string[] {
  const file = Buffer.from(bytes).toString('latin1');
  const object = (id) => file.slice(file.indexOf(`\n${id} 0 obj`)).split('\nendobj')[0];
  const stream = (id) =>
    inflateSync(Buffer.from(/stream\n([^]*)\nendstream/.exec(object(id))[1], 'latin1')).toString();
  const letters = (hex) => Buffer.from(hex.replace(/[<> ]/g, ''), 'hex').swap16().toString('utf16le');
  const fonts = new Map();
  for (const [, name, id] of file.matchAll(/\/(F\d+) (\d+) 0 R/g)) {
    const map = stream(/ToUnicode (\d+)/.exec(object(id))[1]);
    fonts.set(
      name,
      [...map.matchAll(/\[(.*)\]/g)].flatMap(([, list]) => list.match(/<.*?>/g).map(letters)),
    );
  }
  return [...file.matchAll(/\/Contents (\d+) 0 R/g)].map(([, id]) => {
    let [text, font, height] = ['', [], ''];
    for (const [, y, name, shown] of stream(id).matchAll(
      /BT\n1 0 0 1 \S+ (\S+) Tm|\/(F\d+) \S+ Tf|\[(.*)\] TJ/g,
    )) {
      if (y && y !== height) text += '\n';
      height = y ?? height;
      if (name) font = fonts.get(name);
      const glyphs =
        shown
          ?.match(/(?<=<)\w+/g)
          ?.join('')
          .match(/..../g) ?? [];
      text += glyphs.map((glyph) => font[parseInt(glyph, 16)]).join('');
    }
    return text;
  });
}

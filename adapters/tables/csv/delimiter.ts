const DELIMITERS = [',', '\t', ';'];
const DECLARATION = /^"?sep=([^"\r\n])"?[,;\t]*(?:\r\n?|\n|$)/i;

/**
 * The delimiter that Excel's `sep=` line declares, or else the one that brings out most of the
 * expected headers. `skip` is the length of that line, which Excel does not show as a row.
 */
export function delimiterOf(
  start: string,
  namesColumn: (text: string) => boolean,
): { delimiter: string; skip: number } {
  const declared = DECLARATION.exec(start);
  if (declared?.[1]) return { delimiter: declared[1], skip: declared[0].length };
  const [best] = DELIMITERS.map((delimiter) => {
    const pieces = start.replaceAll('"', '').split(delimiter);
    // A line break either ends a row or is inside a header, so both readings are tried.
    const texts = new Set([...pieces, ...pieces.flatMap((piece) => piece.split(/[\r\n]/))]);
    return { delimiter, headers: [...texts].filter(namesColumn).length, pieces: pieces.length };
  }).sort((a, b) => b.headers - a.headers || (a.headers === 0 ? b.pieces - a.pieces : 0));
  return { delimiter: best?.delimiter ?? ',', skip: 0 };
}

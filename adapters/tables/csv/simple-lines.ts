import type { SplitRow } from './row-splitter.ts';

/** A longer line is left to the full parser, which enforces the limit on a row. */
const MAX_HELD_CHARACTERS = 100_000;

/** Undefined unless each quote opens or closes a whole cell on this line. */
function cellsOf(line: string, delimiter: string): string[] | undefined {
  if (!line.includes('"')) return line.split(delimiter);
  const cells: string[] = [];
  for (let start = 0; start <= line.length;) {
    const isQuoted = line[start] === '"';
    const found = isQuoted ? line.indexOf('"', start + 1) : line.indexOf(delimiter, start);
    if (isQuoted && (found < 0 || (line[found + 1] ?? delimiter) !== delimiter)) return undefined;
    const end = found < 0 ? line.length : found;
    const text = line.slice(isQuoted ? start + 1 : start, end);
    if (!isQuoted && text.includes('"')) return undefined;
    cells.push(text);
    start = end + (isQuoted ? 2 : 1);
  }
  return cells;
}

/**
 * Splits the lines that need no parser, several times faster than one would. From the first line
 * that does, it only passes the text on.
 */
export class SimpleLines {
  /** How many rows it has taken, blank ones too. */
  count = 0;
  #held = '';
  #hasStopped = false;

  constructor(private readonly delimiter: string) {}

  write(piece: string): { rows: SplitRow[]; rest: string } {
    if (this.#hasStopped) return { rows: [], rest: piece };
    const text = this.#held + piece;
    const rows: SplitRow[] = [];
    let start = 0;
    // A carriage return at the very end may be half of a line break.
    for (const { index, 0: lineBreak } of text.matchAll(/\r\n|\n|\r(?!$)/g)) {
      const cells = cellsOf(text.slice(start, index), this.delimiter);
      this.#hasStopped = !cells;
      if (!cells) break;
      rows.push({ number: ++this.count, cells, ending: 'line break' });
      start = index + lineBreak.length;
    }
    this.#held = text.slice(start);
    this.#hasStopped ||= this.#held.length > MAX_HELD_CHARACTERS;
    return { rows, rest: this.#hasStopped ? this.end() : '' };
  }

  /** The text that it has not split. */
  end(): string {
    const rest = this.#held;
    this.#held = '';
    return rest;
  }
}

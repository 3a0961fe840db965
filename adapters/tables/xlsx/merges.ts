import type { GridRow, MergedValue } from '../grid.ts';
import { MAX_COLUMNS, MAX_MERGED_RANGES } from '../limits.ts';
import { tooLarge } from './archive.ts';
import { columnOf } from './reference.ts';

interface Range {
  left: number;
  right: number;
  bottom: number;
}

/** Ranges by their top row. */
export type Merges = Map<number, Range[]>;

const MERGE =
  /<(?:\w{1,40}:)?mergeCell\s[^<>]{0,200}?ref\s*=\s*["']([A-Z]{1,3})(\d+):([A-Z]{1,3})(\d+)["']/g;
/** Longer than any match, so that one cut in two by the end of a piece is still found. */
const OVERLAP = 400;

/**
 * A sheet lists its merges after its rows, so they need a pass of their own. Searching the text
 * is many times faster than parsing it, and safe because `<` in a cell is always escaped.
 */
export async function findMerges(sheet: AsyncIterable<Buffer>): Promise<Merges> {
  const merges: Merges = new Map();
  let count = 0;
  let rest = '';
  for await (const bytes of sheet) {
    const text = rest + bytes.toString('latin1');
    let end = 0;
    for (const match of text.includes('mergeCell') ? text.matchAll(MERGE) : []) {
      if (++count > MAX_MERGED_RANGES) throw tooLarge();
      const [whole, left = '', top, right = '', bottom] = match;
      const ranges = merges.get(Number(top)) ?? [];
      ranges.push({ left: columnOf(left), right: columnOf(right), bottom: Number(bottom) });
      merges.set(Number(top), ranges);
      end = match.index + whole.length;
    }
    rest = text.slice(Math.max(end, text.length - OVERLAP));
  }
  return merges;
}

/** Gives a function to call on each row in order, which notes the merges that cover its cells. */
export function mergeMarker(merges: Merges): (row: GridRow) => void {
  const covering: (MergedValue | undefined)[] = [];
  let lastCoveredRow = 0;
  return (row) => {
    const starting = merges.get(row.number);
    if (!starting && row.number > lastCoveredRow) return;
    const merged = covering.map((value) =>
      value && value.bottom >= row.number ? value : undefined,
    );
    for (const { left, right, bottom } of starting ?? []) {
      const text = row.cells[left];
      if (!text || (covering[left]?.bottom ?? 0) >= row.number) continue;
      const value = { text, top: row.number, bottom };
      covering[left] = value;
      for (let column = left + 1; column <= Math.min(right, MAX_COLUMNS - 1); column++) {
        merged[column] = covering[column] = value;
      }
      lastCoveredRow = Math.max(lastCoveredRow, bottom);
    }
    // A covered cell can keep an old value that nobody sees.
    row.cells = row.cells.map((text, column) => (merged[column] ? '' : text));
    row.merged = merged;
  };
}

import { Failure } from '../../platform/problems.ts';
import { textAt, type GridRow } from './grid.ts';
import { problems } from './messages.ts';
import type { Layout } from './table.ts';
import { comparable } from './text.ts';

export interface Column<Key extends string> {
  key: Key;
  name: string;
  /** More than one only under a merged header. */
  positions: [number, ...number[]];
}

export interface Header<Key extends string> {
  columns: Column<Key>[];
  unknown: string[];
  /** Where the first named column is. */
  start: number;
  /** The number of columns up to the last named one. */
  width: number;
  /** The number of cells, with any blank ones at the end. */
  length: number;
}

/** What is left of a header once the ways of spelling it are set aside. */
export function headerForm(text: string): string {
  return comparable(text).replaceAll('年令', '年齢');
}

export function namesIn(row: GridRow): string[] {
  const length = Math.max(row.cells.length, row.merged?.length ?? 0);
  return Array.from({ length }, (_, column) => textAt(row, column).replace(/[\r\n]/g, ''));
}

/** Tells whether a text is a spelling of any of the layout's columns. */
export function namesColumn(layout: Layout<string>): (text: string) => boolean {
  const known = new Set(Object.values(layout.columns).flat().map(headerForm));
  return (text) => known.has(headerForm(text));
}

export function missingColumns<Key extends string>(row: GridRow, layout: Layout<Key>): Key[] {
  const present = new Set(namesIn(row).map(headerForm));
  return layout.required.filter(
    (key) => !layout.columns[key].some((spelling) => present.has(headerForm(spelling))),
  );
}

/** In a header of several tiers, the names that have no sub-columns are merged downwards. */
export function continuesHeader(row: GridRow, header: GridRow, layout: Layout<string>): boolean {
  const isKnown = namesColumn(layout);
  return (
    row.merged?.some((from) => from && from.top <= header.number && isKnown(from.text)) ?? false
  );
}

export function withLowerTier(upper: GridRow, lower: GridRow, layout: Layout<string>): GridRow {
  const isKnown = namesColumn(layout);
  const cells = namesIn(upper).map((_, column) => upper.cells[column] ?? '');
  lower.cells.forEach((name, column) => {
    const wins = name !== '' && (isKnown(name) || !isKnown(textAt(upper, column)));
    cells[column] = wins ? name : (cells[column] ?? '');
  });
  return { ...upper, cells };
}

export function headerOf<Key extends string>(row: GridRow, layout: Layout<Key>): Header<Key> {
  const names = namesIn(row);
  const forms = names.map(headerForm);
  const isKnown = namesColumn(layout);
  const recognisedAs = (key: Key): string | undefined => {
    const found = names.filter((name) => layout.recognise?.(name) === key && !isKnown(name));
    return new Set(found).size === 1 ? headerForm(found[0] ?? '') : undefined;
  };
  const columns = (Object.keys(layout.columns) as Key[]).flatMap((key): Column<Key>[] => {
    const form =
      layout.columns[key].map(headerForm).find((spelling) => forms.includes(spelling)) ??
      recognisedAs(key);
    const [first, ...others] = forms.flatMap((each, position) => (each === form ? [position] : []));
    if (first === undefined) return [];
    const name = names[first] ?? '';
    const isOneMerge = others.every((at, index) => at === first + index + 1 && !row.cells[at]);
    if (!isOneMerge) throw new Failure(422, problems.HEADER_DUPLICATED(row.number, name));
    return [{ key, name, positions: [first, ...others] }];
  });
  const used = new Set(columns.flatMap(({ positions }) => positions));
  return {
    columns,
    unknown: [...new Set(names.filter((name, position) => name !== '' && !used.has(position)))],
    start: names.findIndex((name) => name !== ''),
    width: names.findLastIndex((name) => name !== '') + 1,
    length: names.length,
  };
}

/** Printed lists repeat the header on each page, and joined files once for each file. */
export function repeatsHeader(row: GridRow, header: Header<string>): boolean {
  const repeats = ({ name, positions }: Column<string>): boolean =>
    headerForm(textAt(row, positions[0])) === headerForm(name);
  const filled = ({ positions }: Column<string>): boolean => textAt(row, positions[0]) !== '';
  return (
    header.columns.every((each) => !filled(each) || repeats(each)) && header.columns.some(filled)
  );
}

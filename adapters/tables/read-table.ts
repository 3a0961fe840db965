import { Failure } from '../../platform/problems.ts';
import { csvGrid } from './csv/csv-grid.ts';
import { kindOf } from './file-kind.ts';
import { filledCells, type Grid, type GridRow } from './grid.ts';
import {
  continuesHeader,
  headerOf,
  missingColumns,
  namesColumn,
  namesIn,
  withLowerTier,
} from './header.ts';
import { MAX_SURROUNDING_ROWS } from './limits.ts';
import { problems } from './messages.ts';
import { records } from './records.ts';
import type { Layout, Table } from './table.ts';
import { visibleSheets } from './xlsx/workbook.ts';

/**
 * Reads a CSV file, or the first visible sheet of a workbook that has the layout's header.
 * Throws a `Failure`, here or while rows are iterated: 422 if unreadable, 413 if past a limit.
 */
export async function readTable<Key extends string>(
  file: Buffer,
  layout: Layout<Key>,
): Promise<Table<Key>> {
  const grids = (await gridsOf(file, namesColumn(layout))).filter(
    (_, sheet) => sheet === (layout.sheet ?? sheet),
  );
  let fewestMissing: readonly Key[] | undefined;
  for (const grid of grids) {
    const titles: string[] = [];
    for (let row = await next(grid); row; row = await next(grid)) {
      const missing = missingColumns(row, layout);
      if (missing.length === 0) return tableFrom(row, grid, titles, layout);
      if (!fewestMissing || missing.length < fewestMissing.length) fewestMissing = missing;
      if (titles.push(filledCells(row).join(' ')) > MAX_SURROUNDING_ROWS) await grid.return();
    }
  }
  if (!fewestMissing) throw new Failure(422, problems.FILE_EMPTY());
  const spellings = (key: Key): readonly string[] => layout.columns[key];
  throw new Failure(
    422,
    problems.HEADER_NOT_FOUND(layout.required.map(spellings), fewestMissing.map(spellings)),
  );
}

/** For each visible sheet, the rows among which `readTable` would look for a header. */
export async function leadingRows(
  file: Buffer,
  isHeader: (text: string) => boolean,
): Promise<string[][][]> {
  const sheets: string[][][] = [];
  for (const grid of await gridsOf(file, isHeader)) {
    const rows: string[][] = [];
    for await (const row of grid) if (rows.push(namesIn(row)) > MAX_SURROUNDING_ROWS) break;
    sheets.push(rows);
  }
  if (sheets.every((rows) => rows.length === 0)) throw new Failure(422, problems.FILE_EMPTY());
  return sheets;
}

async function gridsOf(file: Buffer, isHeader: (text: string) => boolean): Promise<Grid[]> {
  return kindOf(file) === 'xlsx' ? visibleSheets(file) : [csvGrid(file, isHeader)];
}

async function tableFrom<Key extends string>(
  firstTier: GridRow,
  grid: Grid,
  titles: string[],
  layout: Layout<Key>,
): Promise<Table<Key>> {
  let headerRow = firstTier;
  let below = await next(grid);
  while (below && continuesHeader(below, firstTier, layout)) {
    headerRow = withLowerTier(headerRow, below, layout);
    below = await next(grid);
  }
  const header = headerOf(headerRow, layout);
  const headers: Partial<Record<Key, string>> = {};
  for (const { key, name } of header.columns) headers[key] = name;
  const rows = records(resumed(below, grid), header, titles, layout);
  return { titles, headers, headerRow: firstTier.number, unknownHeaders: header.unknown, rows };
}

async function next(grid: Grid): Promise<GridRow | undefined> {
  const result = await grid.next();
  return result.done ? undefined : result.value;
}

async function* resumed(first: GridRow | undefined, rest: Grid): Grid {
  try {
    if (first) yield first;
    yield* rest;
  } finally {
    await rest.return();
  }
}

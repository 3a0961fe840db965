import { Failure } from '../../../platform/problems.ts';
import { cellText, type Grid, type GridRow } from '../grid.ts';
import { MAX_ROW_CHARACTERS, MAX_ROW_NUMBER } from '../limits.ts';
import { problems } from '../messages.ts';
import { broken, type Archive } from './archive.ts';
import { cellValue, type Lookups, type StoredCell } from './cell-value.ts';
import { findMerges, mergeMarker } from './merges.ts';
import { columnOf } from './reference.ts';
import { TextGatherer } from './strings.ts';
import { streamXml, type Attributes, type XmlListener } from './xml.ts';

export async function* sheetGrid(archive: Archive, path: string, lookups: Lookups): Grid {
  const markMerges = mergeMarker(await findMerges(archive.read(path)));
  const listener = new SheetListener(lookups);
  const steps = streamXml(archive.read(path), listener);
  try {
    while (!(await steps.next()).done) {
      for (const row of listener.rows.splice(0)) {
        markMerges(row);
        if (row.cells.some(Boolean)) yield row;
      }
    }
  } finally {
    await steps.return();
  }
}

class SheetListener implements XmlListener {
  readonly rows: GridRow[] = [];
  readonly #gatherer = new TextGatherer();
  #row: GridRow = { number: 0, cells: [] };
  #characters = 0;
  #column = -1;
  #cell: StoredCell | undefined;

  constructor(private readonly lookups: Lookups) {}

  open(name: string, attributes: Attributes): void {
    if (this.#cell) {
      if (name === 'f') this.#cell.hasFormula = true;
      this.#gatherer.open(name);
    } else if (name === 'c') {
      // Rows and cells may leave out their reference, and then follow the previous one.
      this.#column = attributes.r ? columnOf(attributes.r) : this.#column + 1;
      if (this.#column < 0) throw broken();
      this.#cell = {
        type: attributes.t ?? 'n',
        style: Number(attributes.s ?? 0),
        hasFormula: false,
      };
    } else if (name === 'row') {
      this.#startRow(Number(attributes.r ?? this.#row.number + 1));
    }
  }

  text(text: string): void {
    this.#gatherer.text(text);
  }

  close(name: string): void {
    this.#gatherer.close(name);
    if (name === 'c' && this.#cell) this.#endCell(this.#cell);
    else if (name === 'row' && this.#row.cells.length > 0) this.rows.push(this.#row);
  }

  #startRow(number: number): void {
    if (!Number.isInteger(number) || number <= this.#row.number) throw broken();
    if (number > MAX_ROW_NUMBER) throw new Failure(413, problems.TOO_MANY_ROWS(MAX_ROW_NUMBER));
    this.#row = { number, cells: [] };
    this.#characters = 0;
    this.#column = -1;
  }

  #endCell(cell: StoredCell): void {
    const { number, cells } = this.#row;
    const text = cellText(
      cellValue(cell, this.#gatherer.take(), this.lookups),
      number,
      this.#column,
    );
    this.#cell = undefined;
    if (text === '') return;
    this.#characters += text.length;
    if (this.#characters > MAX_ROW_CHARACTERS) {
      throw new Failure(413, problems.ROW_TOO_LONG(number, MAX_ROW_CHARACTERS));
    }
    while (cells.length < this.#column) cells.push('');
    cells[this.#column] = text;
  }
}

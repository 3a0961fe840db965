import type { Problem } from '../../platform/problems.ts';
import { textAt, type GridRow } from './grid.ts';
import type { Header } from './header.ts';
import { problems } from './messages.ts';

const FORMULA_ERROR = /^#(N\/A|NAME\?|(REF|VALUE|DIV\/0|NUM|NULL|SPILL|CALC)!)$/;
// Of the control characters, only tabs and line or page breaks belong in a cell.
const GARBLED = /[\ufffd\p{Cs}]|(?!\s)\p{Cc}/u;

/** Some programs leave out trailing blank cells, so a short last row counts only if it is alone. */
export function shapeFault(
  row: GridRow,
  header: Header<string>,
  shortRowsAbove: boolean,
): Problem | undefined {
  const { cells, ending } = row;
  if (ending && cells.length > header.length && cells.slice(header.width).some(Boolean)) {
    return problems.ROW_TOO_MANY_CELLS(cells.length, header.length);
  }
  if (ending === 'end of file' && cells.length < header.width && !shortRowsAbove) {
    return problems.ROW_CUT_OFF(cells.length, header.width);
  }
  return undefined;
}

/** Looks at recognised columns only: damage in a column that nobody reads does no harm. */
export function contentFault(row: GridRow, header: Header<string>): Problem | undefined {
  for (const { name, positions } of header.columns) {
    let found = '';
    for (const position of positions) {
      const text = textAt(row, position);
      if (text === '') continue;
      if (found !== '' && text !== found) return problems.ROW_VALUES_DIFFER(name);
      if (FORMULA_ERROR.test(text)) return problems.ROW_FORMULA_ERROR(name);
      if (GARBLED.test(text)) return problems.ROW_GARBLED(name);
      found = text;
    }
  }
  return undefined;
}

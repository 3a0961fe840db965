import { filledCells, type GridRow } from './grid.ts';
import type { Header } from './header.ts';
import { comparable, plain } from './text.ts';

const TOTAL = /^[(【[<]?(総?合計|総計|小計|計|(grand|sub)?total)[)】\]>]?:?$/;
const TALLY = /^(-|[\d,.]+(%|施設|病院|機関|[かヵヶカ箇]所|[件人名床台隊回分])?)$/;
const NOTE_MARK = /^(※|\*|[(【[]?(注記?|出典|出所|資料|備考|notes?|source)([)】\]:.\d ]|$))/;
const RULE = /^[-=_`~]{3,}$/;
const SOURCE_LABEL = /^(注記?\d*|出典|出所|資料|source):?$/;
const SENTENCE = /。|(です|ます|ください|[日月]現在\)?)$|^(以上|以下余白)$|^(\S+ ){3,}\S+\.$/;

/** A label such as 合計, perhaps after its group's name, with nothing but counts beside it. */
export function isTotal(row: GridRow, groupPositions: readonly number[]): boolean {
  let labelled = false;
  for (const [position, text] of row.cells.entries()) {
    if (text === '') continue;
    const form = comparable(text);
    if (TOTAL.test(form)) labelled = true;
    else if (labelled ? !TALLY.test(form) : !groupPositions.includes(position)) return false;
  }
  return labelled;
}

/** Looks like a note or a repeated title. A lone name does not: it may be a record. */
export function isNote(row: GridRow, header: Header<string>, titles: readonly string[]): boolean {
  const filled = filledCells(row);
  const [first, second] = filled;
  if (first === undefined || filled.length > 2) return false;
  if (titles.includes(filled.join(' '))) return true;
  const marked = NOTE_MARK.test(plain(first));
  if (second !== undefined) {
    return SOURCE_LABEL.test(comparable(first)) || (marked && SENTENCE.test(plain(second)));
  }
  if (marked || RULE.test(plain(first))) return true;
  return row.cells.indexOf(first) <= header.start && SENTENCE.test(plain(first));
}

/** Words with at most one value beside them. Dates and numbers begin a record, if a broken one. */
export function isLabel(row: GridRow): boolean {
  const [first = '', , third] = filledCells(row);
  return third === undefined && /^(?!令和|平成|同上|〃)[^\da-z]{2}/.test(plain(first));
}

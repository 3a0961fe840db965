import { problems } from '../messages.ts';
import { comparable } from '../text.ts';
import { CellError } from './cell-error.ts';

// 可 and 不可 are left out: under a header such as 電気使用不可 they mean the opposite.
const YES = new Set('○ 〇 ◯ ● ◎ ⚪ ⭕ ✓ ✔ ☑ 1 有 有り あり はい 該当 true yes y'.split(' '));
const NO = new Set('× ✕ ✖ ✗ ❌ ☓ x ☐ - 0 無 無し なし いいえ 非該当 false no n'.split(' '));

// What a spreadsheet's number format adds to 0 and 1.
const NUMBER_FORMAT = /(?<=^[01])(\.0+)?(e\+?0+)?$/;

export function readFlag(text: string): boolean {
  const form = comparable(text).replace(NUMBER_FORMAT, '');
  if (YES.has(form)) return true;
  if (NO.has(form)) return false;
  throw new CellError(problems.FLAG_INVALID(text));
}

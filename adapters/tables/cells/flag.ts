import { problems } from '../messages.ts';
import { comparable } from '../text.ts';
import { CellError } from './cell-error.ts';

// 可 and 不可 are left out: under a header such as 電気使用不可 they mean the opposite.
const YES = new Set('○ 〇 ◯ ● ◎ ⚪ ⭕ ✓ ✔ ☑ 1 1.0 有 有り あり はい 該当 true yes y'.split(' '));
const NO = new Set('× ✕ ✖ ✗ ❌ ☓ x ☐ - 0 0.0 無 無し なし いいえ 非該当 false no n'.split(' '));

export function readFlag(text: string): boolean {
  const form = comparable(text);
  if (YES.has(form)) return true;
  if (NO.has(form)) return false;
  throw new CellError(problems.FLAG_INVALID(text));
}

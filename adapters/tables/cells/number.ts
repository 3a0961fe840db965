import { problems } from '../messages.ts';
import { plain } from '../text.ts';
import { CellError } from './cell-error.ts';

const NUMBER = /^[+-]?((\d+|[1-9]\d{0,2}(,\d{3})+)(\.\d*)?|\.\d+)(e[+-]?\d+)?$/;
const DECIMAL_COMMA = /^[+-]?\d[\d. ]*,\d+$/;

export function readNumber(text: string): number {
  // Japanese statistics write a negative number as △5 or ▲5.
  const form = plain(text).replace(/^[△▲] ?/, '-');
  const value = NUMBER.test(form) ? Number(form.replaceAll(',', '')) : NaN;
  if (Number.isFinite(value)) return value === 0 ? 0 : value;
  throw new CellError(
    DECIMAL_COMMA.test(form) ? problems.NUMBER_AMBIGUOUS(text) : problems.NUMBER_INVALID(text),
  );
}

import { problems } from '../messages.ts';
import { plain } from '../text.ts';
import { CellError } from './cell-error.ts';

const CODE = /^'?(\d+|[1-9]\d{0,2}(?:,\d{3})+)(?:\.0{1,2})?$/;
const SCIENTIFIC = /^\d([.,]\d+)?e\+\d+$|^\d\.\d+e\d+$/;

/** A numeric code of a fixed length, with the leading zeros that Excel dropped put back. */
export function readCode(text: string, digits: number): string {
  const form = plain(text);
  if (SCIENTIFIC.test(form)) throw new CellError(problems.CODE_ROUNDED(text));
  const code = CODE.exec(form)?.[1]?.replaceAll(',', '');
  if (code === undefined || code.length > digits) {
    throw new CellError(problems.CODE_INVALID(text, digits));
  }
  return code.padStart(digits, '0');
}

/** A code of no fixed length, which may have letters, without what a spreadsheet adds to a number. */
export function readIdentifier(text: string): string {
  const form = plain(text);
  if (SCIENTIFIC.test(form)) throw new CellError(problems.CODE_ROUNDED(text));
  return (CODE.exec(form)?.[1] ?? form).replace(/[-, ]/g, '').toUpperCase();
}

import { problems } from '../messages.ts';
import { plain } from '../text.ts';
import { CellError } from './cell-error.ts';
import { bareDigits } from './digits.ts';

const SCIENTIFIC = /^\d([.,]\d+)?e\+\d+$|^\d\.\d+e\d+$/;

function unrounded(text: string): string {
  const form = bareDigits(plain(text));
  if (SCIENTIFIC.test(form)) throw new CellError(problems.CODE_ROUNDED(text));
  return form;
}

/** A numeric code of a fixed length, with the leading zeros that Excel dropped put back. */
export function readCode(text: string, digits: number): string {
  const code = unrounded(text);
  if (!/^\d+$/.test(code) || code.length > digits) {
    throw new CellError(problems.CODE_INVALID(text, digits));
  }
  return code.padStart(digits, '0');
}

/** A code of no fixed length, which may have letters, without what a spreadsheet adds to a number. */
export function readIdentifier(text: string): string {
  return unrounded(text).replace(/[-, ]/g, '').toUpperCase();
}

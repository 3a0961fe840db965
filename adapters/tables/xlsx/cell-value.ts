import { clockText } from '../cells/clock.ts';
import { dateOfSerial, DAYS_FROM_1900_TO_1904, SECONDS_PER_DAY } from '../cells/excel-serial.ts';
import { broken } from './archive.ts';
import type { NumberFormat } from './number-formats.ts';

/** What all the sheets of a workbook share. */
export interface Lookups {
  strings: readonly string[];
  formats: readonly NumberFormat[];
  from1904: boolean;
}

export interface StoredCell {
  type: string;
  style: number;
  hasFormula: boolean;
}

/** Excel keeps and shows this many significant digits; any further ones are binary noise. */
const PRECISION = 15;
/** 9999-12-31, the last date that Excel shows. */
const LAST_SERIAL = 2_958_465;

/** The cell as text, with dates as `2025-02-03`, times as `09:05:00`, or both with a space. */
export function cellValue(cell: StoredCell, value: string, lookups: Lookups): string {
  // A formula that was never calculated must not pass for a blank.
  if (value === '') return cell.hasFormula && cell.type === 'n' ? '#N/A' : '';
  switch (cell.type) {
    case 's': {
      const text = lookups.strings[Number(value)];
      if (text === undefined) throw broken();
      return text;
    }
    case 'b':
      return value === '1' || value === 'true' ? 'TRUE' : 'FALSE';
    case 'd':
      // Such a date has no zone in Excel, whatever suffix its writer adds.
      return value.replace(/(\.\d+)?Z?$/, '').replace('T', ' ');
    case 'n':
      return numberText(value, lookups.formats[cell.style] ?? {}, lookups.from1904);
    default:
      return value;
  }
}

function numberText(value: string, format: NumberFormat, from1904: boolean): string {
  const number = Number(value);
  if (!Number.isFinite(number)) return value;
  if ((format.date || format.time) && number >= 0 && number <= LAST_SERIAL) {
    return momentText(number, format, from1904);
  }
  // Written so that a code which has lost digits is refused rather than trusted.
  if (Math.abs(number) >= 10 ** PRECISION) return number.toExponential().toUpperCase();
  if (Number.isInteger(number) && number >= 0)
    return String(number).padStart(format.digits ?? 0, '0');
  return String(Number(number.toPrecision(PRECISION)));
}

function momentText(serial: number, format: NumberFormat, from1904: boolean): string {
  const seconds = Math.round(serial * SECONDS_PER_DAY);
  const days = Math.floor(seconds / SECONDS_PER_DAY);
  // Under a time format, day 1 is 24:00 and the hours after it rather than 1 January 1900.
  if (format.date ? days === 0 : days <= 1) return clockText(seconds);
  const date = dateOfSerial(from1904 ? days + DAYS_FROM_1900_TO_1904 : days);
  const time = seconds % SECONDS_PER_DAY;
  return format.time || time > 0 ? `${date} ${clockText(time)}` : date;
}

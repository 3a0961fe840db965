import { problems } from '../messages.ts';
import { plain } from '../text.ts';
import { leadingDate } from './calendar.ts';
import { CellError } from './cell-error.ts';
import { parseClock } from './clock.ts';
import { parseSerial } from './excel-serial.ts';

// 25/2/3 may be 2025 or 平成25年, and 01/02/2024 January or February.
const AMBIGUOUS = /^(\d{1,2} ?[-/.年] ?\d{1,2} ?[-/.月] ?\d{1,4}(?!\d)|\d{6}$)/;

/** The date as YYYY-MM-DD. A time of day may follow it, which `readTime` reads. */
export function readDate(text: string): string {
  const form = plain(text);
  const found = leadingDate(form);
  if (found && (found.rest === '' || parseClock(found.rest) !== undefined)) return found.date;
  const serial = parseSerial(form);
  if (serial) return serial.date;
  throw new CellError(
    AMBIGUOUS.test(form) ? problems.DATE_AMBIGUOUS(text) : problems.DATE_INVALID(text),
  );
}

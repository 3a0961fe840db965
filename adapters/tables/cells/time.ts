import { problems } from '../messages.ts';
import { plain } from '../text.ts';
import { leadingDate } from './calendar.ts';
import { CellError } from './cell-error.ts';
import { parseClock } from './clock.ts';
import { bareDigits } from './digits.ts';
import { parseSerial, SECONDS_PER_DAY } from './excel-serial.ts';

const DAY_FRACTION = /^(0?\.\d+|\d(\.\d+)?e-\d+)$/;
// 5 may be five o'clock or 0005 without its zeros, and 9.05 a typed time or a number of hours.
const AMBIGUOUS = /^((1?\d|0\d|2[0-4])(\.\d{1,2})?$|午前 ?12)/;

/** Seconds after midnight, with 24:00 as 86400. A date may precede it, which `readDate` reads. */
export function readTime(text: string): number {
  const form = plain(text);
  const seconds =
    parseClock(leadingDate(form)?.rest ?? form) ?? fromNumber(form) ?? parseClock(bareDigits(form));
  if (seconds !== undefined) return seconds;
  throw new CellError(
    AMBIGUOUS.test(form) ? problems.TIME_AMBIGUOUS(text) : problems.TIME_INVALID(text),
  );
}

function fromNumber(form: string): number | undefined {
  // 0000 and 0025 to 0059 can be told from an hour even after Excel has dropped their zeros.
  if (/^(00?|2[5-9]|[3-5]\d)$/.test(form)) return Number(form) * 60;
  if (DAY_FRACTION.test(form) && Number(form) < 1)
    return Math.round(Number(form) * SECONDS_PER_DAY);
  return form.includes('.') ? parseSerial(form)?.seconds : undefined;
}

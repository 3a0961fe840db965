import { plus, SECOND } from '../../../platform/clock.ts';
import { problems } from '../messages.ts';
import { plain } from '../text.ts';
import { leadingDate } from './calendar.ts';
import { CellError } from './cell-error.ts';
import { readDate } from './date.ts';
import { parseSerial } from './excel-serial.ts';
import { readTime } from './time.ts';

const ZONE = /(?<=:\d\d(?:\.\d+)?) ?(?:z|utc|([+-](?:0\d|1[0-4])):?([0-5]\d)?)$/;

/** Whether a time's cell names its day too. */
export function hasDate(text: string): boolean {
  const form = plain(text);
  return leadingDate(form) !== undefined || (form.includes('.') && parseSerial(form) !== undefined);
}

/** A date with its time, in one cell or two. Without an offset it is Japan time. */
export function readInstant(text: string, timeText?: string): Date {
  const form = plain(text);
  const zone = ZONE.exec(form);
  const local = zone ? form.slice(0, zone.index) : text;
  const date = readDate(local);
  if (!timeText && leadingDate(form)?.rest === '') throw new CellError(problems.TIME_MISSING(text));
  const seconds = timeText ? readTime(timeText) : (parseSerial(form)?.seconds ?? readTime(local));
  const offset = zone ? `${zone[1] ?? '+00'}:${zone[2] ?? '00'}` : '+09:00';
  return plus(new Date(`${date}T00:00:00${offset}`), seconds * SECOND);
}

// What Excel does to a time when it saves it as a number, undone with the help of the other times.
import { bareDigits } from '../../tables/index.ts';
import type { Cells, Time } from '../items.ts';

const DIGITS = /^\d{1,6}$/;
const FORMATTED = /^\d+\.0+$|^\d+,\d{3}$/;
const HAS_FRACTION = /\.\d*[1-9]/;
const DATED_SERIAL = /^\d{5}\.\d+$/;
const FRACTION = /^0?\.\d+$/;
const PAST_ONE_DAY = /^1(\.[01]\d\d+|\.0\d)?$/;
const PAST_24 = /^24(?=:[0-5]\d)/;
const EVENING = /^(1[89]|2[0-3]):|^0?\.(7[5-9]|[89])/;

/** Rewrites a row's time cells in place. It remembers the rows above, so one serves one file. */
export function bareTimeMender(times: readonly Time[]): (cells: Cells) => void {
  /** Four for HHMM and six for HHMMSS, once the file has shown which it writes. */
  let width = 0;
  return (cells) => {
    const has = (form: RegExp): boolean => times.some((time) => form.test(cells[time] ?? ''));
    // A column of HHMM that has blanks comes out of a data frame as 905.0. Without a date column,
    // 45691.0 is rather a day's midnight.
    if (has(FORMATTED) && !has(HAS_FRACTION) && (cells['calledAt.date'] ?? cells['calledAt.day']))
      for (const time of times) cells[time] &&= bareDigits(cells[time]);
    const bare = times.filter((time) => DIGITS.test(cells[time] ?? ''));
    if (EVENING.test(cells.calledAt ?? '')) {
      for (const time of times.filter((each) => cells[each] !== undefined)) {
        const text = cells[time] as string;
        const isFraction = PAST_ONE_DAY.test(text) && (text !== '1' || has(FRACTION));
        cells[time] = isFraction ? `0${text.slice(1) || '.0'}` : text.replace(PAST_24, '0');
      }
    }
    if (bare.length === 0) return;
    if (has(DATED_SERIAL)) {
      for (const time of bare) if (cells[time]?.length === 5) cells[time] += '.0';
      return;
    }
    const texts = bare.map((time) => [time, cells[time] as string] as const);
    for (const [, { length }] of texts) if (length > 2) width = Math.max(width, length > 4 ? 6 : 4);
    for (const [time, text] of texts)
      if (/^[1-9]\d*$/.test(text)) cells[time] = text.padStart(width, '0');
  };
}

import { bareDigits } from './digits.ts';

/** Each era's first day and the number of its last year. */
const ERAS = [
  { names: ['令和', '令', 'r'], start: '2019-05-01', years: 99 },
  { names: ['平成', '平', 'h'], start: '1989-01-08', years: 31 },
  { names: ['昭和', '昭', 's'], start: '1926-12-25', years: 64 },
  { names: ['大正', '大', 't'], start: '1912-07-30', years: 15 },
  { names: ['明治', '明', 'm'], start: '1868-01-25', years: 45 },
];

const MONTH_AND_DAY = String.raw` ?[-/.年] ?(\d{1,2}) ?[-/.月] ?(\d{1,2})(?!\d)(?: ?日)?`;
const WESTERN = new RegExp(String.raw`^(\d{4})${MONTH_AND_DAY}`);
const COMPACT = /^(\d{4})(\d\d)(\d\d)(?=$|\D|\d{4}(?:\d\d)?$)/;
const JAPANESE = new RegExp(String.raw`^([^\d .元]{1,2})[ .]?(\d{1,2}|元)${MONTH_AND_DAY}`);
const JAPANESE_COMPACT = /^([a-z])(\d\d)(\d\d)(\d\d)(?!\d)/;
const BEFORE_TIME = /^ ?(\([日月火水木金土](曜日?)?\))? ?t?/;

/** The real date that a plain text starts with, as YYYY-MM-DD, and whatever follows it. */
export function leadingDate(text: string): { date: string; rest: string } | undefined {
  const digits = bareDigits(text);
  const western = WESTERN.exec(text) ?? COMPACT.exec(digits);
  const match = western ?? JAPANESE.exec(text) ?? JAPANESE_COMPACT.exec(text);
  if (!match) return undefined;
  const [whole, ...parts] = match;
  const date = western
    ? dateOf(Number(parts[0]), Number(parts[1]), Number(parts[2]))
    : eraDate(parts);
  if (date === undefined) return undefined;
  return { date, rest: digits.slice(whole.length).replace(BEFORE_TIME, '') };
}

/** 令和元年, for a day as YYYY-MM-DD. */
export function eraYearOf(date: string): string {
  const era = ERAS.find(({ start }) => start <= date);
  if (!era) return `${date.slice(0, 4)}年`;
  const year = Number(date.slice(0, 4)) - Number(era.start.slice(0, 4)) + 1;
  return `${era.names[0]}${year === 1 ? '元' : year}年`;
}

function eraDate([name = '', yearText, month, day]: string[]): string | undefined {
  const era = ERAS.find(({ names }) => names.includes(name));
  const year = yearText === '元' ? 1 : Number(yearText);
  if (!era || year > era.years) return undefined;
  const date = dateOf(Number(era.start.slice(0, 4)) + year - 1, Number(month), Number(day));
  return date !== undefined && date >= era.start ? date : undefined;
}

function dateOf(year: number, month: number, day: number): string | undefined {
  // Old systems write 0000/00/00 or 9999/12/31 for "none".
  if (year < 1868 || year > 2199) return undefined;
  const date = new Date(Date.UTC(year, month - 1, day));
  const exists = date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return exists ? date.toISOString().slice(0, 10) : undefined;
}

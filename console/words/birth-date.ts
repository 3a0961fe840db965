const ERAS = {
  明治: { letter: 'M', from: '1868-01-25', to: '1912-07-30' },
  // 大正 and 昭和 each began on the last day of the era before, and papers give that day either way.
  大正: { letter: 'T', from: '1912-07-30', to: '1926-12-25' },
  昭和: { letter: 'S', from: '1926-12-25', to: '1989-01-07' },
  平成: { letter: 'H', from: '1989-01-08', to: '2019-04-30' },
  令和: { letter: 'R', from: '2019-05-01', to: '9999-12-31' },
};
export type Era = keyof typeof ERAS;

export const MAX_AGE = 130;

export type BirthDate =
  | { date: string; age: number; problem?: undefined }
  /** `unfinished`: more digits may yet mend it, so it is no fault while they are being typed. */
  | { date?: undefined; problem: string; unfinished?: boolean };

const NAMES = Object.keys(ERAS) as Era[];
const yearBefore = (era: Era): number => Number(ERAS[era].from.slice(0, 4)) - 1;

function inEra(date: string, era: Era): string {
  const [year = 0, month, day] = date.split('-').map(Number);
  const count = year - yearBefore(era);
  return `${era}${count === 1 ? '元' : count}年${month}月${day}日`;
}

/** 昭和25年3月26日（1950年） */
export function spokenDate(date: string): string {
  const era = NAMES.findLast((name) => ERAS[name].from <= date) ?? '明治';
  return `${inEra(date, era)}（${date.slice(0, 4)}年）`;
}

/**
 * Reads 19500326, or 250326 in the chosen era. A keyboard may also give S25.3.26 or 昭和25年3月26日.
 * Null for a blank.
 */
export function readBirthDate(typed: string, chosen: Era | null, today: string): BirthDate | null {
  const text = typed.normalize('NFKC').replace(/\s/g, '').toUpperCase().replace('元', '01');
  if (!text) return null;
  const written = NAMES.find((name) => text.startsWith(name) || text[0] === ERAS[name].letter);
  const digits = written ? text.replace(/^\D+/, '') : text;
  const [, year = '', month = '', day = ''] =
    /^(\d{4}|\d{2})(\d{2})(\d{2})$/.exec(digits) ??
    /^(\d{4}|\d{1,2})[-./年](\d{1,2})[-./月](\d{1,2})日?$/.exec(digits) ??
    [];
  const era = year.length === 4 ? null : (written ?? chosen);
  if (!year || (written && !era)) {
    const problem = '和暦は6桁（250326）、西暦は8桁（19500326）で入力してください。';
    return { problem, unfinished: digits.length < 8 };
  }
  if (year.length < 4 && !era)
    return { problem: '元号を選ぶか、西暦8桁で入力してください。', unfinished: true };

  const western = String(Number(year) + (era ? yearBefore(era) : 0)).padStart(4, '0');
  const date = `${western}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  if (new Date(date).toJSON()?.slice(0, 10) !== date)
    return { problem: `${Number(month)}月${Number(day)}日は、その年の暦にありません。` };
  if (era && date < ERAS[era].from)
    return { problem: `${era}は${inEra(ERAS[era].from, era)}からです。元号を確かめてください。` };
  if (era && date > ERAS[era].to)
    return { problem: `${era}は${inEra(ERAS[era].to, era)}までです。元号を確かめてください。` };
  if (date > today) return { problem: '未来の日付です。元号と年を確かめてください。' };
  const age = Number(today.slice(0, 4)) - Number(western) - Number(today.slice(5) < date.slice(5));
  if (age > MAX_AGE) return { problem: `${age}歳になります。元号と年を確かめてください。` };
  return { date, age };
}

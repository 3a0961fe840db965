/** Days in Japan, as 2027-01-05. Both are included. */
export interface Period {
  from: string;
  to: string;
}

const dateOf = (year: number, month: number, day: number): string =>
  new Date(Date.UTC(year, month - 1, day)).toISOString().slice(0, 10);

const partsOf = (date: string): [number, number, number] =>
  date.split('-').map(Number) as [number, number, number];

export function addDays(date: string, days: number): string {
  const [year, month, day] = partsOf(date);
  return dateOf(year, month, day + days);
}

export type Preset =
  '今日' | '昨日' | '過去7日' | '今月' | '先月' | '過去12か月' | '今年' | '昨年' | '今年度';

export function presetsOn(today: string): Record<Preset, Period> {
  const [year, month] = partsOf(today);
  const yesterday = addDays(today, -1);
  return {
    今日: { from: today, to: today },
    昨日: { from: yesterday, to: yesterday },
    過去7日: { from: addDays(today, -6), to: today },
    今月: { from: dateOf(year, month, 1), to: today },
    先月: { from: dateOf(year, month - 1, 1), to: dateOf(year, month, 0) },
    過去12か月: { from: dateOf(year, month - 11, 1), to: today },
    今年: { from: dateOf(year, 1, 1), to: today },
    昨年: { from: dateOf(year - 1, 1, 1), to: dateOf(year - 1, 12, 31) },
    今年度: { from: dateOf(month < 4 ? year - 1 : year, 4, 1), to: today },
  };
}

/** A year that is being typed passes through 0002, 0020 and 0202. */
const isWholeDate = (date: string): boolean => /^(19|20)\d\d-\d\d-\d\d$/.test(date);

export function faultOf({ from, to }: Period): string | undefined {
  if (!isWholeDate(from) || !isWholeDate(to)) return '開始日と終了日を入力してください。';
  return to < from ? '終了日は、開始日と同じ日か、それより後にしてください。' : undefined;
}

export function daysOf({ from, to }: Period): string[] {
  const days = [];
  for (let day = from; day <= to; day = addDays(day, 1)) days.push(day);
  return days;
}

import { CellError, comparable, readIdentifier, readNumber } from '../../tables/index.ts';
import { messages } from '../messages.ts';

const NEWBORN_DAYS = 28;
const MAX_AGE = 130;
const WHOLE = /^(\d+|[1-9],\d{3})(\.0+)?$|^\d(\.\d+)?e\+?\d+$/;

/** How an export writes the two kinds of age 0, as the hub keeps no age in days. */
export const NEWBORN = '生後28日未満';
export const INFANT = '生後28日以上';

// Files repeat the same dates, times and words, and normalising them is most of an import's work.
const REMEMBERED = 5_000;

export function remembering<Value>(read: (text: string) => Value): (text: string) => Value {
  const known = new Map<string, Value>();
  return (text) => {
    if (known.has(text)) return known.get(text) as Value;
    if (known.size >= REMEMBERED) known.clear();
    // A cell may be a slice of a large piece of the file, which remembering it would keep alive.
    const copy = structuredClone(text);
    const value = read(copy);
    known.set(copy, value);
    return value;
  };
}

/** A whole number, which may be followed by its unit. */
export function readWhole(text: string, min: number, max: number): number {
  const form = comparable(text).replace(/^'|[年月日時分秒回件]$/g, '');
  const value = WHOLE.test(form) ? Number(form.replace(',', '')) : NaN;
  if (Number.isInteger(value) && value >= min && value <= max) return value;
  throw new CellError(messages.PART_INVALID(text, min, max));
}

/** A station's code or a dispatch number. The hyphen of 1-23 stays, since 12-3 is another. */
export function readKeyPart(text: string): string {
  const isNumber = /^'?\d[\d,]*(\.\d+)?(e\+?\d+)?$/.test(comparable(text));
  return isNumber ? readIdentifier(text) : text;
}

export interface Age {
  age: number | null;
  newborn: boolean | null;
}

/** A bare 0 does not say whether the child is a newborn. */
export function readAge(text: string): Age {
  const form = comparable(text);
  if (form === NEWBORN || form === '新生児') return { age: 0, newborn: true };
  if (form === INFANT) return { age: 0, newborn: false };
  const parts =
    /^(?:満|生後)?(?:(\d+)(?:\.0+)?(?:歳|才|$))?(?:(\d+)[かヵヶカケ箇]?月)?(?:(\d+)週間?)?(?:(\d+)日目?)?$/.exec(
      form,
    ) ?? [];
  const [years, months, weeks, days] = parts.slice(1).map((part) => (part ? Number(part) : null));
  const inDays = (weeks ?? days) == null ? null : (weeks ?? 0) * 7 + (days ?? 0);
  const age = (years ?? 0) + Math.floor((months ?? 0) / 12 + (inDays ?? 0) / 365);
  if ((years ?? months ?? inDays) == null || age > MAX_AGE || /^生後\d+$/.test(form))
    throw new CellError(messages.AGE_INVALID(text));
  if (age > 0) return { age, newborn: null };
  if (months) return { age, newborn: false };
  return { age, newborn: inDays === null ? null : inDays < NEWBORN_DAYS };
}

export function roundedMinutes(minutes: number): number {
  return Math.round(minutes * 100) / 100;
}

export function readMinutes(text: string): number {
  const form = comparable(text);
  const spelt = /^(?:(\d+)分)?(\d+)秒$/.exec(form);
  const minutes = spelt
    ? Number(spelt[1] ?? 0) + Number(spelt[2]) / 60
    : readNumber(text.replace(/\s*分$/, ''));
  if (minutes < 0) throw new CellError(messages.MINUTES_INVALID(text));
  return roundedMinutes(minutes);
}

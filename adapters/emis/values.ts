import { japanDateTime } from '../../platform/clock.ts';
import {
  CellError,
  comparable,
  readFlag,
  readIdentifier,
  readInstant,
  readNumber,
  readPrefecture,
  readTime,
  type Cell,
} from '../tables/index.ts';
import type { Column } from './columns.ts';
import { messages } from './messages.ts';

export const NOT_REPORTED = Symbol('not reported');
export type Value = string | number | boolean | typeof NOT_REPORTED | undefined;

type Words = Record<'yes' | 'no' | 'notReported', readonly string[]>;

const SUPPORT: Words = {
  yes: ['要', '要支援', '必要', '1'],
  no: ['-', '不要', '否', '0'],
  notReported: ['未', '未入力', '未報告'],
};

// In a column of figures or times, a dash is how forms write a blank.
const UNKNOWN = /^(-+|不明|未|未入力|未確認|確認中)$/;

function wordsOf({ kind, yes, no, notReported }: Column): Words | undefined {
  if (yes && no) return { yes, no, notReported: notReported ?? [] };
  return kind === 'support' ? SUPPORT : undefined;
}

function readWord(text: string, { yes, no, notReported }: Words): Value {
  const form = comparable(text).replace(/(?<=^\d+)\.0+$/, '');
  const isAmong = (words: readonly string[]): boolean => words.map(comparable).includes(form);
  if (isAmong(yes) || isAmong(no)) return isAmong(yes);
  if (isAmong(notReported)) return NOT_REPORTED;
  throw new CellError(messages.WORD_UNKNOWN(text, [...yes, ...no, ...notReported]));
}

function readCount(text: string): number {
  const count = readNumber(text.replace(/\s*[人名床]$/, ''));
  if (Number.isInteger(count) && count >= 0 && count < 2 ** 31) return count;
  throw new CellError(messages.COUNT_INVALID(text));
}

/** A cell's value as the graph takes it. `time` is the cell that holds a date's time of day. */
export function readValue(column: Column, text: string, time?: string): Value {
  const words = wordsOf(column);
  if (words) return readWord(text, words);
  const form = comparable(text);
  const unknown = UNKNOWN.test(form);
  switch (column.kind) {
    case 'text':
      return text;
    case 'code':
      return unknown ? undefined : readIdentifier(text);
    case 'prefecture':
      return readPrefecture(text);
    case 'instant':
      return unknown ? undefined : japanDateTime(readInstant(text, time));
    case 'time':
      return unknown ? undefined : readTime(text);
    case 'count':
      return unknown ? undefined : readCount(text);
    case 'flag':
    case 'support':
      return unknown && form !== '-' ? undefined : readFlag(text);
  }
}

/** The cell for a value from the graph. */
export function cellOf(column: Column, value: unknown): Cell {
  if (typeof value === 'boolean')
    return wordsOf(column)?.[value ? 'yes' : 'no'][0] ?? Number(value);
  if (typeof value === 'string') return column.kind === 'instant' ? new Date(value) : value;
  return value as Cell;
}

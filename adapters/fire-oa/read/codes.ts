import { bareDigits, CellError, comparable } from '../../tables/index.ts';
import { WORDS } from '../items.ts';
import { messages } from '../messages.ts';

export const CODED_ITEMS = [...Object.keys(WORDS), 'crewName', 'destinationName', 'diagnosis'];

/** A code that the profile has no list for yet. */
export const NOT_KNOWN = Symbol('not known');

// How forms write a blank in a column of figures, times or set words.
const BLANK = /^(-+|-+:-+|:|不明|不詳)$/;
const CODE = /^[a-z]{0,3}-?\d[\da-z.-]*$/;

export function isBlank(text: string): boolean {
  return BLANK.test(comparable(text));
}

/** Codes are compared without what a spreadsheet drops from a number or adds to it. */
export function codeForm(text: string): string {
  return bareDigits(comparable(text)).replace(/^0+(?=\d+$)/, '');
}

export function looksLikeCode(text: string): boolean {
  return CODE.test(codeForm(text));
}

/** The graph's value for one of an item's set words. */
function valueOfWord(item: string, text: string): string | undefined {
  const form = comparable(text);
  return Object.entries(WORDS[item] ?? {}).find(([, words]) => words.includes(form))?.[0];
}

export function needsCodeList(item: string, text: string): boolean {
  return item in WORDS ? !valueOfWord(item, text) && !isBlank(text) : looksLikeCode(text);
}

/** Reads an item's cells: local codes by the profile's list, and anything else as words. */
export function codeReader(
  item: string,
  list?: Record<string, string | null>,
): (text: string) => string | null | typeof NOT_KNOWN {
  const meanings = new Map(Object.entries(list ?? {}).map(([code, to]) => [codeForm(code), to]));
  const words = WORDS[item];
  return (text) => {
    const meaning = meanings.get(codeForm(text));
    if (meaning === null) return null;
    if (meaning === undefined && (list ?? words) && looksLikeCode(text)) {
      if (list && meanings.size === 0) return NOT_KNOWN;
      throw new CellError(messages.CODE_UNMAPPED(text, item));
    }
    // An export brackets a name that would pass for a code.
    const written = meaning ?? (list ? text.replace(/^「(.*)」$/s, '$1') : text);
    if (!words) return written;
    const value = valueOfWord(item, written);
    if (value !== undefined || isBlank(text)) return value ?? null;
    const usual = Object.values(words).map(([word = '']) => word);
    throw new CellError(messages.WORD_UNKNOWN(text, item, usual));
  };
}

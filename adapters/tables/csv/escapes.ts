// How text that a CSV file cannot hold as it is gets written, and read back.
import iconv from 'iconv-lite';
import { trimmed } from '../text.ts';

const REFERENCE = /&#x([\dA-F]{2,6});/g;
const FORMULA = /^'*[=+\-@]/;

const inCp932 = new Map<string, boolean>();

/** Encoding alone does not tell: it turns ¥ into a backslash, and what it lacks into `?`. */
function survivesCp932(character: string): boolean {
  let survives = inCp932.get(character);
  if (survives === undefined) {
    survives = iconv.decode(iconv.encode(character, 'cp932'), 'cp932') === character;
    inCp932.set(character, survives);
  }
  return survives;
}

function reference(character: string): string {
  return `&#x${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(2, '0')};`;
}

/** Text that Excel will not run as a formula, with 𠮷 as `&#x20BB7;` if it has to be CP932. */
export function escaped(text: string, cp932: boolean): string {
  const literal = text
    .replace(REFERENCE, (found) => reference('&') + found.slice(1))
    .replace(/(?![\t\r\n])\p{Cc}/gu, reference);
  const held = cp932
    ? literal.replace(/\P{ASCII}/gu, (each) => (survivesCp932(each) ? each : reference(each)))
    : literal;
  // A lone hyphen is no formula, and forms use it for "none".
  return held !== '-' && FORMULA.test(held.trimStart()) ? `'${held}` : held;
}

/** Undoes `escaped`, and the `="0123"` by which other exports make Excel keep a value as text. */
export function unescaped(text: string): string {
  const bare = unguarded(text);
  if (!bare.includes('&#x')) return bare;
  return bare.replace(REFERENCE, (found, hex: string) => {
    const code = parseInt(hex, 16);
    return code <= 0x10ffff ? String.fromCodePoint(code) : found;
  });
}

function unguarded(text: string): string {
  if (text[0] === "'" && FORMULA.test(text)) return text.slice(1);
  if (text[0] !== '=' || !/^="(?:[^"]|"")*"$/.test(text)) return text;
  return trimmed(text.slice(2, -1).replaceAll('""', '"'));
}

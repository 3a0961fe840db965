const INVISIBLE = /[\s\p{Default_Ignorable_Code_Point}]/gu;
// The long-vowel mark is here because it and the hyphen are typed for each other: センタ－, 03ー1234.
const HYPHENS = /[\u2010-\u2015\u2043\u2212\u2500\u2501\u30fc]/g;
// Not the variation selectors, which choose the form of a name's last character (辻).
const PADDING = /[\s\u180e\u200b-\u200f\u202a-\u202e\u2060]/;
// Most cells of a large file are codes, dates and times, which need no normalising.
const ALREADY_PLAIN = /^[\d:/.-]*$/;

/** For comparing, never for storing: NFKC, no whitespace, one kind of hyphen, lower case. */
export function comparable(text: string): string {
  if (ALREADY_PLAIN.test(text)) return text;
  return plain(text).replaceAll(' ', '').normalize('NFKC');
}

/** Like `comparable`, but keeps one space between words, since `1 2` is not `12`. */
export function plain(text: string): string {
  if (ALREADY_PLAIN.test(text)) return text;
  return text
    .normalize('NFKC')
    .replace(INVISIBLE, (character) => (/[^\S\ufeff]/.test(character) ? ' ' : ''))
    .replace(/ {2,}/g, ' ')
    .replace(HYPHENS, '-')
    .toLowerCase()
    .trim();
}

export function trimmed(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && isPadding(text, start)) start++;
  while (start < end && isPadding(text, end - 1)) end--;
  return text.slice(start, end);
}

function isPadding(text: string, index: number): boolean {
  const code = text.charCodeAt(index);
  // Runs for each of tens of millions of cells, most of which are digits.
  return (code <= 0x20 || code >= 0x7f) && PADDING.test(text.charAt(index));
}

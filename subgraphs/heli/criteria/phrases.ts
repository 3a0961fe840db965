// A plan's phrases are regular expressions that cannot repeat, so none can run away on a long text.
import { LRUCache } from 'lru-cache';

const MAX_LENGTH = 1000;
const MAX_GAPS = 4;
/** What `~` stands for: a few characters within a clause. */
const GAP = '[^。、,!?]{0,8}?';
const TO_KATAKANA = 0x60;

const compiled = new LRUCache<string, RegExp>({ max: 2000 });

/** Hiragana also matches katakana, and not the reverse: バス is no part of 飛ばす. */
export function eitherKana(source: string): string {
  return source.replace(/\[[^\]]*\]|[ぁ-ゖ]/g, (part) => {
    const katakana = (part.replace(/.-./g, '').match(/[ぁ-ゖ]/g) ?? [])
      .map((letter) => String.fromCharCode(letter.charCodeAt(0) + TO_KATAKANA))
      .join('');
    return `${part.length > 1 ? part.slice(0, -1) : `[${part}`}${katakana}]`;
  });
}

export function compile(phrase: string): RegExp {
  let pattern = compiled.get(phrase);
  if (!pattern) {
    pattern = new RegExp(eitherKana(phrase.normalize('NFKC')).replaceAll('~', GAP), 'giu');
    compiled.set(phrase, pattern);
  }
  return pattern;
}

export function isPhrase(phrase: string): boolean {
  const plain = phrase.normalize('NFKC');
  if (plain.length > MAX_LENGTH || plain.split('~').length > MAX_GAPS + 1) return false;
  if (/[*+{]|\\[^().]/.test(plain)) return false;
  try {
    return ''.search(compile(phrase)) < 0;
  } catch {
    return false;
  }
}

export interface PlainText {
  text: string;
  /** The text as it was typed, between two places in the plain one. */
  written(start: number, end: number): string;
}

/** Without spaces or differences of width. A line break ends a sentence. */
export function plainText(typed: string): PlainText {
  let text = '';
  const spans: [number, number][] = [];
  for (const { 0: letter, index } of typed.matchAll(/[^][\p{M}ﾞﾟ]*/gu)) {
    const plain = letter
      .normalize('NFKC')
      .replace('\n', '。')
      .replace(/[\s\p{Cf}]/gu, '')
      .replace(/[−‐―]/, '-');
    text += plain;
    while (spans.length < text.length) spans.push([index, index + letter.length]);
  }
  return { text, written: (start, end) => typed.slice(spans[start]?.[0], spans[end - 1]?.[1]) };
}

// Finds a plan's keywords in the text of a call.
import type { Keyword } from '../plans/definition.ts';
import { isDenied } from './denials.ts';
import { compile, plainText } from './phrases.ts';

export interface KeywordMatch {
  keyword: Keyword;
  matchedText: string;
  ageUnknown: boolean;
}

/** Phrases stop at a word's stem, and the text shown goes on to the end of the word. */
const ENDING =
  /^(?:[しっ]?(?:てい?(?:る|ます|た)|ました|た)|い(?:る|ます)|ます|[いるみむだ])(?:です)?/;

function spansOf(phrases: string[], text: string): [number, number][] {
  return phrases.flatMap((phrase) =>
    [...text.matchAll(compile(phrase))].map(({ 0: found, index }): [number, number] => [
      index,
      index + found.length,
    ]),
  );
}

/** Each keyword once, at its first use that is neither denied nor one of its exceptions. */
export function matchKeywords(
  keywords: Keyword[],
  callText: string,
  age: number | null,
): KeywordMatch[] {
  const plain = plainText(callText);
  const { text } = plain;
  return keywords.flatMap((keyword) => {
    if (age !== null && age < (keyword.fromAge ?? 0)) return [];
    const uses = spansOf(keyword.phrases, text).filter(([, end]) => !isDenied(plain, end));
    const harmless = uses.length > 0 ? spansOf(keyword.except, text) : [];
    const [use] = uses
      .filter(([start, end]) => !harmless.some(([from, to]) => from < end && start < to))
      .sort((a, b) => a[0] - b[0] || b[1] - a[1]);
    if (!use) return [];
    const [start, stemEnd] = use;
    const end = stemEnd + (ENDING.exec(text.slice(stemEnd))?.[0].length ?? 0);
    const ageUnknown = age === null && Boolean(keyword.fromAge);
    return [{ keyword, matchedText: plain.written(start, end), ageUnknown }];
  });
}

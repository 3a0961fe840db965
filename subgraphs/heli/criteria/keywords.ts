// Finds a plan's keywords in the text of a call.
import type { Keyword } from '../plans/definition.ts';
import { compile, eitherKana, plainText } from './phrases.ts';

export interface KeywordMatch {
  keyword: Keyword;
  matchedText: string;
  ageUnknown: boolean;
}

// In 胸痛や嘔吐はない both are denied. In 胸痛・意識なし only consciousness is.
const LISTED =
  '(?:(?:[や・も]|および|及び)(?!意識(?!消失|障害)|呼吸(?!困難|苦)|反応|応答|脈|息(?!苦))[一-龠]{1,5}){0,3}';
const LINK =
  '(?:[しいくみさっんてではもがのをたる:]|じゃ|など|等|とか|ともに|特に|全く|まったく|今は|訴え|症状|様子|発作|感|わけ|訳|こと|という|よう|なっ|なり|あり|お[らり]){0,8}';
// 痛みがなくならない and 溺れているんじゃないか deny nothing.
const DENIAL =
  '(?:(?:[な無]い|ません)(?!か(?!ら)|ですか|でしょうか)|[な無](?:し|かっ|さそう|く(?!なら|なりま))|無(?![一-龠ぁ-ん])|ございません|ず(?![っきつ])|否定(?!でき)|認め(?:ず|ない|ません)|見られ(?:ず|ない|ません)|\\(-\\)|既往|歴)';
const DENIED = new RegExp(`^${eitherKana(LISTED + LINK + DENIAL)}`, 'u');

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
    const uses = spansOf(keyword.phrases, text).filter(([, end]) => !DENIED.test(text.slice(end)));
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

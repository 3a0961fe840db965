import { CLINICAL_WORDS, JOB_TITLE, MASK, withoutTitledNames } from './anonymous-titles.ts';
import type { Identity } from './identity.ts';

const SPACE = '\\s*';

const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
const hiragana = (text: string): string =>
  text.replace(/[ァ-ヶ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) - 0x60));
const katakana = (text: string): string =>
  text.replace(/[ぁ-ゖ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) + 0x60));

/** The whole name and each part of it. Where no space marks the parts, its first and last two or three letters. */
function formsOf(name: string | null, isKanji: boolean): string[] {
  const parts =
    name
      ?.normalize('NFKC')
      .split(/[\s・]+/)
      .filter(Boolean) ?? [];
  const letters = [...parts.join('')];
  const ends =
    parts.length === 1 && isKanji
      ? [3, 2].flatMap((n) => [letters.slice(0, n).join(''), letters.slice(-n).join('')])
      : [];
  const spellings = (text: string): string[] => [text, hiragana(text), katakana(text)];
  const whole = spellings(letters.join('')).map((spelling) =>
    [...spelling].map(escaped).join(SPACE),
  );
  return [...whole, ...[...parts, ...ends].flatMap(spellings).map(escaped)].filter(Boolean);
}

/** The birthday's month and day, after any year or none. */
function birthDatePattern(birthDate: string): string {
  const [month, day] = birthDate
    .split('-')
    .slice(1)
    .map((part) => `0?${Number(part)}`);
  const year = '(?:(?:明治|大正|昭和|平成|令和|[MTSHR])\\s*(?:\\d{1,2}|元)|\\d{2,4})';
  return `${year}[\\s年/.-]*${month}[\\s月/.-]*${day}(?!\\d)日?|(?<!\\d)${month}[月/]${day}(?:日|/\\d{4})`;
}

// A name as short as 心 or けい is also part of words that a reader needs, such as 心停止 and けいれん.
const CLINICAL = new RegExp(CLINICAL_WORDS.join('|'), 'gu');

// A roster may spell a name with its title, as 山田指令員. That title must stay, to mark 佐藤指令員 as a name.
const TITLES = new RegExp(JOB_TITLE, 'gu');

/** For each place in the text, the one of these words that it lies in. */
function wordsIn(text: string, words: RegExp): Map<number, { start: number; end: number }> {
  const places = new Map<number, { start: number; end: number }>();
  for (const { index: start, 0: word } of text.matchAll(words)) {
    const end = start + word.length;
    for (let place = start; place < end; place++) places.set(place, { start, end });
  }
  return places;
}

/**
 * The one rule for text that others will read: these people's names and birth dates are masked,
 * and so is anyone whom an honorific or a job title follows.
 */
export function withoutIdentity(text: string, ...people: Identity[]): string {
  const names = people
    .flatMap(({ name, nameKana }) => [...formsOf(name, true), ...formsOf(nameKana, false)])
    .toSorted((a, b) => b.length - a.length);
  const patterns = [
    ...names,
    ...people.flatMap(({ birthDate }) => (birthDate ? birthDatePattern(birthDate) : [])),
  ];
  const plain = text.normalize('NFKC');
  if (patterns.length === 0) return withoutTitledNames(plain);
  const clinical = wordsIn(plain, CLINICAL);
  const titles = wordsIn(plain, TITLES);
  function masked(found: string, at: number): string {
    const word = clinical.get(at);
    const isPart = word && at + found.length <= word.end && found.length < word.end - word.start;
    const isOfTitle = at + found.length <= (titles.get(at)?.end ?? 0);
    return isPart || isOfTitle ? found : MASK;
  }
  return withoutTitledNames(plain.replace(new RegExp(patterns.join('|'), 'giu'), masked));
}

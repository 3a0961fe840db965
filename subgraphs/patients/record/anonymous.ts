import type { Identity } from './identity.ts';

const MASK = '〇〇';
const SPACE = '\\s*';
// Whoever is called さん or 氏, in whatever spelling, apart from relatives.
const ADDRESSED = String.raw`[\p{sc=Han}\p{sc=Katakana}ー]{1,8}(?<![奥娘父母兄姉孫]|息子|旦那|患者)(?=さん|氏(?!名))`;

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

/** Text with this patient's own name and birth date masked, should the crew have typed them into it. */
export function withoutIdentity(text: string, { name, nameKana, birthDate }: Identity): string {
  const patterns = [
    ...formsOf(name, true),
    ...formsOf(nameKana, false),
    ...(birthDate ? [birthDatePattern(birthDate)] : []),
    ADDRESSED,
  ];
  return text.normalize('NFKC').replace(new RegExp(patterns.join('|'), 'giu'), MASK);
}

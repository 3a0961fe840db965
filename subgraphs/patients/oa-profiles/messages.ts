import { catalogue, type Problem } from '../../../platform/problems.ts';
import { itemInJapanese, placeInJapanese, quoted } from './places.ts';

export const messages = catalogue({
  PROFILE_UNKNOWN: () => ({
    ja: 'この名前のプロファイルはありません。登録した様式の一覧で名前を確かめてください。',
    en: 'There is no profile of this name. Look its name up in oaProfiles.',
  }),
  TOO_MANY_PROFILES: (limit: number) => ({
    ja: `プロファイルは ${limit} 件までです。使わないものを削除してください。`,
    en: `A department keeps at most ${limit} profiles. Delete one that is not in use.`,
  }),
  PROFILE_NOT_JSON: (detail: string) => ({
    ja: `JSON として読めません。引用符、カンマ、括弧を確かめてください（${JSON.stringify(detail.replaceAll('"', "'"))}）。`,
    en: `This is not JSON. Check its quotes, commas and brackets (${detail}).`,
  }),
  PROFILE_TOO_LARGE: (limit: number) => ({
    ja: `プロファイルは ${limit} 文字までです。使わないコードを削除してください。`,
    en: `A profile has at most ${limit} characters. Remove codes that are not in use.`,
  }),
  PROFILE_VALUE_INVALID: (ja: string, en: string) => ({
    ja: `${ja}を書いてください。`,
    en: `Write ${en}.`,
  }),
  PROFILE_KEY_UNKNOWN: (known: readonly string[]) => ({
    ja: `この名前は使えません。次のいずれかにするか、削除してください: ${known.map(quoted).join('、')}`,
    en: `This name is not known. Remove it, or use one of: ${known.join(', ')}`,
  }),
  PROFILE_HEADER_REPEATED: (other: string) => ({
    ja: `同じ見出しが${itemInJapanese(other)}にもあります。一つの列は一つの項目に対応付けてください。`,
    en: `${other} has the same header. Map each column to one item.`,
  }),
  PROFILE_CODE_REPEATED: (other: string) => ({
    ja: `コード ${quoted(other)} と同じです（先頭の 0 と全角・半角は区別しません）。一方を削除してください。`,
    en: `This is the same code as ${other}, as leading zeros and width do not count. Remove one.`,
  }),
  PROFILE_ITEM_MISSING: (items: readonly string[], need: 'all' | 'any' = 'all') => ({
    ja: `${items.map(itemInJapanese).join(need === 'all' ? 'と' : 'か')}の列も必要です。対応付けを加えてください。`,
    en: `This needs a column for ${items.join(need === 'all' ? ', ' : ' / ')} too. Add it.`,
  }),
  PROFILE_ITEM_CONFLICT: (other: string) => ({
    ja: `${itemInJapanese(other)}の列と同時には使えません。一方を削除してください。`,
    en: `This cannot stand beside the column for ${other}. Remove one of them.`,
  }),
  PROFILE_LINK_MISSING: () => ({
    ja: '二つの表を結ぶ項目（出場番号など）を両方の表に、救護者の項目をこの表だけに書いてください。',
    en: "Map the items that link the tables, such as dispatchNumber, in both, and the patient's own items in this one alone.",
  }),
});

/** The problem with its place in the profile, both as its field and in front of its text. */
export function at(path: readonly string[], { code, text }: Problem): Problem {
  const field = ['json', ...path].map((step) => step.toWellFormed().replaceAll('\0', ''));
  const placed = (place: string, message: string): string =>
    (place ? `${place}: ${message}` : message).toWellFormed().replaceAll('\0', '');
  const ja = placed(placeInJapanese(path), text.ja);
  const en = placed(path.map((step) => step.slice(0, 60)).join(' > '), text.en);
  return { code, field, text: { ja, en } };
}

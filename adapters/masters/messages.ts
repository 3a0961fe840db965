import { catalogue } from '../../platform/problems.ts';

export const messages = catalogue({
  NAME_MISSING: () => ({
    ja: '医療機関の名称がありません。名称を入力するか、行を削除してください。',
    en: "The hospital's name is missing. Fill it in, or remove the row.",
  }),
  ROW_SKIPPED: () => ({
    ja: '名称も所在地もコードもないため、上の行の続きとみなして読み飛ばしました。',
    en: 'The row has no name, address or code, so it is taken to continue the one above, and skipped.',
  }),
  PHONE_IGNORED: (written: string) => ({
    ja: `"${written}" は電話番号として読めないため、電話番号は取り込みません（例 053-000-0000）。`,
    en: `"${written}" is not a phone number such as 053-000-0000, and is left out.`,
  }),
  CODE_IGNORED: (written: string) => ({
    ja: `"${written}" は医療機関コード（10 桁、または都道府県のわかる行で 7 桁）として読めないため、コードは取り込みません。`,
    en: `"${written}" is not an institution code (ten digits, or seven where the prefecture is known), and is left out.`,
  }),
  PREFECTURE_UNKNOWN: (written: string) => ({
    ja: `"${written}" は都道府県として読めません（例 静岡県、22）。`,
    en: `"${written}" is not a prefecture, such as 静岡県 or 22.`,
  }),
});

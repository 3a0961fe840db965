import { catalogue } from '../../platform/problems.ts';
import { quote } from '../tables/index.ts';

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
    ja: `${quote(written)} は電話番号として読めないため、電話番号は取り込みません（例 053-000-0000）。`,
    en: `${quote(written)} is not a phone number such as 053-000-0000, and is left out.`,
  }),
  CODE_IGNORED: (written: string) => ({
    ja: `${quote(written)} は医療機関コード（10 桁、または都道府県のわかる行で 7 桁）として読めないため、コードは取り込みません。`,
    en: `${quote(written)} is not an institution code (ten digits, or seven where the prefecture is known), and is left out.`,
  }),
  DESIGNATION_IGNORED: (written: string) => ({
    ja: `${quote(written)} は指定の有無として読めないため、この指定は取り込みません（例 ○ か ×）。`,
    en: `${quote(written)} does not say whether the hospital is designated, as ○ or × does, and is left out.`,
  }),
});

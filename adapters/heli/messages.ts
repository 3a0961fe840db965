import { catalogue } from '../../platform/problems.ts';
import { quote } from '../tables/index.ts';

export const messages = catalogue({
  NAME_MISSING: () => ({
    ja: '離着陸場所の名称がありません。名称を入力するか、行を削除してください。',
    en: "The landing point's name is missing. Fill it in, or remove the row.",
  }),
  ROW_SKIPPED: () => ({
    ja: '名称も所在地も位置もないため、読み飛ばしました。',
    en: 'The row has no name, address or position, and is skipped.',
  }),
  CELL_IGNORED: (written: string, example: string) => ({
    ja: `${quote(written)} は読めないため、この欄は取り込みません（例 ${example}）。`,
    en: `${quote(written)} cannot be read, and is left out. Write it as ${example}.`,
  }),
});

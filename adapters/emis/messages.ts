import { catalogue } from '../../platform/problems.ts';
import { quote } from '../tables/index.ts';

const LISTED_HEADERS = 100;

function listed(texts: readonly string[]): string {
  const more = texts.length > LISTED_HEADERS ? ', …' : '';
  return (
    texts
      .slice(0, LISTED_HEADERS)
      .map((text) => quote(text, 200))
      .join(', ') + more
  );
}

export const messages = catalogue({
  PROFILE_UNKNOWN: (name: string) => ({
    ja: `様式 ${quote(name)} はありません。登録済みの様式の名前を確かめるか、様式を登録してください。`,
    en: `There is no profile ${quote(name)}. Look its name up in emisProfiles, or store it with emisProfileSave.`,
  }),
  HOSPITAL_COLUMNS_MISSING: () => ({
    ja: '医療機関を示す列がありません。「機関コード」の列か、「都道府県名」と「名称」の列を加えてください。',
    en: 'No column identifies the hospital. Add 機関コード, or both 都道府県名 and 名称.',
  }),
  HOSPITAL_MISSING: () => ({
    ja: '機関コードも名称もありません。どちらかを入力するか、行を削除してください。',
    en: 'The row has neither a code nor a name. Fill in one, or remove the row.',
  }),
  UNKNOWN_COLUMNS: (headers: readonly string[]) => ({
    ja: `次の列は取り込みません。必要なら様式で対応付けてください: ${listed(headers)}`,
    en: `These columns are not read. Map any that you need in a profile: ${listed(headers)}`,
  }),
  WORD_UNKNOWN: (written: string, words: readonly string[]) => ({
    ja: `${quote(written)} は読めません。${listed(words)} のいずれかにしてください。`,
    en: `${quote(written)} cannot be read. Write one of ${listed(words)}.`,
  }),
  COUNT_INVALID: (written: string) => ({
    ja: `${quote(written)} は人数・床数として読めません。0 以上の整数にするか、不明なら空欄にしてください。`,
    en: `${quote(written)} is not a count. Write a whole number from 0, or leave it blank if unknown.`,
  }),
  SILENT_WITH_DAMAGE: () => ({
    ja: '未入力とありますが、被害または人数が書かれているため、報告として取り込みます。支援要否を確かめてください。',
    en: 'The row says "not reported" but gives damage or figures, so it is taken as a report. Check its need of support.',
  }),
  TAKEN_AS_DRILL: () => ({
    ja: '訓練中のため、訓練の報告として扱います。実災害の報告なら、実際の報告として取り込み直してください。',
    en: "A drill is on, so these are taken as the drill's reports. If they are real, import them again with ?drill=false.",
  }),
});

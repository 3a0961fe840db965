import { catalogue } from '../../platform/problems.ts';
import { quote } from '../tables/index.ts';
import { HEADERS } from './items.ts';

const LISTED = 30;

function listed(texts: readonly string[]): string {
  const shown = texts.slice(0, LISTED).map((text) => quote(text));
  return [...shown, ...(texts.length > LISTED ? ['…'] : [])].join(', ');
}

const codeList = (item: string): string =>
  `「${(HEADERS as Record<string, string>)[item] ?? 'この項目'}」のコード表`;

const LISTS = { rejected: 'エラー', warnings: '注意', records: '読み取った内容' };

export const TABLE_NAMES = {
  main: { ja: '事案の表', en: 'Main table' },
  linked: { ja: '救護者の表', en: 'Linked table' },
};

export const messages = catalogue({
  // The whole file cannot be imported.
  PROFILE_UNKNOWN: (name: string, names: readonly string[]) => ({
    ja: `プロファイル ${quote(name)} はありません。登録するか、${listed(names)} から選んでください。`,
    en: `There is no profile ${quote(name)}. Store it first, or choose one of ${listed(names)}.`,
  }),
  PROFILE_AMBIGUOUS: (one: string, other: string) => ({
    ja: `見出しがプロファイル "${one}" と "${other}" の両方に合います。様式の一方を選んでください。`,
    en: `The header fits both the profiles "${one}" and "${other}". Name one as the profile.`,
  }),
  HEADER_NOT_FOUND: (profile: string, missing: readonly string[]) => ({
    ja: `見出しの行が見つかりません。レイアウト "${profile}" には ${listed(missing)} の列が必要です。列を加えるか、このファイルのプロファイルを登録してください。`,
    en: `No header row was found. The layout "${profile}" needs the columns ${listed(missing)}. Add them, or store a profile for this file.`,
  }),
  TABLE_MISSING: (profile: string, headers: readonly string[]) => ({
    ja: `レイアウト "${profile}" は二つの表からなりますが、${listed(headers)} の列を持つ表がありません。二つのファイルを一つの zip にするか、一つのブックの二つのシートにして送ってください。`,
    en: `The layout "${profile}" has two tables, and the one with ${listed(headers)} is missing. Send both, in one zip file or as two sheets of one workbook.`,
  }),
  TOO_MANY_FILES: () => ({
    ja: '一度に取り込めるのは、一つの表か、連結した二つの表です。zip のファイルを分けて送ってください。',
    en: 'An import takes one table, or two linked ones. Send the files of the zip separately.',
  }),
  FILE_LEFT_OVER: (profile: string) => ({
    ja: `二つのファイルの一方は、レイアウト "${profile}" の連結した表ではありません。見出しを確かめるか、一つずつ取り込んでください。`,
    en: `One of the two files is not a linked table of the layout "${profile}". Check its header, or import them one by one.`,
  }),
  TABLE_INVALID: () => ({
    ja: '表を選べるのは、二つの表からなるプロファイルだけです。事案の表（"main"）か救護者の表（"linked"）を指定してください。',
    en: 'table is main or linked, and only for a profile with two tables.',
  }),

  // A row is rejected.
  VALUE_MISSING: () => ({
    ja: '空欄です。記録を特定するのに必要なので、入力してください。',
    en: 'The cell is blank. Fill it in, as it identifies the record.',
  }),
  PART_INVALID: (value: string, min: number, max: number) => ({
    ja: `${quote(value)} は読めません。${min}～${max} の整数にしてください。`,
    en: `${quote(value)} cannot be read. Write a whole number from ${min} to ${max}.`,
  }),
  YEAR_AMBIGUOUS: (value: string) => ({
    ja: `${quote(value)} は西暦か和暦か分かりません。4 桁の西暦にするか、プロファイルに元号（"era"）を書いてください。`,
    en: `${quote(value)} does not say which era it counts in. Write four digits, or give "era" in the profile.`,
  }),
  AGE_INVALID: (value: string) => ({
    ja: `${quote(value)} は年齢として読めません（例 72、3か月、生後10日）。不明なら空欄にしてください。`,
    en: `${quote(value)} is not an age. Write it as 72, 3か月 or 生後10日, or leave it blank if unknown.`,
  }),
  MINUTES_INVALID: (value: string) => ({
    ja: `${quote(value)} は分数として読めません。0 以上の数にしてください（例 2.5）。`,
    en: `${quote(value)} is not a number of minutes. Write a number from 0, such as 2.5.`,
  }),
  WORD_UNKNOWN: (value: string, item: string, words: readonly string[]) => ({
    ja: `${quote(value)} は読めません。${words.join('、')} のいずれかにするか、プロファイルの${codeList(item)}に意味を書いてください。`,
    en: `${quote(value)} cannot be read. Write one of ${words.join(', ')}, or give its meaning under codes > ${item} in a profile.`,
  }),
  CODE_UNMAPPED: (value: string, item: string) => ({
    ja: `コード ${quote(value)} の意味が分かりません。コードは消防本部ごとに違うため、プロファイルの${codeList(item)}に加えて取り込み直してください。`,
    en: `The meaning of the code ${quote(value)} is not known. Codes are local, so add it under codes > ${item} in your profile and import again.`,
  }),
  KEY_REPEATED: (key: string, row: number) => ({
    ja: `${quote(key, 80)} は ${row}行目と同じ記録です。別の傷病者なら救護者番号を変え、重複なら削除してください。`,
    en: `${quote(key, 80)} is the same record as row ${row}. Give another patient another 救護者番号, or remove the repeat.`,
  }),
  INCIDENT_REPEATED: (key: string, row: number) => ({
    ja: `${quote(key, 80)} は ${row}行目と同じ事案で、そちらを使います。一方を削除してください。`,
    en: `${quote(key, 80)} is the same incident as row ${row}, which is used instead. Remove one of them.`,
  }),
  INCIDENT_REJECTED: (row: number) => ({
    ja: `この傷病者の事案（事案の表の ${row}行目）が読めません。その行を直してください。`,
    en: `This patient's incident, row ${row} of the main table, cannot be read. Correct that row.`,
  }),
  INCIDENT_MISSING: (key: string) => ({
    ja: `${quote(key, 80)} の事案が事案の表にありません。二つの表を同じ期間で出力してください。`,
    en: `The main table has no incident ${quote(key, 80)}. Export both tables for the same period.`,
  }),

  // The rows are applied, but deserve a look.
  TIME_FAR: (value: string, hours: number) => ({
    ja: `${quote(value)} は翌日（約 ${hours} 時間後）として取り込みます。違うなら、時刻を直すか日付も書いてください。`,
    en: `${quote(value)} is taken as the next day, about ${hours} hours later. If that is wrong, correct it or write its date too.`,
  }),
  CODE_LEFT_OUT: (value: string, item: string) => ({
    ja: `コード ${quote(value)} の意味が分からないため、このコードの行はこの項目なしで取り込みます。プロファイルの${codeList(item)}に加えて取り込み直してください。`,
    en: `The meaning of the code ${quote(value)} is not known, so its rows are imported without this item. Add it under codes > ${item} in a profile of your own and import again.`,
  }),
  CARRIED_DOWN: (value: string) => ({
    ja: `空欄のため、上の行の ${quote(value)} とします。この列の以降の空欄も上の行に倣います。違うなら入力してください。`,
    en: `The blank is taken as ${quote(value)} from the row above, and later blanks in this column likewise. If that is wrong, fill them in.`,
  }),
  CALL_TIME_ABSENT: () => ({
    ja: '覚知時刻の列がないため、出場時刻で代用します。覚知からの所要時間は短めになります。',
    en: 'The layout has no time of the call, so the dispatch stands in for it. Durations from the call come out short.',
  }),
  UNKNOWN_COLUMNS: (headers: readonly string[]) => ({
    ja: `次の列は取り込みません。必要ならプロファイルで対応付けてください: ${listed(headers)}`,
    en: `These columns are not read. Map any that you need in a profile: ${listed(headers)}`,
  }),
  COLUMNS_ABSENT: (headers: readonly string[]) => ({
    ja: `プロファイルの次の列がファイルにないため、その項目は変更しません: ${listed(headers)}`,
    en: `The file lacks these columns of the profile, so their items stay as they are: ${listed(headers)}`,
  }),
  INCIDENTS_WITHOUT_PATIENT: (count: number) => ({
    ja: `この行を含む ${count} 件の事案は、救護者の表に行がないため取り込みません。不搬送でなければ、二つの表の期間を確かめてください。`,
    en: `Incidents with no row in the linked table are not imported: ${count}, from this one on. Unless nobody was carried, check that both tables cover the same period.`,
  }),
  REPORT_SHORTENED: (list: keyof typeof LISTS, total: number, shown: number) => ({
    ja: `${LISTS[list]}は ${total} 件あり、最初の ${shown} 件だけを示します。残りを見るには、これらを直すかファイルを分けてください。`,
    en: `There are ${total} ${list}, of which only the first ${shown} are listed. To see the rest, put these right or split the file.`,
  }),
});

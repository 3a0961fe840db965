import { catalogue } from '../../platform/problems.ts';

const QUOTED_CHARACTERS = 40;

/** Short and well-formed, because messages are stored and a cell can hold anything. */
export function quote(value: string, max = QUOTED_CHARACTERS): string {
  const characters = [...value.replace(/[\p{Cc}\p{Cs}]/gu, ' ')];
  const more = characters.length > max ? '…' : '';
  return `"${characters.slice(0, max).join('')}${more}"`;
}

function count(value: number): string {
  return value.toLocaleString('en-US');
}

type Spellings = readonly (readonly string[])[];

function listJa(columns: Spellings): string {
  return columns.map((names) => `「${names.join('／')}」`).join('');
}

function listEn(columns: Spellings): string {
  return columns.map((names) => `"${names.join(' / ')}"`).join(', ');
}

const SAVE_JA = 'Excel で「CSV UTF-8」か .xlsx として保存し直してください';
const SAVE_EN = 'Save it again from Excel as "CSV UTF-8" or .xlsx';

export const problems = catalogue({
  // The whole file cannot be read.
  FILE_EMPTY: () => ({
    ja: 'ファイルが空です。見出し行とデータのあるファイルを送ってください',
    en: 'The file is empty. Send a file with a header row and data',
  }),
  FILE_NOT_A_TABLE: (kind: string) => ({
    ja: `このファイル（${kind}）は表として読めません。表そのものを CSV か .xlsx で送ってください`,
    en: `This file (${kind}) cannot be read as a table. Send the table itself as CSV or .xlsx`,
  }),
  FILE_BINARY: (line: number) => ({
    ja: `${line}行目付近に NUL などの制御文字があり、テキストとして読めません。${SAVE_JA}`,
    en: `The file is not text: it has a NUL or other control byte near line ${line}. ${SAVE_EN}`,
  }),
  FILE_UNDECODABLE: (line: number, encoding: string) => ({
    ja: `${line}行目付近に、文字コード ${encoding} として読めない文字があります。${SAVE_JA}`,
    en: `Some bytes near line ${line} are not valid in the encoding ${encoding}. ${SAVE_EN}`,
  }),
  FILE_OLD_EXCEL: () => ({
    ja: `古い Office 形式（.xls など）は読めません。${SAVE_JA}`,
    en: `Old Office formats such as .xls cannot be read. ${SAVE_EN}`,
  }),
  FILE_PASSWORD_PROTECTED: () => ({
    ja: 'パスワードで保護されたファイルは読めません。パスワードを外して保存し直してください',
    en: 'A password-protected file cannot be read. Remove the password and save it again',
  }),
  WORKBOOK_BROKEN: () => ({
    ja: `ブック（zip）が壊れているか、途中で切れています。${SAVE_JA}`,
    en: `The workbook (zip) is damaged or cut short. ${SAVE_EN}`,
  }),
  QUOTE_NOT_CLOSED: (row: number) => ({
    ja: `${row}行目で始まる引用符（"）が閉じられていません。閉じるか、取り除いてください`,
    en: `A quote (") that opens in row ${row} is never closed. Close it or remove it`,
  }),
  HEADER_NOT_FOUND: (required: Spellings, missing: Spellings) => ({
    ja: `見出し行が見つかりません。${listJa(required)}の列が必要です${
      missing.length < required.length ? `（足りない列: ${listJa(missing)}）` : ''
    }。列名と文字コード（UTF-8、Shift_JIS、UTF-16）を確認してください`,
    en: `No header row was found. It needs the columns ${listEn(required)}${
      missing.length < required.length ? ` (missing: ${listEn(missing)})` : ''
    }. Check the column names and the encoding (UTF-8, Shift_JIS or UTF-16)`,
  }),
  HEADER_DUPLICATED: (row: number, header: string) => ({
    ja: `${row}行目の見出しに「${header}」が複数あります。1列だけ残すか、列名を変えてください`,
    en: `The header in row ${row} has "${header}" more than once. Keep one, or rename the others`,
  }),

  // The file is past a limit.
  TOO_MANY_ROWS: (limit: number) => ({
    ja: `行数が上限（${count(limit)}行）を超えています。ファイルを分けてください`,
    en: `The file has more than ${count(limit)} rows. Split it into several files`,
  }),
  TOO_MANY_COLUMNS: (row: number, limit: number) => ({
    ja: `${row}行目の列数が上限（${count(limit)}列）を超えています。不要な列を削除してください`,
    en: `Row ${row} has more than ${count(limit)} columns. Delete those that are not needed`,
  }),
  CELL_TOO_LONG: (row: number, limit: number) => ({
    ja: `${row}行目に${count(limit)}文字を超えるセルがあります。短くしてください`,
    en: `A cell in row ${row} has more than ${count(limit)} characters. Shorten it`,
  }),
  ROW_TOO_LONG: (row: number, limit: number) => ({
    ja: `${row}行目が${count(limit)}文字を超えています。改行と区切り文字を確認してください`,
    en: `Row ${row} has more than ${count(limit)} characters. Check its line breaks and delimiters`,
  }),
  ZIP_TOO_LARGE: (mebibytes: number) => ({
    ja: `zip の中身が ${mebibytes} MiB を超えています。期間を分けて出力してください。`,
    en: `The files in the zip come to more than ${mebibytes} MiB. Export shorter periods.`,
  }),
  WORKBOOK_TOO_LARGE: () => ({
    ja: 'ブックを展開した中身が大きすぎます。ファイルを分けるか、CSV で保存してください',
    en: 'The workbook is too large once unpacked. Split it, or save it as CSV',
  }),

  // An export cannot be written.
  PARAMETER_INVALID: (name: string, ja: string, en: string) => ({
    ja: `${ja}を指定してください`,
    en: `For ${name}, give ${en}`,
  }),
  SHEET_FULL: (limit: number) => ({
    ja: `Excel のシートの上限（${count(limit)}行）を超えます。期間を短くするか、CSV で出力してください`,
    en: `An Excel sheet holds only ${count(limit)} rows. Choose a shorter period, or CSV`,
  }),

  // One row is malformed.
  ROW_TOO_MANY_CELLS: (cells: number, columns: number) => ({
    ja: `見出しは${columns}列ですが、この行は${cells}列あります。区切り文字を含む値は "…" で囲んでください`,
    en: `The row has ${cells} cells but the header has ${columns}. Put a value that contains the delimiter in "…"`,
  }),
  ROW_CUT_OFF: (cells: number, columns: number) => ({
    ja: `ファイルが行の途中（${columns}列のうち${cells}列目）で終わっています。出力し直してください`,
    en: `The file ends in the middle of the row, at cell ${cells} of ${columns}. Export it again`,
  }),
  ROW_VALUES_DIFFER: (header: string) => ({
    ja: `結合された見出し「${header}」の下に異なる値があります。1つにまとめてください`,
    en: `There are different values under the merged header "${header}". Keep one`,
  }),
  ROW_GARBLED: (header: string) => ({
    ja: `「${header}」に文字化けした文字があります。入力し直してください`,
    en: `"${header}" has a garbled character. Type it again`,
  }),
  ROW_FORMULA_ERROR: (header: string) => ({
    ja: `「${header}」の数式がエラー（#N/A など）か未計算です。Excel で値を直して保存してください`,
    en: `The formula in "${header}" failed (such as #N/A) or was never calculated. Correct it in Excel and save`,
  }),

  // One cell cannot be read.
  NUMBER_INVALID: (value: string) => ({
    ja: `${quote(value)} は数値として読めません（例 1234.5）`,
    en: `${quote(value)} cannot be read as a number (for example 1234.5)`,
  }),
  NUMBER_AMBIGUOUS: (value: string) => ({
    ja: `${quote(value)} のカンマは小数点か桁区切りか分かりません。小数点はピリオドにしてください（例 35.68）`,
    en: `The comma in ${quote(value)} may mark decimals or thousands. Use a decimal point (for example 35.68)`,
  }),
  FLAG_INVALID: (value: string) => ({
    ja: `${quote(value)} は有無として読めません（例 ○ か ×、1 か 0）`,
    en: `${quote(value)} cannot be read as yes or no (for example ○ or ×, 1 or 0)`,
  }),
  CODE_INVALID: (value: string, digits: number) => ({
    ja: `${quote(value)} は${digits}桁のコードとして読めません（例 ${'1'.padStart(digits, '0')}）`,
    en: `${quote(value)} cannot be read as a code of ${digits} digits (for example ${'1'.padStart(digits, '0')})`,
  }),
  CODE_ROUNDED: (value: string) => ({
    ja: `${quote(value)} は Excel の指数表記で、桁が失われています。列の書式を「文字列」にして元のデータから入れ直してください`,
    en: `${quote(value)} is Excel's scientific notation and has lost digits. Format the column as Text and fill it again from the source`,
  }),
  DATE_INVALID: (value: string) => ({
    ja: `${quote(value)} は日付として読めません（例 2025/2/3）`,
    en: `${quote(value)} cannot be read as a date (for example 2025/2/3)`,
  }),
  DATE_AMBIGUOUS: (value: string) => ({
    ja: `${quote(value)} は年月日を特定できません。西暦4桁か元号から書いてください（例 2025/2/3、R7.2.3）`,
    en: `${quote(value)} is an ambiguous date. Start with a four-digit year or an era (for example 2025/2/3 or R7.2.3)`,
  }),
  TIME_INVALID: (value: string) => ({
    ja: `${quote(value)} は時刻として読めません（例 14:05）`,
    en: `${quote(value)} cannot be read as a time (for example 14:05)`,
  }),
  TIME_AMBIGUOUS: (value: string) => ({
    ja: `${quote(value)} は時刻を特定できません。24時間制で時と分を書いてください（例 0:05、14:05）`,
    en: `${quote(value)} is an ambiguous time. Write hours and minutes on the 24-hour clock (for example 0:05 or 14:05)`,
  }),
  TIME_MISSING: (value: string) => ({
    ja: `${quote(value)} には時刻がありません。日付に続けて書いてください（例 2025/2/3 14:05）`,
    en: `${quote(value)} has no time of day. Write it after the date (for example 2025/2/3 14:05)`,
  }),
  PREFECTURE_UNKNOWN: (value: string) => ({
    ja: `${quote(value)} は都道府県として読めません（例 静岡県、22）`,
    en: `${quote(value)} cannot be read as a prefecture (for example 静岡県 or 22)`,
  }),
  POSITION_INVALID: (value: string) => ({
    ja: `${quote(value)} は緯度・経度として読めません（例 35.6895、35°41'22"）`,
    en: `${quote(value)} cannot be read as a coordinate (for example 35.6895 or 35°41'22")`,
  }),
  POSITION_INCOMPLETE: () => ({
    ja: '緯度と経度の片方しかありません。両方を書くか、両方を空欄にしてください',
    en: 'Only one of latitude and longitude is given. Fill in both, or leave both blank',
  }),
  POSITION_SWAPPED: (latitude: string, longitude: string) => ({
    ja: `緯度 ${quote(latitude)} と経度 ${quote(longitude)} が逆のようです。入れ替えてください（例 緯度 35.68、経度 139.69）`,
    en: `Latitude ${quote(latitude)} and longitude ${quote(longitude)} seem to be swapped. Exchange them (for example latitude 35.68, longitude 139.69)`,
  }),
  POSITION_OUTSIDE_JAPAN: (latitude: string, longitude: string) => ({
    ja: `緯度 ${quote(latitude)}、経度 ${quote(longitude)} は日本の範囲外です（例 緯度 35.68、経度 139.69）`,
    en: `Latitude ${quote(latitude)}, longitude ${quote(longitude)} is outside Japan (for example latitude 35.68, longitude 139.69)`,
  }),
});

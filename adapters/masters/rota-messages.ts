import { catalogue } from '../../platform/problems.ts';

export const messages = catalogue({
  DATE_MISSING: () => ({
    ja: '日付がありません。当番が始まる日を入力してください（例 2027/1/5）。',
    en: 'The date is missing. Fill in the day on which the shift starts, such as 2027/1/5.',
  }),
  TIME_MISSING: () => ({
    ja: '開始と終了の時刻を両方入力してください（例 18:00 と 8:00、または 18:00～翌8:00）。',
    en: 'Give both the start and the end, such as 18:00 and 8:00, or 18:00～翌8:00.',
  }),
  DATES_DIFFER: () => ({
    ja: '開始の日付が、日付の列と違います。どちらかを直してください。',
    en: "The start is on another day than the row's date. Correct one of the two.",
  }),
  COLUMN_MISSING: (headers: readonly string[]) => ({
    ja: `見出しの行に ${headers.join('、')} のいずれかの列を加えてください。`,
    en: `The header needs one of the columns ${headers.join(', ')}. Add it.`,
  }),
});

import { catalogue } from '../../../platform/problems.ts';

export const messages = catalogue({
  PERIOD_REVERSED: () => ({
    ja: '終了日が開始日より前です。to には from 以降の日付を指定してください。',
    en: 'The period ends before it begins. For to, give a date that is not before from.',
  }),
  FORBIDDEN: () => ({
    ja: '医療機関は自院の応需状況を、日別か月別でのみ集計できます。ほかの区分と絞り込みを外してください。',
    en: 'A hospital gets its own figures by day or month only. Remove the other dimensions and the filter.',
  }),
  SUBGRAPH_TIMEOUT: () => ({
    ja: '集計が時間内に終わりませんでした。期間を短くするか、しばらくしてからやり直してください。',
    en: 'The figures were not ready in time. Ask for a shorter period, or try again later.',
  }),
});

import { catalogue } from '../../../platform/problems.ts';

export const messages = catalogue({
  NOT_OWN_HOSPITAL: () => ({
    ja: '変更できるのは自院の情報だけです。他院の情報は、その医療機関か管理者に依頼してください。',
    en: 'A hospital changes only its own. Ask that hospital or the administrator.',
  }),
  OTHER_PREFECTURE: () => ({
    ja: '他の都道府県の情報は変更できません。その都道府県か管理者に依頼してください。',
    en: 'This belongs to another prefecture. Ask that prefecture or the administrator.',
  }),
  KIND_REPEATED: () => ({
    ja: '同じ種類の病床が複数あります。種類ごとに 1 件にまとめてください。',
    en: 'A kind of bed appears twice. Give one count for each kind.',
  }),
  COUNTED_IN_FUTURE: () => ({
    ja: '未来の日時です。時計と時差を確かめるか、この項目を省いてください。',
    en: 'This time is in the future. Check the clock and the offset, or leave it out.',
  }),
});

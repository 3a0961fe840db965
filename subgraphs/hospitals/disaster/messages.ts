import { messages as platform } from '../../../platform/messages.ts';
import { catalogue } from '../../../platform/problems.ts';

export const missingProfile = platform.NOT_FOUND('様式', 'profile');

export const messages = catalogue({
  ALERT_IN_FORCE: () => ({
    ja: '警戒中・災害中は訓練を始められません。先に通常モードに戻してください。',
    en: 'A drill cannot start during an alert or a disaster. Set the mode to NORMAL first.',
  }),
  SINCE_WITH_NORMAL: () => ({
    ja: '通常モードには開始日時がありません。開始日時を空欄にしてください。',
    en: 'NORMAL has no start. Leave out since.',
  }),
  TIME_IN_FUTURE: () => ({
    ja: '未来の日時です。日付と時刻（日本時間）を確かめてください。',
    en: 'The time is in the future. Check the date, and that the time is Japan time.',
  }),
  NOTHING_REPORTED: () => ({
    ja: '報告する項目がありません。空欄は「被害なし」とはみなしません。少なくとも 1 項目に答えてください。',
    en: 'Nothing is reported, and a blank is not taken to mean "no damage". Answer at least one item.',
  }),
  URGENT_UNANSWERED: () => ({
    ja: '支援要否も被害の有無も空欄のため、緊急時入力は記録しません。少なくとも 1 つに答えてください。',
    en: 'The need of support and every flag are blank, so the urgent report is not recorded. Answer at least one.',
  }),
  VERSION_CONFLICT: () => ({
    ja: 'この医療機関には、より新しい報告があります。その内容を確かめてから、もう一度報告してください。',
    en: 'The hospital has a newer report. Read its status again, then file this one.',
  }),
  MORE_THAN_STAFF: () => ({
    ja: 'DMAT 隊員数は出勤職員数の内数です。出勤職員数以下にしてください。',
    en: 'DMAT members are counted among the staff on duty. Give no more than that number.',
  }),
  HOSPITAL_UNMATCHED: () => ({
    ja: 'この機関コードまたは名称の医療機関が都道府県内にありません。名称を登録どおりに直すか、管理者に機関コードの登録を依頼してください。',
    en: 'No hospital of your prefecture has this code or this exact name. Write the name as it is registered, or have the administrator register the code.',
  }),
  HOSPITAL_AMBIGUOUS: (count: number) => ({
    ja: `同じ名前の医療機関が ${count} 件あり、どれか決められません。登録済みの機関コードを加えてください。`,
    en: `${count} hospitals have this name. Add a registered EMIS code to tell which.`,
  }),
  CODE_DIFFERS: (code: string) => ({
    ja: `この名称の医療機関の機関コードは ${code} です。コードか名称を直してください。`,
    en: `The hospital of this name has the EMIS code ${code}. Correct the code or the name.`,
  }),
  NAME_DIFFERS: (name: string) => ({
    ja: `名称は別の医療機関のものですが、機関コードに従い「${name}」の報告とします。コードを確かめてください。`,
    en: `The name is another hospital's, but by its code the report goes to "${name}". Check the code.`,
  }),
  OTHER_PREFECTURE: () => ({
    ja: '他の都道府県の医療機関です。その都道府県に取り込みを依頼してください。',
    en: 'The hospital is in another prefecture. Have that prefecture import it.',
  }),
  DUPLICATE_REPORT: (row: number) => ({
    ja: `${row}行目と医療機関も更新日時も同じです。どちらかの行を削除してください。`,
    en: `The hospital and the time are those of row ${row}. Remove one of the two.`,
  }),
  OLDER_REPORT: () => ({
    ja: 'より新しい報告があるため、古い内容は取り込みません。最新の内容なら更新日時を直してください。',
    en: 'A newer report is on record, so what it supersedes is left out. If this is the latest, correct its time.',
  }),
  ITEM_UNKNOWN: (items: readonly string[]) => ({
    ja: `この項目はありません。次から選んでください: ${items.map((item) => `"${item}"`).join('、')}`,
    en: `There is no such item. Choose from: ${items.join(', ')}`,
  }),
  REPEATED: () => ({
    ja: '同じ値がすでに指定されています。どちらかを削除してください。',
    en: 'This is given twice. Remove one of the two.',
  }),
  PROFILE_INCOMPLETE: () => ({
    ja: '更新日時の列と、機関コードの列（または都道府県名と名称の列）を加えてください。',
    en: 'Add a column for reportedAt, and one for emisCode or one each for prefecture and name.',
  }),
  WORDS_WITHOUT_FLAG: () => ({
    ja: '「あり」「なし」を表す語は有無の項目だけに、「未報告」を表す語は支援要否だけに指定できます。外してください。',
    en: 'yes and no go only with a yes-or-no item, and notReported only with urgent.supportNeeded. Remove them here.',
  }),
  WORDS_INCOMPLETE: () => ({
    ja: '「あり」と「なし」を表す語を、それぞれ 1 語以上指定してください。',
    en: 'Give at least one word for each of yes and no.',
  }),
});

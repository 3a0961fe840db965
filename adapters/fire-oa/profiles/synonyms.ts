import { headerForm } from '../../tables/index.ts';
import type { Time } from '../items.ts';

const EVENTS: Record<Time, string> = {
  calledAt: '覚知|入電',
  dispatchedAt: '出場|出動',
  sceneArrivedAt: '現着|現場到着|現場着',
  contactedAt: '(?:傷病者|患者)?接触',
  enquiryStartedAt: '(?:病院|受入)?(?:照会|連絡|選定|交渉)開始',
  destinationDecidedAt: '(?:搬送先|病院|収容先|受入)決定',
  departedAt: '現発|現場出発|現場発|搬送開始',
  arrivedAt: '病着|(?:病院|医療機関)到?着',
  handedOverAt: '(?:医師)?引き?継ぎ?|医師引き?渡し?|病院収容',
  returnedAt: '帰署|帰所|帰庁',
};

const WHEN = '(?:日付|年月日|時刻|時間|日時)?';
const part = (unit: string): string => `${WHEN}[(_-]?${unit}\\)?`;

const PARTS: Record<string, string> = {
  '': '(?:時刻|時間|時分秒?|日時|年月日時分秒?)?',
  '.date': '(?:年月日|日付|日)',
  '.year': part('年'),
  '.month': part('月'),
  '.day': part('日'),
  '.hour': part('時'),
  '.minute': part('分'),
  '.second': part('秒'),
};

// `headerForm` turns the long-vowel mark into a hyphen.
const CODE = '(?:コ-ド|cd|区分|名称?)?';

const PATTERNS: Record<string, string> = {
  ...Object.fromEntries(
    Object.entries(EVENTS).flatMap(([time, event]) =>
      Object.entries(PARTS).map(([suffix, ending]) => [time + suffix, `(?:${event})${ending}`]),
    ),
  ),
  'calledAt.yearMonth': '覚知年月',
  stationCode: `(?:出場|出動)?(?:署所|消防署|署|所属)(?:番号|${CODE})`,
  dispatchNumber: '(?:救急)?(?:出場|出動|事案|救急|受付)(?:番号|no\\.?)(?:キ-)?',
  casualtyNumber: '(?:救護者|傷病者)(?:番号|連番|no\\.?)',
  crewName: `(?:出場|出動)?(?:救急)?隊${CODE}`,
  patientNumber: '患者番号',
  accidentType: `(?:救急)?(?:事故|出場|出動)種別${CODE}`,
  sex: `(?:傷病者)?性別${CODE}`,
  age: '(?:傷病者)?年齢',
  diagnosis: '(?:初診時)?(?:傷病|診断|疾病)名',
  severity: `(?:(?:初診時)?(?:傷病|収容所見)?程度|重症度)${CODE}`,
  destinationName: `(?:(?:搬送|収容)先?(?:医療機関|病院)|(?:搬送|収容)先|医療機関|病院)${CODE}`,
  enquiries: '(?:受入|病院)?(?:照会|連絡|交渉|問い?合わ?せ?)回数',
  enquiryMinutes: '(?:照会)?通話時間(?:\\(分\\))?',
};

const SYNONYMS = Object.entries(PATTERNS).map(
  ([item, pattern]) => [item, new RegExp(`^(?:${pattern})$`)] as const,
);

/** The item that a header probably holds. Only a draft goes by this, and a person checks it. */
export function likelyItem(header: string): string | undefined {
  const form = headerForm(header);
  return SYNONYMS.find(([, pattern]) => pattern.test(form))?.[0];
}

import type { CodeSystem, Coding } from 'fhir/r4.js';

/** Codes for which no standard system was found. The server publishes them. */
const LOCAL = {
  jcs: {
    title: 'Japan Coma Scale',
    codes: Object.fromEntries(
      [0, 1, 2, 3, 10, 20, 30, 100, 200, 300].map((level) => [level, `JCS ${level}`]),
    ),
  },
  triage: { title: 'トリアージ区分', codes: { RED: '赤', YELLOW: '黄', GREEN: '緑', BLACK: '黒' } },
  severity: {
    title: '傷病程度',
    codes: {
      DEAD: '死亡',
      CRITICAL: '重篤',
      SEVERE: '重症',
      MODERATE: '中等症',
      MILD: '軽症',
      OTHER: 'その他',
    },
  },
  'daily-living': {
    title: '日常生活動作',
    codes: {
      INDEPENDENT: '自立',
      PARTLY_ASSISTED: '一部介助',
      FULLY_ASSISTED: '全介助',
      BEDRIDDEN: '寝たきり',
    },
  },
  residence: { title: '居住場所', codes: { HOME: '自宅', FACILITY: '施設', OTHER: 'その他' } },
  transport: {
    title: '来院手段',
    codes: { HELICOPTER: 'ドクターヘリ', AMBULANCE_WITH_FLIGHT_DOCTOR: '救急車（搭乗医師が同乗）' },
  },
  entry: {
    title: '救急隊の記入項目',
    codes: {
      complaint: '主訴',
      arrest: '心肺停止',
      history: '既往歴',
      circumstances: '発生状況',
      medication: '服薬',
      allergies: 'アレルギー',
      doctor: 'かかりつけ医',
      companion: '同乗者',
      severity: '重症度',
      adl: '日常生活動作',
      residence: '居住場所',
      age: '推定年齢',
      photo: '写真',
      video: '動画',
      document: '書類の写真',
    },
  },
  procedure: { title: '病院前の処置', codes: { 'bystander-cpr': 'バイスタンダーによる心肺蘇生' } },
  origin: {
    title: '記録の出どころ',
    codes: { 'pre-hospital': '病院前（救急隊の記録）', unverified: '医療機関は未確認' },
  },
} satisfies Record<string, { title: string; codes: Record<string, string> }>;

export type LocalSystem = keyof typeof LOCAL;
export type EntryCode = keyof typeof LOCAL.entry.codes;

const urlOf = (id: string): string => `urn:kyukyu-hub:code:${id}`;

export function localCoding(system: LocalSystem, code: string): Coding {
  return {
    system: urlOf(system),
    code,
    display: (LOCAL[system].codes as Record<string, string>)[code],
  };
}

export const codeSystems: CodeSystem[] = Object.entries(LOCAL).map(([id, { title, codes }]) => ({
  resourceType: 'CodeSystem',
  id,
  url: urlOf(id),
  title,
  status: 'active',
  caseSensitive: true,
  content: 'complete',
  concept: Object.entries<string>(codes).map(([code, display]) => ({ code, display })),
}));

import type { HospitalDetailFragment } from '../../api/graph.generated.ts';
import { clockTime } from '../../words/time.ts';

/** The fields that a hospital reads, as the history names them. */
const FIELDS: Record<string, string> = {
  'identity.name': '氏名',
  'identity.nameKana': 'フリガナ',
  'identity.birthDate': '生年月日',
  exactAge: '年齢',
  estimatedAge: '年齢',
  sex: '性別',
  complaint: '主訴',
  circumstances: '発生状況',
  cardiacArrest: '心肺停止の有無',
  needs: '必要な対応',
  triage: 'トリアージ',
  severity: '重症度',
  medicalHistory: '既往歴',
  medication: '服薬',
  allergies: 'アレルギー',
  familyDoctor: 'かかりつけ',
  familyHospitalId: 'かかりつけ',
  dailyLiving: '日常生活',
  residence: '住まい',
  companion: '同乗者',
  address: '出動場所',
  latitude: '出動場所',
  longitude: '出動場所',
};

/** What the crew changed after registering, newest first. */
export function correctionsOf({
  history,
  retractedVitals,
}: Pick<HospitalDetailFragment, 'history' | 'retractedVitals'>): { at: string; what: string }[] {
  const details = history.nodes
    .filter(({ kind }) => kind === 'UPDATED' || kind === 'MOVED')
    .map(({ at, fields }) => ({
      at,
      what: [...new Set(fields.flatMap((field) => FIELDS[field] ?? []))].join('、'),
    }));
  const vitals = retractedVitals.map(({ measuredAt, retractedAt }) => ({
    at: retractedAt ?? measuredAt,
    what: `${clockTime(measuredAt)} のバイタル`,
  }));
  return [...details, ...vitals]
    .filter(({ what }) => what)
    .sort((one, other) => other.at.localeCompare(one.at));
}

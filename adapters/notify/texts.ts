// The words of each notice. Nothing here is free text of a crew's, so no name can get in.
import { japanDateTime } from '../../platform/clock.ts';
import type { Deterioration } from './deterioration.ts';
import type { Hospital, Patient } from './patient.ts';

export interface Facts {
  patient: Patient;
  at: Date;
  /** Those that the notice names. */
  hospitals: Hospital[];
  decision?: string;
  deterioration?: Deterioration;
}

const SEXES: Record<string, string> = { MALE: '男性', FEMALE: '女性', OTHER: '性別その他' };
const DETERIORATIONS: Record<Deterioration, string> = {
  ARREST: '心肺停止',
  NO_PULSE: '脈拍なし',
  NO_BREATHING: '呼吸なし',
  RED: '赤（最優先）',
};
// Keeps the crew's notice within one concatenated SMS, however large the area is.
const NAMED_AT_MOST = 8;

function who({ number, age, ageIsEstimated, sex, cardiacArrest }: Patient): string {
  const years = age === null ? '年齢不明' : `${ageIsEstimated ? '推定' : ''}${age}歳`;
  return `${number} ${years} ${SEXES[sex ?? ''] ?? '性別不明'}${cardiacArrest ? ' 心肺停止' : ''}`;
}

function when(at: Date): string {
  return japanDateTime(at).replace(/^\d+-0?(\d+)-0?(\d+)T(\d\d:\d\d).*/, '$1/$2 $3');
}

function names(hospitals: Hospital[]): string {
  const more = hospitals.length - NAMED_AT_MOST;
  const listed = hospitals
    .slice(0, NAMED_AT_MOST)
    .map(({ name }) => name)
    .join('、');
  return more > 0 ? `${listed} ほか${more}件` : listed || 'なし';
}

export const TEXTS = {
  REGISTERED: ({ patient, at, hospitals }) =>
    `【登録完了】${who(patient)}\n${when(at)}\n通知先: ${names(hospitals)}`,
  WIDENED: ({ patient, at, hospitals }) =>
    `【通知先を追加】${patient.number}\n${when(at)}\n${names(hospitals)}`,
  ANSWERED: ({ patient, at, hospitals, decision }) =>
    `【${decision === 'ACCEPT' ? '受入可' : '受入不可'}】${patient.number}\n${when(at)} ${names(hospitals)}`,
  CONFIRMED: ({ patient, at, hospitals }) =>
    `【受入確定】${patient.number}\n${when(at)} ${names(hospitals)}`,
  WITHDRAWN: ({ patient, at, hospitals }) =>
    `【受入確定の取り下げ】${patient.number}\n${when(at)} ${names(hospitals)}`,
  NEW_PATIENT: ({ patient }) =>
    `【新規傷病者】${who(patient)}\n${when(new Date(patient.registeredAt))} ${patient.crew.name}`,
  INCOMING: ({ patient, at }) =>
    `【貴院へ搬送】${who(patient)}\n${when(at)} ${patient.crew.name}が貴院を搬送先にしました。`,
  DETERIORATED: ({ patient, deterioration = 'RED' }) =>
    `【急変】${who(patient)}\n貴院へ搬送中の傷病者が${DETERIORATIONS[deterioration]}になりました。`,
  HANDED_OVER: ({ patient }) =>
    `【引継済み】${who(patient)}\n${patient.crew.name}が貴院への引継を記録しました。受入確定と転帰の入力をお願いします。`,
  PLACED_ELSEWHERE: ({ patient }) => `【他院に決定】${who(patient)}\n搬送先は他院に決まりました。`,
  SEARCHING_AGAIN: ({ patient }) =>
    `【再び調整中】${who(patient)}\n決まっていた搬送がなくなり、搬送先を探しています。`,
  CANCELLED: ({ patient, at }) =>
    `【搬送取消】${who(patient)}\n${when(at)} この傷病者の搬送は取り消されました。`,
  REDIRECTED: ({ patient, at }) =>
    patient.timeline.handedOverAt
      ? `【搬送先の訂正】${who(patient)}\n${when(at)} 引継先の記録が訂正され、貴院の患者ではなくなりました。`
      : `【搬送先変更】${who(patient)}\n${when(at)} この傷病者は貴院へは向かいません。`,
} satisfies Record<string, (facts: Facts) => string>;

export type Kind = keyof typeof TEXTS;

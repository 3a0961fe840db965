import type {
  CancelReason,
  Capability,
  DailyLiving,
  DeclineReason,
  EnquiryResult,
  PatientStatus,
  Residence,
  Severity,
  Sex,
  Timeline,
  TransportMode,
  Triage,
} from '../api/graph.generated.ts';

export const TRIAGES: Record<Triage, string> = {
  RED: '赤 最優先',
  YELLOW: '黄 準緊急',
  GREEN: '緑 軽症',
  BLACK: '黒 救命困難',
};

export const SEXES: Record<Sex, string> = {
  MALE: '男性',
  FEMALE: '女性',
  OTHER: 'その他',
  UNKNOWN: '不明',
};

export const STATUSES: Record<PatientStatus, string> = {
  COORDINATING: '搬送先調整中',
  DESTINATION_RECORDED: '搬送先記録済み',
  CONFIRMED: '搬送先確定',
  CANCELLED: '搬送取消',
};

/** The status in words. A patient who was closed with no destination is no longer being placed. */
export function statusOf(patient: {
  status: PatientStatus;
  closedAt: string | null;
  timeline: { handedOverAt: string | null };
}): string {
  if (patient.status !== 'COORDINATING') return STATUSES[patient.status];
  if (patient.timeline.handedOverAt) return '引継済み（搬送先の記録なし）';
  return patient.closedAt ? '期限切れで終了（搬送先の記録なし）' : STATUSES.COORDINATING;
}

export const DECLINE_REASONS: Record<DeclineReason, string> = {
  BUSY: '手術中・患者対応中',
  NO_BEDS: 'ベッド満床',
  CANNOT_TREAT: '処置困難',
  OUTSIDE_SPECIALTY: '専門外',
  NO_DOCTOR: '医師不在',
  FIRST_VISIT: '初診（かかりつけ医なし）',
  OTHER: 'その他',
};

export const CANCEL_REASONS: Record<CancelReason, string> = {
  REFUSED: '辞退・拒否',
  TREATED_AT_SCENE: '現場処置',
  DEAD_AT_SCENE: '明らかな死亡',
  REGISTERED_IN_ERROR: '誤登録',
  OTHER: 'その他',
};

export const CAPABILITIES: Record<Capability, string> = {
  RESUSCITATION: '心肺蘇生',
  STROKE: '脳卒中',
  CARDIAC: '急性心疾患',
  TRAUMA: '重症外傷',
  BURNS: '重症熱傷',
  POISONING: '急性中毒',
  ENDOSCOPY: '緊急内視鏡',
  DIALYSIS: '緊急透析',
  OBSTETRIC: '周産期',
  PAEDIATRIC: '小児',
  PSYCHIATRIC: '精神科',
  ISOLATION: '感染症の隔離',
};

export const DAILY_LIVING: Record<DailyLiving, string> = {
  INDEPENDENT: '自立',
  PARTLY_ASSISTED: '一部介助',
  FULLY_ASSISTED: '全介助',
  BEDRIDDEN: '寝たきり',
};

export const RESIDENCES: Record<Residence, string> = {
  HOME: '自宅',
  FACILITY: '施設',
  OTHER: 'その他',
};

export const SEVERITIES: Record<Severity, string> = {
  MILD: '軽症',
  MODERATE: '中等症',
  SEVERE: '重症',
  CRITICAL: '重篤',
  DEAD: '死亡',
  OTHER: 'その他',
};

/** The times that a crew records, in their order. */
export const TIMES = {
  calledAt: '覚知',
  sceneArrivedAt: '現着',
  contactedAt: '接触',
  departedAt: '現発',
  arrivedAt: '病着',
  handedOverAt: '引継',
} satisfies Partial<Record<keyof Timeline, string>>;

/** 約70歳 男性 */
export function ageAndSex(patient: {
  age: number | null;
  ageIsEstimated: boolean;
  sex: Sex | null;
}): string {
  const { age, ageIsEstimated, sex } = patient;
  const years = age === null ? '年齢不明' : `${ageIsEstimated ? '約' : ''}${age}歳`;
  return `${years} ${sex && sex !== 'UNKNOWN' ? SEXES[sex] : '性別不明'}`;
}

export const ENQUIRY_RESULTS: Record<EnquiryResult, string> = {
  ACCEPTED: '受入可',
  DECLINED: '受入不可',
  NO_ANSWER: '応答なし',
};

export const TRANSPORT_MODES: Record<TransportMode, string> = {
  AMBULANCE: '救急車',
  AMBULANCE_WITH_FLIGHT_DOCTOR: '救急車（ヘリの医師が同乗）',
  HELICOPTER: 'ドクターヘリ',
};

import type {
  Availability,
  BedKind,
  ClinicalDepartment,
  DiversionReason,
  EmergencyLevel,
} from '../api/graph.generated.ts';

export const AVAILABILITIES: Record<Availability, string> = {
  AVAILABLE: '空床あり',
  LIMITED: '一部の科が停止中',
  FULL: '満床',
  UNKNOWN: '空床不明',
  DIVERTING: '受入停止中',
  CANNOT_RECEIVE: '被災のため受入不可',
};

export const EMERGENCY_LEVELS: Record<EmergencyLevel, string> = {
  PRIMARY: '初期救急',
  SECONDARY: '二次救急',
  TERTIARY: '三次救急',
};

export const BED_KINDS: Record<BedKind, string> = {
  GENERAL: '一般',
  EMERGENCY: '救急専用',
  INTENSIVE_CARE: '集中治療',
  PAEDIATRIC: '小児',
  OBSTETRIC: '周産期',
  PSYCHIATRIC: '精神',
  ISOLATION: '感染症',
};

export const DEPARTMENTS: Record<ClinicalDepartment, string> = {
  EMERGENCY: '救急科',
  INTERNAL_MEDICINE: '内科',
  CARDIOLOGY: '循環器内科',
  GASTROENTEROLOGY: '消化器内科',
  RESPIRATORY_MEDICINE: '呼吸器内科',
  NEPHROLOGY: '腎臓内科',
  NEUROLOGY: '脳神経内科',
  SURGERY: '外科',
  NEUROSURGERY: '脳神経外科',
  CARDIOVASCULAR_SURGERY: '心臓血管外科',
  ORTHOPAEDICS: '整形外科',
  PLASTIC_SURGERY: '形成外科',
  PAEDIATRICS: '小児科',
  OBSTETRICS: '産婦人科',
  PSYCHIATRY: '精神科',
  UROLOGY: '泌尿器科',
  OPHTHALMOLOGY: '眼科',
  OTOLARYNGOLOGY: '耳鼻咽喉科',
};

export const DIVERSION_REASONS: Record<DiversionReason, string> = {
  BUSY: '手術中・患者対応中',
  NO_BEDS: 'ベッド満床',
  NO_DOCTOR: '医師不在',
  EQUIPMENT: '機器の故障・点検',
  INFECTION: '院内感染',
  OTHER: 'その他',
};

/** What a diversion or a turn on duty covers. */
export const extentOf = ({ department }: { department: ClinicalDepartment | null }): string =>
  department ? DEPARTMENTS[department] : '全科';

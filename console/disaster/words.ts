import type {
  DisasterFinding,
  DisasterReportSource,
  OperatingMode,
  SupportNeed,
} from '../api/graph.generated.ts';
import type { Tone } from '../ui/blocks.tsx';

export const MODES: Record<OperatingMode, string> = {
  NORMAL: '通常',
  ALERT: '警戒',
  DISASTER: '災害',
  DRILL: '訓練',
};

/** The most pressing first. A silent hospital may be too damaged to report. */
export const SUPPORT: Record<SupportNeed, { name: string; tone: Tone }> = {
  NEEDED: { name: '要支援', tone: 'bad' },
  NOT_REPORTED: { name: '未報告', tone: 'warn' },
  NOT_NEEDED: { name: '支援不要', tone: 'good' },
};

export const FINDINGS: Record<DisasterFinding, string> = {
  WARD_COLLAPSE: '入院病棟の倒壊・そのおそれ',
  EMERGENCY_ROOM_COLLAPSE: '救急外来の倒壊・そのおそれ',
  OUTPATIENT_COLLAPSE: '一般外来の倒壊・そのおそれ',
  THEATRE_COLLAPSE: '手術室の倒壊・そのおそれ',
  OTHER_COLLAPSE: 'その他の建物の倒壊・そのおそれ',
  NO_POWER: '停電',
  NO_WATER: '断水',
  NO_MEDICAL_GAS: '医療ガスの停止',
  PIPES_DAMAGED: '配管の損傷',
  NO_SUPPLIES: '医薬品・衛生資器材の不足',
  NO_FOOD: '食糧の不足',
  NO_DRUGS: '医薬品の不足',
  MANY_PATIENTS: '多数の患者の受診',
  STAFF_SHORTAGE: '職員の不足',
  NO_SURGERY: '手術の停止',
  NO_DIALYSIS: '人工透析の停止',
};

/** The mark on a report that the hospital did not enter itself. */
export const SOURCES: Record<DisasterReportSource, string | null> = {
  HOSPITAL: null,
  PREFECTURE: '代行入力',
  IMPORT: 'ファイル取込',
};

export const REPORT_KINDS = { real: '実際の報告', drill: '訓練の報告' };
export type ReportKind = keyof typeof REPORT_KINDS;

import type { OperatingMode, SupportNeed } from '../api/graph.generated.ts';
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

export const REPORT_KINDS = { real: '実際の報告', drill: '訓練の報告' };
export type ReportKind = keyof typeof REPORT_KINDS;

import type {
  HospitalReportsFragment,
  OfficeReporterFragment,
  SeverityCounts,
} from '../../api/graph.generated.ts';
import { SOURCES, SUPPORT } from '../../disaster/words.ts';

const ORDER = Object.keys(SUPPORT);

/** By need; then by the severe patients who wait to be moved; then disaster base hospitals first. */
export function byUrgency(a: OfficeReporterFragment, b: OfficeReporterFragment): number {
  const need = ({ disasterStatus }: OfficeReporterFragment): number =>
    ORDER.indexOf(disasterStatus.support);
  const severe = ({ disasterStatus }: OfficeReporterFragment): number =>
    disasterStatus.detailed?.toTransfer?.severe ?? 0;
  return (
    need(a) - need(b) ||
    severe(b) - severe(a) ||
    Number(b.isDisasterBase) - Number(a.isDisasterBase)
  );
}

/** What to know of a hospital's reports besides their content. */
export function marksOf({
  urgent,
  detailed,
  carriedOver,
  support,
}: HospitalReportsFragment): string[] {
  const marks = [
    ...[urgent, detailed].map((report) => report?.source && SOURCES[report.source]),
    carriedOver && '切り替え前の報告',
    support === 'NOT_REPORTED' && detailed && '文章のみ',
  ];
  return [...new Set(marks.flatMap((mark) => mark || []))];
}

/** 重症 3・中等症 不明, or nothing if neither is known. */
export function patientsText(counts: SeverityCounts | null | undefined): string | undefined {
  const { severe = null, moderate = null } = counts ?? {};
  if (severe === null && moderate === null) return undefined;
  return `重症 ${severe ?? '不明'}・中等症 ${moderate ?? '不明'}`;
}

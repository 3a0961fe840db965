import type {
  HospitalReportsFragment,
  OfficeReporterFragment,
  SeverityCounts,
} from '../../api/graph.generated.ts';
import { DETAILED, URGENT, valueAt, type Section } from '../../disaster/items.ts';
import { SUPPORT } from '../../disaster/words.ts';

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

function raised(sections: readonly Section[], report: object | null): string[] {
  return sections
    .flatMap(({ items }) => items)
    .filter(({ path }) => path !== 'supportNeeded' && valueAt(report, path) === true)
    .map(({ path, label }) =>
      path.endsWith('Collapse') ? '倒壊・そのおそれ' : label.replace(/（.*/, ''),
    );
}

/** The flags that count. A detailed report gives way to an urgent one that is newer. */
export function damageOf({ urgent, detailed }: HospitalReportsFragment): string[] {
  const isOutdated =
    urgent && detailed && Date.parse(detailed.reportedAt) < Date.parse(urgent.reportedAt);
  return [
    ...new Set([...raised(URGENT, urgent), ...raised(DETAILED, isOutdated ? null : detailed)]),
  ];
}

/** 重症 3・中等症 不明, or nothing if neither is known. */
export function patientsText(counts: SeverityCounts | null | undefined): string | undefined {
  const { severe = null, moderate = null } = counts ?? {};
  if (severe === null && moderate === null) return undefined;
  return `重症 ${severe ?? '不明'}・中等症 ${moderate ?? '不明'}`;
}

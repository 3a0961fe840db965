// What a hospital's two reports mean together. docs/emis.md states these rules.
import type { DisasterFinding, SupportNeed } from '../../schema.generated.ts';
import type { Report } from '../tables.ts';
import {
  DAMAGE_FLAGS,
  filledIn,
  URGENT_FLAGS,
  withoutText,
  type DetailedItems,
  type UrgentItems,
} from './items.ts';

export type Dated<Items> = Items & Pick<Report, 'reportedAt' | 'source'>;

export interface Parts {
  urgent: Dated<UrgentItems> | null;
  detailed: Dated<DetailedItems> | null;
}

/** The flags that both reports ask about. */
const SHARED_FLAGS = ['wardCollapse', 'noPower', 'noWater', 'noMedicalGas'] as const;

const FINDINGS = {
  wardCollapse: 'WARD_COLLAPSE',
  emergencyRoomCollapse: 'EMERGENCY_ROOM_COLLAPSE',
  outpatientCollapse: 'OUTPATIENT_COLLAPSE',
  theatreCollapse: 'THEATRE_COLLAPSE',
  otherCollapse: 'OTHER_COLLAPSE',
  noPower: 'NO_POWER',
  noWater: 'NO_WATER',
  noMedicalGas: 'NO_MEDICAL_GAS',
  pipesDamaged: 'PIPES_DAMAGED',
  noSupplies: 'NO_SUPPLIES',
  noFood: 'NO_FOOD',
  noDrugs: 'NO_DRUGS',
  manyPatients: 'MANY_PATIENTS',
  staffShortage: 'STAFF_SHORTAGE',
  noSurgery: 'NO_SURGERY',
  noDialysis: 'NO_DIALYSIS',
} satisfies Partial<Record<keyof UrgentItems | keyof DetailedItems, DisasterFinding>>;

/** Without a safe building, power or oxygen, a hospital cannot treat an ambulance's patient. */
const CLOSING: readonly DisasterFinding[] = [
  'WARD_COLLAPSE',
  'EMERGENCY_ROOM_COLLAPSE',
  'NO_POWER',
  'NO_MEDICAL_GAS',
];

export function partsOf({
  urgent,
  detailed,
  reportedAt,
  source,
}: Pick<Report, 'urgent' | 'detailed' | 'reportedAt' | 'source'>): Parts {
  return {
    urgent: urgent && { ...urgent, reportedAt, source },
    detailed: detailed && { ...detailed, reportedAt, source },
  };
}

/** An urgent report of nothing but blanks and text says neither "fine" nor "help". */
export function isAnswered(urgent: UrgentItems): boolean {
  return urgent.supportNeeded != null || URGENT_FLAGS.some((flag) => urgent[flag] != null);
}

/** Nor does a detailed report of text alone, which may well describe a collapse. */
function hasAnswers(detailed: Dated<DetailedItems>): boolean {
  return filledIn(withoutText({ ...detailed, reportedAt: null, source: null })) !== null;
}

export function asksForSupport(urgent: UrgentItems): boolean {
  return Boolean(urgent.supportNeeded) || URGENT_FLAGS.some((flag) => urgent[flag]);
}

export function showsNeed(detailed: DetailedItems): boolean {
  return (
    DAMAGE_FLAGS.some((flag) => detailed[flag]) ||
    Object.values(detailed.toTransfer ?? {}).some(Boolean)
  );
}

/** The detailed report, less the flags to which a later urgent report has answered no. */
export function stillStanding({ urgent, detailed }: Parts): DetailedItems {
  if (!urgent || !detailed || urgent.reportedAt <= detailed.reportedAt) return detailed ?? {};
  const cleared = SHARED_FLAGS.filter((flag) => urgent[flag] === false);
  return { ...detailed, ...Object.fromEntries(cleared.map((flag) => [flag, false])) };
}

export function supportOf(parts: Parts): SupportNeed {
  const { urgent, detailed } = parts;
  if (!urgent && !(detailed && hasAnswers(detailed))) return 'NOT_REPORTED';
  return asksForSupport(urgent ?? {}) || showsNeed(stillStanding(parts)) ? 'NEEDED' : 'NOT_NEEDED';
}

export function findingsOf(parts: Parts): DisasterFinding[] {
  const reports: Record<string, unknown>[] = [parts.urgent ?? {}, stillStanding(parts)];
  return Object.entries(FINDINGS)
    .filter(([flag]) => reports.some((report) => report[flag]))
    .map(([, finding]) => finding);
}

export function cannotReceive(parts: Parts): boolean {
  return findingsOf(parts).some((finding) => CLOSING.includes(finding));
}

export function lastReportedAt({ urgent, detailed }: Parts): Date | null {
  const later = urgent && detailed && detailed.reportedAt > urgent.reportedAt ? detailed : urgent;
  return (later ?? detailed)?.reportedAt ?? null;
}

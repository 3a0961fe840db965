import type { SupportNeed } from '../../schema.generated.ts';
import { DAMAGE_FLAGS, URGENT_FLAGS, type DetailedItems, type UrgentItems } from './items.ts';

export type Dated<Items> = Items & { reportedAt: Date };

export interface Parts {
  urgent: Dated<UrgentItems> | null;
  detailed: Dated<DetailedItems> | null;
}

/** The reports that count for a hospital. */
export interface Status extends Parts {
  drill: boolean;
  /** The start of the alert, or for a drill's status the drill, that is on. */
  since: Date | null;
}

/** An urgent report of nothing but blanks and text says neither "fine" nor "help". */
export function isAnswered(urgent: UrgentItems): boolean {
  return urgent.supportNeeded != null || URGENT_FLAGS.some((flag) => urgent[flag] != null);
}

export function asksForSupport(urgent: UrgentItems): boolean {
  return Boolean(urgent.supportNeeded) || URGENT_FLAGS.some((flag) => urgent[flag]);
}

/** A detailed report of beds, staff or a note alone does not say "fine" either. */
function speaksOfNeed(detailed: DetailedItems): boolean {
  const answers = [
    ...DAMAGE_FLAGS.map((flag) => detailed[flag]),
    ...Object.values(detailed.toTransfer ?? {}),
  ];
  return answers.some((answer) => answer != null);
}

function showsNeed(detailed: DetailedItems): boolean {
  return (
    DAMAGE_FLAGS.some((flag) => detailed[flag]) ||
    Object.values(detailed.toTransfer ?? {}).some(Boolean)
  );
}

/** A later urgent report is the hospital's last word on damage. A detailed one only adds to it. */
function standing({ urgent, detailed }: Parts): DetailedItems {
  return detailed && !(urgent && urgent.reportedAt > detailed.reportedAt) ? detailed : {};
}

export function supportOf(parts: Parts): SupportNeed {
  if (!parts.urgent && !speaksOfNeed(parts.detailed ?? {})) return 'NOT_REPORTED';
  return asksForSupport(parts.urgent ?? {}) || showsNeed(standing(parts)) ? 'NEEDED' : 'NOT_NEEDED';
}

/** Without a safe building, power or oxygen, a hospital cannot treat an ambulance's patient. */
export function cannotReceive(parts: Parts): boolean {
  const detailed = standing(parts);
  return (
    Boolean(detailed.emergencyRoomCollapse) ||
    [parts.urgent, detailed].some(
      (part) => part?.wardCollapse || part?.noPower || part?.noMedicalGas,
    )
  );
}

export function lastReportedAt({ urgent, detailed }: Parts): Date | null {
  const later = urgent && detailed && detailed.reportedAt > urgent.reportedAt ? detailed : urgent;
  return (later ?? detailed)?.reportedAt ?? null;
}

import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import type { NewRow } from '../../../../platform/database/rows.ts';
import { filledIn, withoutText } from '../reports/items.ts';
import { asksForSupport } from '../reports/support.ts';
import type { Report } from '../tables.ts';
import type { Incoming } from './records.ts';

const PARTS = ['urgent', 'detailed'] as const;

export function keyOf({ hospitalId, drill, reportedAt }: Incoming): string {
  return `${hospitalId} ${drill} ${reportedAt.getTime()}`;
}

/** An export states the need of support, where a hospital may have left it to its flags. */
function meaningOf({ urgent, detailed }: Incoming): unknown {
  const meaning = [urgent && { ...urgent, supportNeeded: asksForSupport(urgent) }, detailed];
  return structuredClone(meaning);
}

/** No file brings back an erased report's text. */
function corrected(known: Report, given: Incoming): Report {
  const [urgent, detailed] = known.erasedAt
    ? [withoutText(given.urgent), withoutText(given.detailed)]
    : [given.urgent, given.detailed];
  return {
    ...known,
    urgent: filledIn(urgent, known.urgent),
    // Erasure leaves one that was only a note empty.
    detailed: filledIn(detailed, known.detailed) ?? known.detailed,
  };
}

/** The reports on record, against which each incoming one is new, a correction, or old news. */
export class History {
  private readonly byKey = new Map<string, Report>();
  private readonly newest = new Map<string, number>();

  constructor(reports: readonly Report[]) {
    for (const report of reports) {
      this.byKey.set(keyOf(report), report);
      for (const part of PARTS.filter((each) => report[each])) {
        const key = `${report.hospitalId} ${report.drill} ${part}`;
        this.newest.set(key, Math.max(this.newest.get(key) ?? 0, report.reportedAt.getTime()));
      }
    }
  }

  has(incoming: Incoming): boolean {
    const known = this.byKey.get(keyOf(incoming));
    return !!known && isDeepStrictEqual(meaningOf(known), meaningOf(corrected(known, incoming)));
  }

  /** The parts of a report of which a later one is on record. */
  superseded(incoming: Incoming): (typeof PARTS)[number][] {
    const { hospitalId, drill, reportedAt } = incoming;
    const newestOf = (part: string): number =>
      this.newest.get(`${hospitalId} ${drill} ${part}`) ?? 0;
    return PARTS.filter((part) => incoming[part] && newestOf(part) > reportedAt.getTime());
  }

  rowFor(incoming: Incoming, receivedAt: Date): { report: NewRow<Report>; isNew: boolean } {
    const known = this.byKey.get(keyOf(incoming));
    const report = known
      ? corrected(known, incoming)
      : { id: randomUUID(), ...incoming, erasedAt: null };
    return { report: { ...report, receivedAt }, isNew: !known };
  }
}

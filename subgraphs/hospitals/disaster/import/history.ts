import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import type { NewRow } from '../../../../platform/database/rows.ts';
import { filledIn, withoutText } from '../reports/items.ts';
import type { EarlierDetails } from '../reports/stated-need.ts';
import {
  asksForSupport,
  isAnswered,
  partsOf,
  showsNeed,
  stillStanding,
} from '../reports/support.ts';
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
function merged(known: Report, given: Incoming): Report {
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

  constructor(
    reports: readonly Report[],
    private readonly detailsUpTo: ReadonlyMap<string, EarlierDetails>,
  ) {
    for (const report of reports) {
      this.byKey.set(keyOf(report), report);
      for (const part of PARTS.filter((each) => report[each])) {
        const key = `${report.hospitalId} ${report.drill} ${part}`;
        this.newest.set(key, Math.max(this.newest.get(key) ?? 0, report.reportedAt.getTime()));
      }
    }
  }

  /** An export writes 要 for a need that findings show. Coming back, that is no request of its own. */
  private corrected(known: Report, given: Incoming): Report {
    const report = merged(known, given);
    if (!report.urgent?.supportNeeded || known.urgent?.supportNeeded) return report;
    const urgent = filledIn({ ...report.urgent, supportNeeded: known.urgent?.supportNeeded });
    const earlier = this.detailsUpTo.get(known.id);
    const { detailed } = partsOf(
      report.detailed || !earlier ? report : { ...earlier, urgent: null },
    );
    const isExplained =
      asksForSupport(urgent ?? {}) || showsNeed(stillStanding({ ...partsOf(report), detailed }));
    return isExplained && urgent && isAnswered(urgent) ? { ...report, urgent } : report;
  }

  has(incoming: Incoming): boolean {
    const known = this.byKey.get(keyOf(incoming));
    return (
      !!known && isDeepStrictEqual(meaningOf(known), meaningOf(this.corrected(known, incoming)))
    );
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
      ? { ...this.corrected(known, incoming), revision: known.revision + 1 }
      : { id: randomUUID(), ...incoming, erasedAt: null, revision: 1 };
    return { report: { ...report, receivedAt, source: 'IMPORT' }, isNew: !known };
  }
}

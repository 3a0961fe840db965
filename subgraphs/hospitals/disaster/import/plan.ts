import type { NewRow } from '../../../../platform/database/rows.ts';
import { Refusal } from '../../../../platform/problems.ts';
import type { ImportReport } from '../../models.ts';
import type { DisasterRecordInput } from '../../schema.generated.ts';
import { messages } from '../messages.ts';
import type { Report } from '../tables.ts';
import { keyOf, type History } from './history.ts';
import type { PrefectureHospitals } from './matching.ts';
import { readRecord, type Incoming } from './records.ts';

/** Works out what an import would write and report: `read` each record, then `settle` them. */
export class ReportsPlan {
  readonly report: ImportReport = {
    created: 0,
    updated: 0,
    unchanged: 0,
    rejected: [],
    warnings: [],
  };
  readonly reports: NewRow<Report>[] = [];
  readonly incoming = new Map<string, { row: number; given: Incoming }>();

  constructor(
    private readonly hospitals: PrefectureHospitals,
    readonly drill: boolean,
    private readonly now: Date,
  ) {}

  read(record: DisasterRecordInput): void {
    const { row } = record;
    try {
      const { incoming, warnings } = readRecord(record, this.hospitals, this.now);
      this.report.warnings.push(...warnings.map((warning) => ({ row, ...warning })));
      if (!incoming) return void this.report.unchanged++;
      const key = keyOf({ ...incoming, drill: incoming.drill || this.drill });
      const earlier = this.incoming.get(key);
      if (earlier) this.report.rejected.push({ row, ...messages.DUPLICATE_REPORT(earlier.row) });
      else this.incoming.set(key, { row, given: incoming });
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.report.rejected.push({ row, ...error.problems[0] });
    }
  }

  settle(row: number, given: Incoming, history: History): void {
    const incoming = { ...given, drill: given.drill || this.drill };
    // A real export that comes back during a drill is no news of the drill.
    if (history.has(given) || history.has(incoming)) return void this.report.unchanged++;
    const superseded = history.superseded(incoming);
    if (superseded.length > 0)
      this.report.warnings.push({ row, ...messages.OLDER_REPORT(), field: ['reportedAt'] });
    for (const part of superseded) incoming[part] = null;
    if ((!incoming.urgent && !incoming.detailed) || history.has(incoming))
      return void this.report.unchanged++;
    const { report, isNew } = history.rowFor(incoming, this.now);
    this.report[isNew ? 'created' : 'updated']++;
    this.reports.push(report);
  }
}

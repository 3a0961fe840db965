import { randomUUID } from 'node:crypto';
import { refusal } from '../../../../platform/problems.ts';
import { changesBetween, creationOf } from '../history.ts';
import { absorbing, linked, withoutFreeText } from '../link.ts';
import { messages } from '../messages.ts';
import { RECORD_FIELDS, type OaRecord } from '../records.ts';
import { Writes } from '../writes.ts';
import { Joins, type Decision } from './join.ts';
import type { Entry, Known } from './known.ts';
import { noteOf, type Line, type Note } from './lines.ts';
import { Merge } from './merge.ts';
import type { Names } from './names.ts';
import { checkOrder } from './order.ts';

const BLANK = Object.fromEntries(RECORD_FIELDS.map((field) => [field, null]));

function blankRecord({ month, given }: Line, receivedAt: Date): OaRecord {
  return {
    ...(BLANK as unknown as OaRecord),
    id: randomUUID(),
    month,
    casualtyNumber: given.casualtyNumber ?? 1,
    calledAt: given.calledAt,
    calledAtEchoed: false,
    destinationErased: false,
    receivedAt,
  };
}

function keyed(record: OaRecord, { key, month, given }: Line): OaRecord {
  if (!key || key === record.key) return record;
  const { stationCode = null, dispatchNumber = null, casualtyNumber } = given;
  return {
    ...record,
    key,
    month,
    stationCode,
    dispatchNumber,
    casualtyNumber: casualtyNumber ?? 1,
  };
}

/** What a batch would do. A dry run and a real one make the same plan. */
export class ImportPlan {
  readonly counts = { created: 0, updated: 0, unchanged: 0 };
  readonly rejected: Note[] = [];
  readonly warnings: Note[] = [];
  readonly writes = new Writes();
  /** Each row that is created or updated, with its record. */
  readonly applied: { line: Line; record: OaRecord }[] = [];
  private readonly joins: Joins;
  private readonly rowOfRecord = new Map<string, number>();

  constructor(
    private readonly known: Known,
    private readonly names: Names,
    private readonly now: Date,
  ) {
    this.joins = new Joins(known);
  }

  add(entry: Entry): void {
    try {
      this.apply(entry, this.joins.decide(entry));
    } catch (error) {
      this.rejected.push(noteOf(error, entry.line.row));
    }
  }

  private apply({ line, stored, numbered }: Entry, decision: Decision): void {
    const { patient, link, doubt = null } = decision;
    const keyless = link && patient && this.known.holders.get(patient.id);
    const before = stored ?? keyless;
    const earlierRow =
      this.rowOfRecord.get(stored?.id ?? '') ?? this.rowOfRecord.get(keyless?.id ?? '');
    if (earlierRow !== undefined)
      throw refusal(messages.DUPLICATE_ROW(earlierRow), 'patientNumber');

    let start = keyed(before ?? blankRecord(line, this.now), line);
    if (link) start = linked(start, link, patient);
    if (stored && keyless) start = absorbing(start, keyless);
    const erased = patient?.erased || this.known.erasedKeys.has(line.key ?? '');
    if (erased && !start.erasedAt) start = withoutFreeText(start, this.now);
    const { record, outdated } = new Merge(start, !before, patient).apply(line.given, this.names);
    const oddity = checkOrder(record, line.given, patient);
    record.doubt = doubt;
    if (!doubt || line.number) record.claimedNumber = doubt && (numbered?.number ?? null);

    // Nothing refuses the row from here on.
    const corrected = outdated.map((field) => ({ ...messages.CORRECTED_IN_HUB(), field: [field] }));
    for (const warning of [...decision.warnings, ...corrected, ...(oddity ? [oddity] : [])])
      this.warnings.push({ ...warning, row: line.row });
    this.rowOfRecord.set(record.id, line.row);
    if (stored && keyless) this.writes.absorb(keyless, record);
    const outcome = before ? this.update(before, record) : this.create(start, record);
    this.counts[outcome]++;
    if (outcome === 'unchanged') return;
    this.applied.push({ line, record });
    if (patient) this.known.holders.set(patient.id, record);
  }

  private create(blank: OaRecord, record: OaRecord): 'created' | 'unchanged' {
    const onlyEchoes =
      !record.key &&
      record.calledAtEchoed &&
      changesBetween(blank, record).every(({ field }) => field === 'calledAt');
    if (onlyEchoes) return 'unchanged';
    this.writes.save(undefined, record, creationOf(record));
    return 'created';
  }

  private update(before: OaRecord, record: OaRecord): 'updated' | 'unchanged' {
    const changes = changesBetween(before, record);
    if (changes.length > 0) {
      this.writes.save(before, record, { recordId: record.id, kind: 'UPDATED', changes });
      return 'updated';
    }
    const notes = ['key', 'doubt', 'claimedNumber'] as const;
    if (notes.some((field) => before[field] !== record[field])) this.writes.save(before, record);
    return 'unchanged';
  }
}

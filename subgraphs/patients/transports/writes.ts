import type { Transaction } from '../../../platform/writes/write.ts';
import { eraseHistory, moveHistory, saveRevisions } from './history.ts';
import { noteReleased } from './hub-side.ts';
import { removeRecords, saveRecords, type OaRecord } from './records.ts';
import type { NewRevision } from './tables.ts';

/** Changes to a department's records, gathered so that each kind takes one statement. */
export class Writes {
  private readonly records: OaRecord[] = [];
  private readonly revisions: NewRevision[] = [];
  private readonly absorbed = new Map<string, string>();
  private readonly releasedPatientIds: string[] = [];

  save(before: OaRecord | undefined, after: OaRecord, revision?: NewRevision): void {
    this.records.push(after);
    if (revision) this.revisions.push(revision);
    if (before?.patientId && before.patientId !== after.patientId)
      this.releasedPatientIds.push(before.patientId);
  }

  absorb(keyless: OaRecord, into: OaRecord): void {
    this.absorbed.set(keyless.id, into.id);
  }

  /** The caller holds the department's lock. */
  async apply(tx: Transaction): Promise<void> {
    for (const [fromId, toId] of this.absorbed) await moveHistory(tx.db, fromId, toId);
    await removeRecords(tx.db, [...this.absorbed.keys()]);
    await saveRecords(tx, this.records);
    await saveRevisions(tx, this.revisions);
    const erasedIds = this.records.flatMap(({ id, erasedAt }) => (erasedAt ? id : []));
    await eraseHistory(tx.db, erasedIds);
    // Last, because a crew's write to one of these patients waits from here until the commit.
    await noteReleased(tx.db, this.releasedPatientIds);
  }
}

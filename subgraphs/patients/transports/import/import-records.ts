import { setImmediate as letOthersRun } from 'node:timers/promises';
import { organisationOf } from '../../../../platform/access/actor.ts';
import { messages } from '../../../../platform/messages.ts';
import { refusal } from '../../../../platform/problems.ts';
import type { WriteContext } from '../../../../platform/writes/write.ts';
import type { ImportReport, TransportsImportPayload } from '../../models.ts';
import type { TransportsImportInput } from '../../schema.generated.ts';
import { lockRecords, preferIndexes, type Reader } from '../records.ts';
import type { Writes } from '../writes.ts';
import { loadKnown } from './known.ts';
import { readLines, ROWS_AT_ONCE, type Line, type Note } from './lines.ts';
import { resolveNames, type Names } from './names.ts';
import { ImportPlan } from './plan.ts';
import { warnOfUnresolved } from './unresolved.ts';

const MAX_RECORDS = 2000;

type Batch = { lines: Line[]; rejected: Note[]; names: Names };

const byRow = (notes: Note[]): Note[] => notes.sort((a, b) => a.row - b.row);

async function planImport(
  reader: Reader,
  { lines, rejected, names }: Batch,
  now: Date,
): Promise<{ report: ImportReport; writes: Writes }> {
  const known = await loadKnown(reader, lines, names);
  const plan = new ImportPlan(known, names, now);
  // A row that gives a patient's number has first claim on them.
  const entries = known.entries.toSorted((a, b) => Number(!a.numbered) - Number(!b.numbered));
  for (const [index, entry] of entries.entries()) {
    if (index % ROWS_AT_ONCE === 0) await letOthersRun();
    plan.add(entry);
  }
  const report = {
    ...plan.counts,
    rejected: byRow([...rejected, ...plan.rejected]),
    warnings: byRow([...plan.warnings, ...(await warnOfUnresolved(reader, plan, names, now))]),
  };
  return { report, writes: plan.writes };
}

export async function importRecords(
  context: WriteContext,
  { records, dryRun }: TransportsImportInput,
): Promise<TransportsImportPayload> {
  if (records.length > MAX_RECORDS) throw refusal(messages.TOO_MANY(MAX_RECORDS), 'records');
  const { actor, clock } = context;
  const departmentId = organisationOf(actor);
  const read = await readLines(records, departmentId, clock.now());
  const batch = { ...read, names: await resolveNames(context, read.lines) };
  if (dryRun) {
    return context.db.transaction('REPEATABLE READ', async (db) => {
      await preferIndexes(db);
      return { report: (await planImport({ db, actor }, batch, clock.now())).report };
    });
  }
  return context.write(async (tx) => {
    await lockRecords(tx.db, departmentId);
    const { report, writes } = await planImport(tx, batch, tx.now);
    await writes.apply(tx);
    return { report, departmentId };
  });
}

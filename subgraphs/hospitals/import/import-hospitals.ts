import { setImmediate as letOthersRun } from 'node:timers/promises';
import { IsNull } from 'typeorm';
import type { Database } from '../../../platform/database/database.ts';
import type { WriteContext } from '../../../platform/writes/write.ts';
import { MedicalAreas } from '../areas/tables.ts';
import type { HospitalsImportPayload } from '../models.ts';
import { changingRegister, saveEntries } from '../register/register.ts';
import { Hospitals } from '../register/tables.ts';
import type { HospitalRecordInput, HospitalsImportInput } from '../schema.generated.ts';
import { ImportPlan } from './plan.ts';

const RECORDS_AT_ONCE = 200;

async function planImport(
  db: Database,
  records: readonly HospitalRecordInput[],
): Promise<ImportPlan> {
  const plan = new ImportPlan(
    await db.find(Hospitals),
    await db.findBy(MedicalAreas, { archivedAt: IsNull() }),
  );
  for (const [index, record] of records.entries()) {
    plan.add(record);
    if (index % RECORDS_AT_ONCE === 0) await letOthersRun();
  }
  return plan;
}

export async function importHospitals(
  context: WriteContext,
  { records, dryRun }: HospitalsImportInput,
): Promise<HospitalsImportPayload> {
  if (dryRun) return { report: (await planImport(context.db, records)).report };
  return changingRegister(context, async (tx) => {
    const { report, entries } = await planImport(tx.db, records);
    await saveEntries(tx, entries);
    return { report };
  });
}

import { In, IsNull, Not } from 'typeorm';
import { z } from 'zod';
import { given, lockRow } from '../../../platform/database/rows.ts';
import { rowsBy } from '../../../platform/database/together.ts';
import { loadOne } from '../../../platform/graph/batch.ts';
import { page, type Connection } from '../../../platform/graph/paging.ts';
import { id, isId, parseInput } from '../../../platform/input.ts';
import type { Context } from '../../../platform/services.ts';
import type { Transaction, WriteContext } from '../../../platform/writes/write.ts';
import { MedicalAreas } from '../areas/tables.ts';
import { missing } from '../messages.ts';
import type { HospitalPayload } from '../models.ts';
import type * as Schema from '../schema.generated.ts';
import { details, newEntry, normalised, withDetails, type Entry } from './details.ts';
import { changingRegister, saveEntries } from './register.ts';
import { Hospitals, type Hospital } from './tables.ts';

const target = z.object({ hospitalId: id });

const readHospitals = rowsBy(Hospitals, 'id');

export const loadHospital = loadOne<Hospital>(
  (hospital) => hospital.id,
  isId,
  ({ db }, ids) => readHospitals(db, ids),
);

export function listHospitals(
  { db }: Context,
  args: Schema.QueryHospitalsArgs,
): Promise<Connection<Hospital>> {
  const { ids, search, areaCode, prefectureCode, archived } = args;
  const query = db.createQueryBuilder(Hospitals, 'hospital').where(
    given<Hospital>({
      id: ids && In(ids.filter(isId)),
      areaCode,
      prefectureCode,
      archivedAt: archived ? Not(IsNull()) : IsNull(),
    }),
  );
  if (search)
    query.andWhere('strpos(hospital.searchText, :search) > 0', { search: normalised(search) });
  return page(query, args, 'oldest first');
}

async function save(tx: Transaction, entry: Entry): Promise<HospitalPayload> {
  if (entry.areaCode && !entry.archivedAt) {
    await lockRow(
      tx.db,
      MedicalAreas,
      { code: entry.areaCode, archivedAt: IsNull() },
      missing.area,
      'areaCode',
    );
  }
  await saveEntries(tx, [entry]);
  return { hospitalId: entry.id };
}

function change(
  context: WriteContext,
  hospitalId: string,
  changed: (hospital: Hospital, now: Date) => Entry,
): Promise<HospitalPayload> {
  return changingRegister(context, async (tx) => {
    const hospital = await lockRow(
      tx.db,
      Hospitals,
      { id: hospitalId },
      missing.hospital,
      'hospitalId',
    );
    return save(tx, changed(hospital, tx.now));
  });
}

export function createHospital(
  context: WriteContext,
  input: Schema.HospitalCreateInput,
): Promise<HospitalPayload> {
  const entry = newEntry(parseInput(details, input));
  return changingRegister(context, (tx) => save(tx, entry));
}

export function updateHospital(
  context: WriteContext,
  input: Schema.HospitalUpdateInput,
): Promise<HospitalPayload> {
  const { hospitalId, ...changes } = parseInput(target.extend(details.partial().shape), input);
  return change(context, hospitalId, (hospital) => withDetails(hospital, changes));
}

export function archiveHospital(
  context: WriteContext,
  input: Schema.HospitalArchiveInput,
): Promise<HospitalPayload> {
  const { hospitalId } = parseInput(target, input);
  return change(context, hospitalId, (hospital, now) => ({
    ...hospital,
    archivedAt: hospital.archivedAt ?? now,
  }));
}

export function restoreHospital(
  context: WriteContext,
  input: Schema.HospitalRestoreInput,
): Promise<HospitalPayload> {
  const { hospitalId } = parseInput(target, input);
  return change(context, hospitalId, (hospital) => ({ ...hospital, archivedAt: null }));
}

import { In, IsNull } from 'typeorm';
import { z } from 'zod';
import { given, lockRow, updateRows } from '../../../platform/database/rows.ts';
import { loadOne } from '../../../platform/graph/batch.ts';
import { page, type Connection } from '../../../platform/graph/paging.ts';
import { parseInput, requiredText } from '../../../platform/input.ts';
import { areaCode } from '../../../platform/japan.ts';
import { refusal } from '../../../platform/problems.ts';
import type { Context } from '../../../platform/services.ts';
import type { WriteContext } from '../../../platform/writes/write.ts';
import { messages, missing } from '../messages.ts';
import type { MedicalAreaPayload } from '../models.ts';
import { changingRegister } from '../register/register.ts';
import { Hospitals } from '../register/tables.ts';
import type * as Schema from '../schema.generated.ts';
import { MedicalAreas, type MedicalArea } from './tables.ts';

const target = z.object({ code: areaCode });
const details = target.extend({ name: requiredText(50) });

export const loadArea = loadOne<MedicalArea>(
  ({ code }) => code,
  (code): code is string => areaCode.safeParse(code).success,
  ({ db }, codes) => db.findBy(MedicalAreas, { code: In(codes) }),
);

export function listAreas(
  { db }: Context,
  args: Schema.QueryMedicalAreasArgs,
): Promise<Connection<MedicalArea>> {
  const { codes, prefectureCode, includeArchived } = args;
  const query = db.createQueryBuilder(MedicalAreas, 'area').where(
    given<MedicalArea>({
      code: codes && In(codes),
      archivedAt: includeArchived ? undefined : IsNull(),
    }),
  );
  if (prefectureCode != null)
    query.andWhere('left(area.code, 2) = :prefectureCode', { prefectureCode });
  return page(query, args, 'oldest first');
}

export function createArea(
  context: WriteContext,
  input: Schema.MedicalAreaCreateInput,
): Promise<MedicalAreaPayload> {
  const { code, name } = parseInput(details, input);
  return changingRegister(context, async ({ db }) => {
    if (await db.existsBy(MedicalAreas, { code, archivedAt: IsNull() }))
      throw refusal(messages.AREA_EXISTS(), 'code');
    await db.upsert(MedicalAreas, { code, name, archivedAt: null }, ['code']);
    return { areaCode: code };
  });
}

export function updateArea(
  context: WriteContext,
  input: Schema.MedicalAreaUpdateInput,
): Promise<MedicalAreaPayload> {
  const { code, name } = parseInput(details, input);
  return changingRegister(context, async ({ db }) => {
    await lockRow(db, MedicalAreas, { code, archivedAt: IsNull() }, missing.area, 'code');
    await updateRows(db, MedicalAreas, { code }, { name });
    return { areaCode: code };
  });
}

export function archiveArea(
  context: WriteContext,
  input: Schema.MedicalAreaArchiveInput,
): Promise<MedicalAreaPayload> {
  const { code } = parseInput(target, input);
  return changingRegister(context, async ({ db, now }) => {
    await lockRow(db, MedicalAreas, { code, archivedAt: IsNull() }, missing.area, 'code');
    if (await db.existsBy(Hospitals, { areaCode: code, archivedAt: IsNull() })) {
      throw refusal(messages.AREA_IN_USE(), 'code');
    }
    await updateRows(db, MedicalAreas, { code }, { archivedAt: now });
    return { areaCode: code };
  });
}

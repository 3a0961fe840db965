import { randomUUID } from 'node:crypto';
import { In, IsNull } from 'typeorm';
import { z } from 'zod';
import {
  given,
  insertRow,
  lockRow,
  updateRows,
  whenTaken,
} from '../../../platform/database/rows.ts';
import { requireAreas } from '../../../platform/graph/lookups.ts';
import { page, type Connection } from '../../../platform/graph/paging.ts';
import {
  id,
  idFilter,
  isId,
  otherwise,
  parseInput,
  requiredText,
  setOf,
  text,
} from '../../../platform/input.ts';
import { areaCode } from '../../../platform/japan.ts';
import { messages as platformMessages } from '../../../platform/messages.ts';
import type { Context } from '../../../platform/services.ts';
import type { Transaction, WriteContext } from '../../../platform/writes/write.ts';
import { messages, missing } from '../messages.ts';
import type { CrewPayload } from '../models.ts';
import { Organisations } from '../organisations/tables.ts';
import { PhoneNumbers } from '../phone-numbers/tables.ts';
import type * as Schema from '../schema.generated.ts';
import { requireNoOpenCases } from './open-cases.ts';
import { revokeQrCodes } from './qr-codes.ts';
import { Crews, type Crew } from './tables.ts';

const details = z.object({
  name: requiredText(100),
  station: text(100),
  areaCodes: setOf(areaCode, 50).refine(
    (codes) => codes.length > 0,
    otherwise(platformMessages.REQUIRED()),
  ),
});
const target = z.object({ crewId: id });
const nameTaken = whenTaken('crews_name', messages.NAME_TAKEN(), 'name');

export function listCrews(
  { db }: Context,
  { ids, departmentId, ...paging }: Schema.QueryCrewsArgs,
): Promise<Connection<Crew>> {
  const where = given<Crew>({
    id: ids && In(ids.filter(isId)),
    departmentId: idFilter(departmentId),
    archivedAt: IsNull(),
  });
  return page(db.createQueryBuilder(Crews, 'crew').where(where), paging, 'oldest first');
}

export async function createCrew(
  context: WriteContext,
  input: Schema.CrewCreateInput,
): Promise<CrewPayload> {
  const fields = parseInput(details.extend({ departmentId: id }), input);
  await requireAreas(context, fields.areaCodes, 'areaCodes');
  return context.write(async ({ db }) => {
    const department = {
      id: fields.departmentId,
      kind: 'FIRE_DEPARTMENT',
      archivedAt: IsNull(),
    } as const;
    await lockRow(db, Organisations, department, missing.department, 'departmentId');
    const crew = { id: randomUUID(), station: null, ...fields, archivedAt: null };
    await insertRow(db, Crews, crew).catch(nameTaken);
    return { crewId: crew.id };
  });
}

export async function updateCrew(
  context: WriteContext,
  input: Schema.CrewUpdateInput,
): Promise<CrewPayload> {
  const { crewId, ...changes } = parseInput(target.extend(details.partial().shape), input);
  await requireAreas(context, changes.areaCodes, 'areaCodes');
  return context.write(async ({ db }) => {
    await lockRow(db, Crews, { id: crewId, archivedAt: IsNull() }, missing.crew, 'crewId');
    await updateRows(db, Crews, { id: crewId }, changes).catch(nameTaken);
    return { crewId };
  });
}

export async function archiveCrews(
  tx: Transaction,
  which: { id: string } | { departmentId: string },
): Promise<void> {
  await updateRows(tx.db, Crews, { ...which, archivedAt: IsNull() }, { archivedAt: tx.now });
  const crewId = In((await tx.db.findBy(Crews, which)).map((crew) => crew.id));
  await revokeQrCodes(tx, { crewId });
  await tx.db.delete(PhoneNumbers, { crewId });
}

export async function archiveCrew(
  context: WriteContext,
  input: Schema.CrewArchiveInput,
): Promise<CrewPayload> {
  const { crewId } = parseInput(target, input);
  await requireNoOpenCases(context, crewId, 'crewId');
  return context.write(async (tx) => {
    await lockRow(tx.db, Crews, { id: crewId, archivedAt: IsNull() }, missing.crew, 'crewId');
    await archiveCrews(tx, { id: crewId });
    return { crewId };
  });
}

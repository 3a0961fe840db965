import { randomUUID } from 'node:crypto';
import { In, IsNull } from 'typeorm';
import { z } from 'zod';
import { setStandings } from '../../../platform/access/standings.ts';
import { given, insertRow, lockRow, updateRows } from '../../../platform/database/rows.ts';
import { page, type Connection } from '../../../platform/graph/paging.ts';
import { choice, id, isId, parseInput, requiredText } from '../../../platform/input.ts';
import { prefectureCode } from '../../../platform/japan.ts';
import type { Context } from '../../../platform/services.ts';
import type { Transaction, WriteContext } from '../../../platform/writes/write.ts';
import { archiveCrews } from '../crews/crews.ts';
import { requireNoOpenCases, requireNoOpenMissions } from '../crews/open-cases.ts';
import { missing } from '../messages.ts';
import type { OrganisationPayload } from '../models.ts';
import type * as Schema from '../schema.generated.ts';
import { Organisations, type Organisation } from './tables.ts';

const details = z.object({ name: requiredText(100), prefectureCode });
const target = z.object({ organisationId: id });

export function listOrganisations(
  { db }: Context,
  { ids, kind, ...paging }: Schema.QueryOrganisationsArgs,
): Promise<Connection<Organisation>> {
  const where = given<Organisation>({
    id: ids && In(ids.filter(isId)),
    kind,
    archivedAt: IsNull(),
  });
  return page(
    db.createQueryBuilder(Organisations, 'organisation').where(where),
    paging,
    'oldest first',
  );
}

export function createOrganisation(
  context: WriteContext,
  input: Schema.OrganisationCreateInput,
): Promise<OrganisationPayload> {
  const fields = parseInput(details.extend({ kind: choice<Schema.OrganisationKind>() }), input);
  return context.write(async ({ db }) => {
    const organisationId = randomUUID();
    await insertRow(db, Organisations, { id: organisationId, ...fields, archivedAt: null });
    const { prefectureCode } = fields;
    await setStandings(db, [{ organisationId, prefectureCode, areaCode: null, active: true }]);
    return { organisationId };
  });
}

async function change(
  { db }: Transaction,
  id: string,
  changes: Partial<Organisation>,
): Promise<void> {
  const before = await lockRow(
    db,
    Organisations,
    { id, archivedAt: IsNull() },
    missing.organisation,
    'organisationId',
  );
  await updateRows(db, Organisations, { id }, changes);
  const { prefectureCode, archivedAt } = { ...before, ...changes };
  await setStandings(db, [
    { organisationId: id, prefectureCode, areaCode: null, active: !archivedAt },
  ]);
}

export function updateOrganisation(
  context: WriteContext,
  input: Schema.OrganisationUpdateInput,
): Promise<OrganisationPayload> {
  const { organisationId, ...changes } = parseInput(target.extend(details.partial().shape), input);
  return context.write(async (tx) => {
    await change(tx, organisationId, changes);
    return { organisationId };
  });
}

export async function archiveOrganisation(
  context: WriteContext,
  input: Schema.OrganisationArchiveInput,
): Promise<OrganisationPayload> {
  const { organisationId } = parseInput(target, input);
  await requireNoOpenCases(context, organisationId, 'organisationId');
  await requireNoOpenMissions(context, organisationId);
  return context.write(async (tx) => {
    await change(tx, organisationId, { archivedAt: tx.now });
    await archiveCrews(tx, { departmentId: organisationId });
    return { organisationId };
  });
}

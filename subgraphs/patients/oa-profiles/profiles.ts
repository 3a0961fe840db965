import { Not } from 'typeorm';
import { organisationOf } from '../../../platform/access/actor.ts';
import { lockRow } from '../../../platform/database/rows.ts';
import { page, type Connection, type PageArguments } from '../../../platform/graph/paging.ts';
import { refusal } from '../../../platform/problems.ts';
import type { Context } from '../../../platform/services.ts';
import type { WriteContext } from '../../../platform/writes/write.ts';
import type { OaProfilePayload } from '../models.ts';
import type * as Schema from '../schema.generated.ts';
import { messages } from './messages.ts';
import { NAME, parseProfile } from './rules.ts';
import { OaProfiles, type OaProfile } from './tables.ts';

// An import that names no profile compares its header with them all.
const MAX_PROFILES = 20;

export async function findProfile(
  { db, actor }: Context,
  name?: string,
): Promise<OaProfile | null> {
  if (name === undefined || !NAME.test(name)) return null;
  return db.findOneBy(OaProfiles, { departmentId: organisationOf(actor), name });
}

export function listProfiles(
  { db, actor }: Context,
  args: PageArguments,
): Promise<Connection<OaProfile>> {
  const own = { departmentId: organisationOf(actor) };
  return page(db.createQueryBuilder(OaProfiles, 'profile').where(own), args, 'oldest first');
}

export function saveProfile(
  context: WriteContext,
  input: Schema.OaProfileSaveInput,
): Promise<OaProfilePayload> {
  const { name, json } = parseProfile(input.json);
  const departmentId = organisationOf(context.actor);
  return context.write(async ({ db }) => {
    if ((await db.countBy(OaProfiles, { departmentId, name: Not(name) })) >= MAX_PROFILES)
      throw refusal(messages.TOO_MANY_PROFILES(MAX_PROFILES), 'json');
    await db.upsert(OaProfiles, { departmentId, name, json }, ['departmentId', 'name']);
    return { departmentId, name };
  });
}

export function deleteProfile(
  context: WriteContext,
  { name }: Schema.OaProfileDeleteInput,
): Promise<OaProfilePayload> {
  const key = { departmentId: organisationOf(context.actor), name };
  return context.write(async ({ db }) => {
    await lockRow(db, OaProfiles, key, messages.PROFILE_UNKNOWN(), 'name');
    await db.delete(OaProfiles, key);
    return key;
  });
}

import { lockRow } from '../../../../platform/database/rows.ts';
import { page, type Connection, type PageArguments } from '../../../../platform/graph/paging.ts';
import { parseInput } from '../../../../platform/input.ts';
import type { Context } from '../../../../platform/services.ts';
import type { WriteContext } from '../../../../platform/writes/write.ts';
import type { EmisProfilePayload } from '../../models.ts';
import type * as Schema from '../../schema.generated.ts';
import { missingProfile } from '../messages.ts';
import { prefectureOf } from '../office.ts';
import { EmisProfiles, type EmisProfile } from '../tables.ts';
import { profile, profileName } from './rules.ts';

export async function findProfile(
  { db, actor }: Context,
  name?: string,
): Promise<EmisProfile | null> {
  return name ? db.findOneBy(EmisProfiles, { prefectureCode: prefectureOf(actor), name }) : null;
}

export function listProfiles(
  { db, actor }: Context,
  args: PageArguments,
): Promise<Connection<EmisProfile>> {
  const own = { prefectureCode: prefectureOf(actor) };
  return page(db.createQueryBuilder(EmisProfiles, 'profile').where(own), args, 'oldest first');
}

export function saveProfile(
  context: WriteContext,
  input: Schema.EmisProfileSaveInput,
): Promise<EmisProfilePayload> {
  const { name, columns } = parseInput(profile, input);
  const key = { prefectureCode: prefectureOf(context.actor), name };
  return context.write(async ({ db }) => {
    await db.upsert(EmisProfiles, { ...key, columns }, ['prefectureCode', 'name']);
    return key;
  });
}

export function deleteProfile(
  context: WriteContext,
  input: Schema.EmisProfileDeleteInput,
): Promise<EmisProfilePayload> {
  const key = { prefectureCode: prefectureOf(context.actor), ...parseInput(profileName, input) };
  return context.write(async ({ db }) => {
    await lockRow(db, EmisProfiles, key, missingProfile, 'name');
    await db.delete(EmisProfiles, key);
    return key;
  });
}

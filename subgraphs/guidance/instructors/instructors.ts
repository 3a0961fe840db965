import { In } from 'typeorm';
import { z } from 'zod';
import { organisationOf } from '../../../platform/access/actor.ts';
import { lockRow, updateRows } from '../../../platform/database/rows.ts';
import { loadOne } from '../../../platform/graph/batch.ts';
import { page, type Connection, type PageArguments } from '../../../platform/graph/paging.ts';
import { choice, id, isId, parseInput, requiredText } from '../../../platform/input.ts';
import { messages as platform } from '../../../platform/messages.ts';
import { refusal, type FieldPath } from '../../../platform/problems.ts';
import type { Context } from '../../../platform/services.ts';
import type { WriteContext } from '../../../platform/writes/write.ts';
import { messages } from '../messages.ts';
import type { GuidanceInstructorPayload } from '../models.ts';
import type * as Schema from '../schema.generated.ts';
import { Instructors, type Instructor } from './tables.ts';

const rules = z.object({
  accountId: id,
  name: requiredText(100).nullish(),
  qualification: choice<Schema.InstructorQualification>().nullish(),
});

/** Someone on the roster of the caller's own department. */
export const loadInstructor = loadOne<Instructor>(
  (instructor) => instructor.id,
  isId,
  ({ db, actor }, ids) =>
    db.findBy(Instructors, { departmentId: organisationOf(actor), id: In(ids) }),
);

export function listInstructors(
  { db, actor }: Context,
  args: PageArguments,
): Promise<Connection<Instructor>> {
  const own = db
    .createQueryBuilder(Instructors, 'instructor')
    .where({ departmentId: organisationOf(actor) });
  return page(own, args, 'oldest first');
}

/** A drill is also for those who are not yet qualified. */
export async function requireInstructor(
  context: Context,
  accountId: string,
  { drill }: { drill: boolean },
  ...field: FieldPath
): Promise<Instructor> {
  const instructor = await loadInstructor(context, accountId);
  if (instructor && (instructor.qualification || drill)) return instructor;
  throw refusal(messages.NOT_QUALIFIED(), ...field);
}

export function setInstructor(
  context: WriteContext,
  input: Schema.GuidanceInstructorSetInput,
): Promise<GuidanceInstructorPayload> {
  const { accountId, name, ...details } = parseInput(rules, input);
  return context.write(async ({ db, actor }) => {
    const key = { departmentId: organisationOf(actor), id: accountId };
    if (!name) {
      await lockRow(db, Instructors, key, platform.REQUIRED(), 'name');
      await updateRows(db, Instructors, key, details);
      return { accountId };
    }
    await db
      .createQueryBuilder()
      .insert()
      .into(Instructors)
      .values({ ...key, name, ...details })
      .orUpdate(['name', ...Object.keys(details)], ['department_id', 'id'])
      .updateEntity(false)
      .execute();
    return { accountId };
  });
}

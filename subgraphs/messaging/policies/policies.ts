import { z } from 'zod';
import { lockName } from '../../../platform/database/database.ts';
import { columnsOf } from '../../../platform/database/table.ts';
import { readTogether } from '../../../platform/database/together.ts';
import { loadOne } from '../../../platform/graph/batch.ts';
import { requireAreas } from '../../../platform/graph/lookups.ts';
import { between, choice, parseInput } from '../../../platform/input.ts';
import { areaCode } from '../../../platform/japan.ts';
import { refusal } from '../../../platform/problems.ts';
import type { Context } from '../../../platform/services.ts';
import type { WriteContext } from '../../../platform/writes/write.ts';
import { messages } from '../messages.ts';
import type { NoticePolicyPayload } from '../models.ts';
import type * as Schema from '../schema.generated.ts';
import { Policies, type NoticePolicy } from './tables.ts';

const DEFAULTS = {
  reach: 'WHOLE_AREA',
  hospitalsAtOnce: 3,
  widenAfterSeconds: 120,
  includesComplaint: true,
} as const;

const rules = z
  .object({
    reach: choice<Schema.NoticeReach>(),
    hospitalsAtOnce: between(1, 20),
    widenAfterSeconds: between(10, 1800),
    includesComplaint: z.boolean(),
  })
  .partial()
  .extend({ areaCode });

const readPolicies = readTogether<{ codes: string[] }, NoticePolicy>(
  { codes: 'text[]' },
  `SELECT ${columnsOf(Policies, 'policy')} FROM messaging.policies policy WHERE area_code = ANY(given.codes)`,
);

const loadStored = loadOne<NoticePolicy>(
  (policy) => policy.areaCode,
  (code): code is string => areaCode.safeParse(code).success,
  ({ db }, codes) => readPolicies(db, { codes }),
);

export async function loadPolicy(context: Context, code: string): Promise<NoticePolicy> {
  return (await loadStored(context, code)) ?? { areaCode: code, ...DEFAULTS };
}

export async function setPolicy(
  context: WriteContext,
  input: Schema.NoticePolicySetInput,
): Promise<NoticePolicyPayload> {
  const changes = parseInput(rules, input);
  const key = { areaCode: changes.areaCode };
  const { role, prefectureCode } = context.actor;
  if (role !== 'ADMIN' && key.areaCode.slice(0, 2) !== prefectureCode)
    throw refusal(messages.OTHER_PREFECTURE(), 'areaCode');
  await requireAreas(context, key.areaCode, 'areaCode');
  return context.write(async ({ db }) => {
    await lockName(db, `notice policy ${key.areaCode}`);
    await db.upsert(Policies, { ...DEFAULTS, ...(await db.findOneBy(Policies, key)), ...changes }, [
      'areaCode',
    ]);
    return key;
  });
}

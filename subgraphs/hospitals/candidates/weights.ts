import { In, IsNull } from 'typeorm';
import { z } from 'zod';
import { lockRow } from '../../../platform/database/rows.ts';
import { loadMany } from '../../../platform/graph/batch.ts';
import { between, parseInput } from '../../../platform/input.ts';
import { areaCode } from '../../../platform/japan.ts';
import { refusal } from '../../../platform/problems.ts';
import type { Context } from '../../../platform/services.ts';
import type { WriteContext } from '../../../platform/writes/write.ts';
import { MedicalAreas } from '../areas/tables.ts';
import { messages, missing } from '../messages.ts';
import type { MedicalAreaPayload } from '../models.ts';
import type { RankingWeightsSetInput } from '../schema.generated.ts';
import { DEFAULT_WEIGHTS, type Weights } from './factors.ts';
import { AreaWeights, type AreaWeight } from './tables.ts';

const weight = between(0, 100).nullish();
const rules = z.object({
  areaCode,
  ...(Object.fromEntries(Object.keys(DEFAULT_WEIGHTS).map((name) => [name, weight])) as Record<
    keyof Weights,
    typeof weight
  >),
});

const loadOwnWeights = loadMany<AreaWeight>(
  (row) => row.areaCode,
  ({ db }, codes) => db.findBy(AreaWeights, { areaCode: In(codes) }),
);

/** A patient for whom no area was chosen gets the defaults. */
export async function loadWeights(context: Context, code = ''): Promise<Weights> {
  const [own] = await loadOwnWeights(context, code);
  return { ...DEFAULT_WEIGHTS, ...own?.weights };
}

export function setWeights(
  context: WriteContext,
  input: RankingWeightsSetInput,
): Promise<MedicalAreaPayload> {
  const { areaCode: code, ...changes } = parseInput(rules, input);
  const { role, prefectureCode } = context.actor;
  if (role !== 'ADMIN' && code.slice(0, 2) !== prefectureCode)
    throw refusal(messages.OTHER_PREFECTURE(), 'areaCode');
  return context.write(async ({ db }) => {
    await lockRow(db, MedicalAreas, { code, archivedAt: IsNull() }, missing.area, 'areaCode');
    const key = { areaCode: code };
    const merged = { ...(await db.findOneBy(AreaWeights, key))?.weights, ...changes };
    const weights = Object.fromEntries(Object.entries(merged).filter(([, value]) => value != null));
    await db.upsert(AreaWeights, { ...key, weights }, ['areaCode']);
    return key;
  });
}

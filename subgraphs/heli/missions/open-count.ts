import { ArrayContains, In, IsNull } from 'typeorm';
import { isId } from '../../../platform/input.ts';
import type { Context } from '../../../platform/services.ts';
import { Missions } from './tables.ts';
import { UNDER_WAY } from './transitions.ts';

/** An administrator sees no mission, so this only counts. The flight home concerns the operator alone. */
export async function countOpenMissions({ db }: Context, id: string): Promise<number> {
  if (!isId(id)) return 0;
  const open = { drill: false, endedAt: IsNull(), erasedAt: IsNull() };
  return db.countBy(Missions, [
    { ...open, operatorId: id },
    { ...open, partyIds: ArrayContains([id]), status: In(UNDER_WAY) },
  ]);
}

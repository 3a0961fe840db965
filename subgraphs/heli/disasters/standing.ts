// What the operations in force mean for normal service and for rooftop pads.
import { In } from 'typeorm';
import { lockName, type Database } from '../../../platform/database/database.ts';
import { batched, loadMany } from '../../../platform/graph/batch.ts';
import { Operations, type Operation } from './tables.ts';

export function readActiveOperations(db: Database, planKeys: string[]): Promise<Operation[]> {
  return db.findBy(Operations, { planKey: In(planKeys), status: 'ACTIVE' });
}

export const activeOperations = loadMany<Operation>(
  ({ planKey }) => planKey,
  ({ db }, keys) => readActiveOperations(db, keys),
);

export function isSuspended(active: Operation[], operatorId?: string): boolean {
  return active.some(
    (each) => each.kind !== 'COVER' && each.operatorId === (operatorId ?? each.operatorId),
  );
}

/** Held while an operator commits an aircraft, or suspends or resumes its service. */
export function lockService(db: Database, operatorId: string): Promise<void> {
  return lockName(db, `heli service ${operatorId}`);
}

/** Annex 11, 8 (4). The end of the operation does not make a roof safe; only a check does. */
export const needsCheck = batched<boolean, { padId: string; prefectureCode: string | null }>(
  async ({ db }, pads) => {
    const rows = await db.query<{ due: boolean }[]>(
      `SELECT EXISTS (
       SELECT FROM heli.operations WHERE rooftops_need_check AND started_at IS NOT NULL
         AND pad.prefecture = ANY(prefecture_codes) AND proposed_at > coalesce(checked_at, '-infinity')) AS due
     FROM unnest($1::uuid[], $2::text[]) WITH ORDINALITY AS pad (id, prefecture, place)
     LEFT JOIN heli.pad_checks ON pad_id = pad.id ORDER BY place`,
      [pads.map(({ padId }) => padId), pads.map(({ prefectureCode }) => prefectureCode)],
    );
    return rows.map(({ due }) => due);
  },
);

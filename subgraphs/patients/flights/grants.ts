import { plus } from '../../../platform/clock.ts';
import type { Transaction } from '../../../platform/writes/write.ts';
import { Grants } from '../grants/tables.ts';
import { partChange } from '../history/revisions.ts';
import type { Change } from '../record/change.ts';
import type { PatientEventKind } from '../schema.generated.ts';
import { SIGHT_LASTS } from '../visibility.ts';

export type Save = (kind: PatientEventKind, change: Change) => Promise<void>;

/** An identity grant shows a name to the flight doctor and nurse, and to no other role. */
export async function settleGrants(
  { db, now }: Transaction,
  save: Save,
  patientId: string,
  { had, have, others }: Record<'had' | 'have' | 'others', string[]>,
): Promise<void> {
  // An earlier mission's grant may have lapsed, so each mission makes its own.
  for (const organisationId of have.filter((each) => !had.includes(each))) {
    const grant = {
      patientId,
      organisationId,
      level: 'IDENTITY' as const,
      expiresAt: plus(now, SIGHT_LASTS),
    };
    await db.upsert(Grants, grant, ['patientId', 'organisationId']);
    await save('ACCESS_CHANGED', {
      parts: [partChange('grants.organisationId', null, organisationId)],
    });
  }
  for (const organisationId of had.filter((each) => ![...have, ...others].includes(each))) {
    await db.delete(Grants, { patientId, organisationId });
    await save('ACCESS_CHANGED', {
      parts: [partChange('grants.organisationId', organisationId, null)],
      alsoTell: organisationId,
    });
  }
}

// Who may change a hospital's capacity, beyond having the role.
import { IsNull } from 'typeorm';
import type { Actor } from '../../../platform/access/actor.ts';
import { lockRow } from '../../../platform/database/rows.ts';
import { messages as platform } from '../../../platform/messages.ts';
import { refusal, type Problem } from '../../../platform/problems.ts';
import type { Transaction } from '../../../platform/writes/write.ts';
import { messages, missing } from '../messages.ts';
import { Hospitals, type Hospital } from '../register/tables.ts';

const isOfHospital = ({ role }: Actor): boolean => role === 'HOSPITAL' || role === 'EMR';

/** Why the actor may not change this hospital's capacity, if they may not. */
export function objectionTo(actor: Actor, hospital: Hospital): Problem | undefined {
  if (actor.role === 'ADMIN') return undefined;
  if (isOfHospital(actor))
    return hospital.id === actor.organisationId ? undefined : messages.NOT_OWN_HOSPITAL();
  const own = actor.prefectureCode !== null && hospital.prefectureCode === actor.prefectureCode;
  return own ? undefined : messages.OTHER_PREFECTURE();
}

/** The hospital given, or else the caller's own. Changes to its capacity take turns at this lock. */
export async function lockKeptHospital(
  { db, actor }: Transaction,
  given?: string | null,
  field = 'hospitalId',
): Promise<Hospital> {
  const id = given ?? (isOfHospital(actor) ? actor.organisationId : null);
  if (!id) throw refusal(platform.REQUIRED(), field);
  const where = { id, archivedAt: IsNull() };
  const hospital = await lockRow(db, Hospitals, where, missing.hospital, field);
  const objection = objectionTo(actor, hospital);
  if (objection) throw refusal(objection, field);
  return hospital;
}

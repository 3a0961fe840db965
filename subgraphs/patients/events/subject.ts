import type { Actor } from '../../../platform/access/actor.ts';
import type { Clock } from '../../../platform/clock.ts';
import type { Database } from '../../../platform/database/database.ts';
import { batched } from '../../../platform/graph/batch.ts';
import { isId } from '../../../platform/input.ts';
import type { Context } from '../../../platform/services.ts';
import type { Patient } from '../tables.ts';
import { patientsSeen } from '../visibility.ts';

interface Ask {
  actor: Actor;
  clock: Clock;
  patientId: string;
}

const load = batched<Patient | null, Ask, Database>((db, asks) =>
  patientsSeen({ db, clock: (asks[0] as Ask).clock }, asks),
);

/** The patient that an event is about. All its subscribers ask at once, each with their own rights. */
export async function loadSubject(
  { db, actor, clock }: Context,
  patientId: unknown,
): Promise<Patient | null> {
  return isId(patientId) ? load(db, { actor, clock, patientId }) : null;
}

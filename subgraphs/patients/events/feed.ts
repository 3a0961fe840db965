import { MoreThan } from 'typeorm';
import { audience } from '../../../platform/events/audience.ts';
import { Feed } from '../../../platform/events/feed-fields.ts';
import type { Transaction } from '../../../platform/writes/write.ts';
import type { PatientEvent } from '../models.ts';
import type { PatientEventKind } from '../schema.generated.ts';
import { Grants, type Patient } from '../tables.ts';
import { audienceOf } from '../visibility.ts';

export const patientFeed = new Feed<PatientEvent>('patients');

/** Tells all who saw the patient in any of these states, so those who lose sight of them hear too. */
export async function announce(
  tx: Transaction,
  kind: PatientEventKind,
  states: [Patient, ...Patient[]],
  alsoTell?: string,
): Promise<void> {
  const [{ id: patientId, number: patientNumber }] = states;
  const grants = await tx.db.findBy(Grants, { patientId, expiresAt: MoreThan(tx.now) });
  const others = [...grants.map((grant) => grant.organisationId), ...(alsoTell ? [alsoTell] : [])];
  tx.publish({
    feed: patientFeed.name,
    kind,
    data: { patientId, patientNumber },
    audience: [...new Set([...states.flatMap(audienceOf), ...others.map(audience.organisation)])],
  });
}

import { prepared } from '../../../platform/database/prepared.ts';
import { audience } from '../../../platform/events/audience.ts';
import { Feed } from '../../../platform/events/feed-fields.ts';
import type { PatientEventData, Placement } from '../../../platform/events/shared-feeds.ts';
import type { Transaction } from '../../../platform/writes/write.ts';
import type { PatientEvent } from '../models.ts';
import type { Patient } from '../record/tables.ts';
import type { PatientEventKind } from '../schema.generated.ts';
import { audienceOf } from '../visibility.ts';

export const patientFeed = new Feed<PatientEvent>('patients');

function placementOf({ destinationId: hospitalId, status }: Patient): Placement | null {
  return hospitalId ? { hospitalId, confirmed: status === 'CONFIRMED' } : null;
}

interface Onlookers {
  holders: string[];
  prefectureCodes: string[];
}

/** Holders of a grant, and the prefecture that lists the patients of a real mass-casualty incident. */
async function onlookers(
  { db, now }: Transaction,
  { id: patientId, incidentId }: Patient,
  formerIncidentId: string = incidentId,
): Promise<string[]> {
  const [{ holders, prefectureCodes }] = await db.query<[Onlookers]>(
    prepared(`SELECT
       ARRAY(SELECT organisation_id FROM patients.grants WHERE patient_id = $1 AND expires_at > $2) AS holders,
       ARRAY(SELECT prefecture_code FROM patients.incidents
        WHERE id IN ($3, $4) AND mass_casualty AND NOT drill AND prefecture_code IS NOT NULL) AS "prefectureCodes"`),
    [patientId, now, incidentId, formerIncidentId],
  );
  return [...holders.map(audience.organisation), ...prefectureCodes.map(audience.prefecture)];
}

/** Tells all who saw the patient before or after, so those who lose sight of them hear too. */
export async function announce(
  tx: Transaction,
  kind: PatientEventKind,
  { before, after }: { before?: Patient; after: Patient },
  alsoTell?: string,
): Promise<void> {
  const data: PatientEventData = {
    patientId: after.id,
    patientNumber: after.number,
    version: after.version,
    incidentId: after.incidentId,
    ...(kind === 'MOVED' && { formerIncidentId: before?.incidentId }),
    wasSearching: before?.status === 'COORDINATING',
    isSearching: after.status === 'COORDINATING',
    before: before ? placementOf(before) : null,
    after: placementOf(after),
  };
  const keys = [
    ...audienceOf(before ?? after),
    ...audienceOf(after),
    ...(await onlookers(tx, after, before?.incidentId)),
    ...(alsoTell ? [audience.organisation(alsoTell)] : []),
  ];
  tx.publish({ feed: patientFeed.name, kind, data, audience: [...new Set(keys)] });
}

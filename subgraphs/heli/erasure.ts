import { DAY, plus } from '../../platform/clock.ts';
import type { Context } from '../../platform/services.ts';

/** Free text, people's names and the scene go. Codes and times stay for the review. */
export async function eraseHeliRecords({ db, clock, settings }: Context): Promise<void> {
  const now = clock.now();
  await db.query(
    `WITH due AS (
       UPDATE heli.missions SET erased_at = $1, latitude = NULL, longitude = NULL, fire_helicopter = NULL,
         rendezvous = rendezvous || '{"name": null, "position": null, "landingPointId": null}',
         version = version + 1
       WHERE erased_at IS NULL AND created_at <= $2 RETURNING id
     ), steps AS (
       UPDATE heli.steps SET note = NULL WHERE mission_id IN (SELECT id FROM due)
     ), calls AS (
       UPDATE heli.calls SET note = NULL, caller_name = NULL WHERE mission_id IN (SELECT id FROM due)
     ), reports AS (
       UPDATE heli.safety_reports SET erased_at = $1, description = NULL, measures = NULL
       WHERE erased_at IS NULL AND filed_at <= $2
     )
     UPDATE heli.operations SET erased_at = $1, requested_by = NULL, unrequested_because = NULL,
       approvals = (SELECT coalesce(jsonb_agg(each - 'givenBy'), '[]') FROM jsonb_array_elements(approvals) each)
     WHERE erased_at IS NULL AND ended_at <= $2`,
    [now, plus(now, -settings.retentionDays * DAY)],
  );
}

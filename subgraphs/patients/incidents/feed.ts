import { audience } from '../../../platform/events/audience.ts';
import { Feed } from '../../../platform/events/feed-fields.ts';
import type { IncidentEventData } from '../../../platform/events/shared-feeds.ts';
import type { Transaction } from '../../../platform/writes/write.ts';
import type { IncidentEvent } from '../models.ts';
import type { IncidentEventKind } from '../schema.generated.ts';
import type { Incident } from './tables.ts';

export const incidentFeed = new Feed<IncidentEvent>('incidents');

/**
 * Tells the fire department, the crews that were on the incident before or are after, and the
 * prefecture if it was or is a mass-casualty incident.
 */
export function announceIncident(
  tx: Transaction,
  kind: IncidentEventKind,
  after: Pick<
    Incident,
    'id' | 'version' | 'departmentId' | 'activeCrewIds' | 'massCasualty' | 'prefectureCode'
  >,
  before: Pick<Incident, 'activeCrewIds' | 'massCasualty'> = after,
): void {
  const crews = new Set([...before.activeCrewIds, ...after.activeCrewIds]);
  const prefecture = (after.massCasualty || before.massCasualty) && after.prefectureCode;
  tx.publish({
    feed: incidentFeed.name,
    kind,
    data: { incidentId: after.id, version: after.version } satisfies IncidentEventData,
    audience: [
      audience.organisation(after.departmentId),
      ...[...crews].map(audience.crew),
      ...(prefecture ? [audience.prefecture(prefecture)] : []),
    ],
  });
}

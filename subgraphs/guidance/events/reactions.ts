import type { Reaction } from '../../../platform/background/reactions.ts';
import { updateRows } from '../../../platform/database/rows.ts';
import type { IncidentFeedEvent } from '../../../platform/events/shared-feeds.ts';
import { writeAs } from '../../../platform/writes/write.ts';
import { Logs, type Log } from '../logs/tables.ts';
import type { GuidanceEvent } from '../models.ts';
import { sendSummary } from '../ports.ts';
import { announce, guidanceFeed } from './feed.ts';

/** Sends the log as it is now, so an event that is handled twice or late does no harm. */
export const summarise: Reaction<GuidanceEvent> = {
  name: 'guidance summaries',
  feed: guidanceFeed.name,
  async handle(context, { data: { logId, summaryChanged } }) {
    const log = summaryChanged && (await context.db.findOneBy(Logs, { id: logId, drill: false }));
    if (log) await sendSummary(context, log);
  },
};

/** A crew that is sent after the last step would otherwise never hear of the guidance. */
export const briefNewCrews: Reaction<IncidentFeedEvent> = {
  name: 'guidance for new crews',
  feed: 'incidents',
  async handle(context, { kind, audience, occurredAt, data: { incidentId } }) {
    if (kind !== 'UPDATED') return;
    const untold = ({ told }: Log): string[] => audience.filter((key) => !told.includes(key));
    for (const { id } of (await context.db.findBy(Logs, { incidentId })).filter(
      (log) => untold(log).length > 0,
    )) {
      await writeAs(context, 'guidanceCrewBrief', async (tx) => {
        const log = await tx.db.findOneOrFail(Logs, {
          where: { id },
          lock: { mode: 'for_no_key_update' },
        });
        const crews = untold(log);
        if (crews.length === 0) return { logId: id };
        // Until a crew is on the incident, only its department has been told.
        const isFirstCrew = log.told.length === 1 && log.state === 'OPEN' && !log.dispatchedAt;
        await updateRows(
          tx.db,
          Logs,
          { id },
          {
            told: [...log.told, ...crews],
            ...(isFirstCrew && { dispatchedAt: occurredAt, version: log.version + 1 }),
          },
        );
        announce(tx, 'CREW_ASSIGNED', log, crews);
        return { logId: id };
      });
    }
  },
};

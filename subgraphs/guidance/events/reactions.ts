import { IsNull } from 'typeorm';
import type { Reaction } from '../../../platform/background/reactions.ts';
import { updateRows } from '../../../platform/database/rows.ts';
import type { IncidentFeedEvent } from '../../../platform/events/shared-feeds.ts';
import type { Context } from '../../../platform/services.ts';
import { writeAs, type Transaction } from '../../../platform/writes/write.ts';
import { endsWith, followIncident } from '../logs/follow-incident.ts';
import { Logs, type Log } from '../logs/tables.ts';
import type { GuidanceEvent } from '../models.ts';
import { crewReachedAt, sendSummary, visibleIncident } from '../ports.ts';
import { endSessionsOf } from '../sessions/end.ts';
import { announce, guidanceFeed } from './feed.ts';

const SESSIONS_AT_ONCE = 50;

const locked = ({ db }: Transaction, { id }: Log): Promise<Log> =>
  db.findOneOrFail(Logs, { where: { id }, lock: { mode: 'for_no_key_update' } });

/** Sends the log as it is now, so an event that is handled twice or late does no harm. */
export const summarise: Reaction<GuidanceEvent> = {
  name: 'guidance summaries',
  feed: guidanceFeed.name,
  async handle(context, { data: { logId, summaryChanged } }) {
    const log = summaryChanged && (await context.db.findOneBy(Logs, { id: logId, drill: false }));
    if (log) await sendSummary(context, log);
  },
};

/** The hub cannot read a drill's incident, so a drill catches up with its next step instead. */
async function catchUp(context: Context, log: Log): Promise<void> {
  const incident = log.drill ? null : await visibleIncident(context, log.incidentId);
  if (!incident || incident.version <= (log.incidentVersion ?? 0)) return;
  const reachedAt = endsWith(incident, log) ? await crewReachedAt(context, log) : null;
  await writeAs(context, 'guidanceIncidentFollow', async (tx) => {
    await followIncident(tx, await locked(tx, log), incident, reachedAt);
    return { logId: log.id };
  });
}

/** A crew that is sent after the last step would otherwise never hear of the guidance. */
async function briefNewCrews(context: Context, found: Log, audience: string[]): Promise<void> {
  const untold = ({ told }: Log): string[] => audience.filter((key) => !told.includes(key));
  if (found.voidedAt || untold(found).length === 0) return;
  await writeAs(context, 'guidanceCrewBrief', async (tx) => {
    const log = await locked(tx, found);
    const crews = untold(log);
    if (crews.length > 0) {
      await updateRows(tx.db, Logs, { id: log.id }, { told: [...log.told, ...crews] });
      announce(tx, 'CREW_ASSIGNED', log, crews);
    }
    return { logId: log.id };
  });
}

export const onIncidentChange: Reaction<IncidentFeedEvent> = {
  name: 'guidance for new crews',
  feed: 'incidents',
  async handle(context, { kind, audience, occurredAt, data: { incidentId } }) {
    if (kind !== 'UPDATED' && kind !== 'CLOSED') return;
    const logs = await context.db.findBy(Logs, { incidentId });
    for (const log of logs) {
      await catchUp(context, log);
      if (kind === 'UPDATED') await briefNewCrews(context, log, audience);
    }
    if (kind === 'CLOSED' && logs.some(({ drill, state }) => drill && state === 'OPEN'))
      await writeAs(context, 'guidanceIncidentFollow', async (tx) => {
        await endSessionsOf(tx, incidentId, occurredAt);
        return { incidentId };
      });
  },
};

/** The incident may have changed between being read for a new log and that log being written. */
export const catchUpOnStart: Reaction<GuidanceEvent> = {
  name: 'guidance catches up with its incident',
  feed: guidanceFeed.name,
  async handle(context, { kind, data: { logId } }) {
    if (kind !== 'STARTED' && kind !== 'ENTERED') return;
    const log = await context.db.findOneBy(Logs, { id: logId });
    if (log) await catchUp(context, log);
  },
};

/** An upgraded database may hold open sessions whose incidents closed long ago. */
export async function catchUpOpenSessions(context: Context): Promise<void> {
  const logs = await context.db.find(Logs, {
    where: { state: 'OPEN', drill: false, incidentVersion: IsNull() },
    take: SESSIONS_AT_ONCE,
  });
  for (const log of logs) await catchUp(context, log);
}

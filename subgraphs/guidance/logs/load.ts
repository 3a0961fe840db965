import { In, IsNull } from 'typeorm';
import { organisationOf } from '../../../platform/access/actor.ts';
import { given } from '../../../platform/database/rows.ts';
import { loadMany, loadOne } from '../../../platform/graph/batch.ts';
import { page, type Connection } from '../../../platform/graph/paging.ts';
import { isId } from '../../../platform/input.ts';
import type { Context } from '../../../platform/services.ts';
import { periodOf } from '../period.ts';
import { visibleIncident } from '../ports.ts';
import type { QueryGuidanceLogsArgs } from '../schema.generated.ts';
import { Entries, Logs, type Entry, type Log } from './tables.ts';

/** A log is seen by exactly those who see its incident. */
async function visible(context: Context, logs: Log[]): Promise<Log[]> {
  const seen = new Set<string>();
  for (const id of new Set(logs.map((log) => log.incidentId))) {
    if (await visibleIncident(context, id)) seen.add(id);
  }
  return logs.filter((log) => seen.has(log.incidentId));
}

export const loadLog = loadOne<Log>(
  (log) => log.id,
  isId,
  async (context, ids) => visible(context, await context.db.findBy(Logs, { id: In(ids) })),
);

export const loadLogsOf = loadMany<Log>(
  (log) => log.incidentId,
  async (context, ids) =>
    visible(
      context,
      await context.db.find(Logs, {
        where: { incidentId: In(ids.filter(isId)), voidedAt: IsNull() },
        order: { serial: 'ASC' },
      }),
    ),
);

export function listLogs(
  { db, actor }: Context,
  args: QueryGuidanceLogsArgs,
): Promise<Connection<Log>> {
  const query = db
    .createQueryBuilder(Logs, 'log')
    .where(
      given<Log>({
        departmentId: organisationOf(actor),
        drill: Boolean(args.drill),
        state: args.state,
        voidedAt: args.includeVoided ? null : IsNull(),
      }),
    )
    .andWhere('log.called_at >= :since AND log.called_at < :until', periodOf(args));
  return page(query, args, 'newest first');
}

/** For a log that the caller has been found to see. */
export const loadEntries = loadMany<Entry>(
  (entry) => entry.logId,
  ({ db }, ids) => db.find(Entries, { where: { logId: In(ids) }, order: { number: 'ASC' } }),
);

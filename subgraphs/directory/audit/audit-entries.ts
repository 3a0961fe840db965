import { And, ArrayContains, LessThan, MoreThanOrEqual } from 'typeorm';
import { z } from 'zod';
import { AuditEntries, type AuditEntry } from '../../../platform/access/audit.ts';
import { given } from '../../../platform/database/rows.ts';
import { page, type Connection } from '../../../platform/graph/paging.ts';
import { idFilter, instant, parseInput } from '../../../platform/input.ts';
import type { Context } from '../../../platform/services.ts';
import type { QueryAuditEntriesArgs } from '../schema.generated.ts';

const period = z.object({ since: instant.nullish(), until: instant.nullish() });

export function listAuditEntries(
  { db }: Context,
  args: QueryAuditEntriesArgs,
): Promise<Connection<AuditEntry>> {
  const { since, until } = parseInput(period, args);
  const bounds = [...(since ? [MoreThanOrEqual(since)] : []), ...(until ? [LessThan(until)] : [])];
  const where = given<AuditEntry>({
    subjectIds: args.subjectId == null ? null : ArrayContains([args.subjectId]),
    actorId: idFilter(args.actorId),
    action: args.action,
    at: bounds.length > 0 ? And(...bounds) : null,
  });
  return page(db.createQueryBuilder(AuditEntries, 'entry').where(where), args, 'newest first');
}

// A mark is a snapshot of PostgreSQL's: the set of transactions that had committed. It owes nothing
// to any clock, and a transaction that stays open is neither missed nor makes others come twice.
// It also names the database's last restore, before which its transactions were others.
import { LINEAGE } from '../../../platform/backup/aftermath.ts';
import type { Database } from '../../../platform/database/database.ts';
import { messages as platform } from '../../../platform/messages.ts';
import { Failure } from '../../../platform/problems.ts';
import { messages } from './messages.ts';

const SNAPSHOT = /^([1-9]\d{0,14}):([1-9]\d{0,14}):(\d{1,15}(?:,\d{1,15})*)?$/;

interface Moment {
  snapshot: string;
  lineage: string;
}

async function present(db: Database): Promise<Moment> {
  const [now] = await db.query<[Moment]>(
    `SELECT pg_current_snapshot()::text AS snapshot, ${LINEAGE} AS lineage`,
  );
  return now;
}

export async function takeMark(db: Database): Promise<string> {
  const { snapshot, lineage } = await present(db);
  return Buffer.from(`${snapshot} ${lineage}`.trim()).toString('base64url');
}

export async function snapshotOf(db: Database, mark: string): Promise<string> {
  const [snapshot = '', lineage = ''] = Buffer.from(mark, 'base64url').toString().split(' ');
  const [, oldest, next, open] = SNAPSHOT.exec(snapshot) ?? [];
  const ids = [oldest, ...(open?.split(',') ?? [])].map(Number);
  const bounds = [...ids.slice(1), Number(next) - (open ? 1 : 0)];
  const inOrder = ids.every((id, index) => id <= (bounds[index] as number));
  // PostgreSQL has no transaction whose lower 32 bits are 0.
  if (!inOrder || [oldest, next].some((id) => Number(id) % 2 ** 32 === 0))
    throw new Failure(400, messages.MARK_INVALID());
  const now = await present(db);
  // Only another database, such as one that this was copied from, can have been further on.
  if (lineage !== now.lineage || Number(next) > Number(now.snapshot.split(':')[1]))
    throw new Failure(400, platform.CURSOR_EXPIRED());
  return snapshot;
}

/** The upper bound leaves out rows that pg_dump brought from another cluster, whose ids mean nothing here. */
export function changedAfter(column: string, parameter: string): string {
  return `${column} >= pg_snapshot_xmin(${parameter}::pg_snapshot)
    AND ${column} < pg_snapshot_xmax(pg_current_snapshot())
    AND NOT pg_visible_in_snapshot(${column}, ${parameter}::pg_snapshot)`;
}

import { SECOND } from '../../../platform/clock.ts';
import type { Database } from '../../../platform/database/database.ts';
import { Failure } from '../../../platform/problems.ts';
import type { Context } from '../../../platform/services.ts';
import { messages } from '../messages.ts';
import { keySql } from './dimensions.ts';
import type { Question } from './question.ts';

// However many ask for a year at once, live registration keeps the rest of the pool.
const AT_ONCE = 2;
// Enough to sort a large city's year in memory.
const SORT_MEMORY = '64MB';
// Giving up before the gateway does lets the caller be told what to do.
const SHARE_OF_TIMEOUT = 0.95;
const QUERY_CANCELED = '57014';

/** Adds a parameter to the statement, and gives its placeholder. */
export type Bind = (value: unknown) => string;

/** The groups after the one with these keys, or from the first. */
export interface Stretch {
  after: readonly string[] | null;
  limit: number;
}

export interface Grouped<Figures> {
  keys: string[];
  figures: Figures;
}

const lanes = new WeakMap<Database, { running: number; waiting: (() => void)[] }>();

async function inTurn<Result>(db: Database, work: () => Promise<Result>): Promise<Result> {
  const lane = lanes.get(db) ?? { running: 0, waiting: [] };
  lanes.set(db, lane);
  if (lane.running < AT_ONCE) lane.running++;
  else await new Promise<void>((resolve) => lane.waiting.push(resolve));
  try {
    return await work();
  } finally {
    const next = lane.waiting.shift();
    if (next) next();
    else lane.running--;
  }
}

/** Runs a statement that may read a year, and stops it once nobody waits for it. */
export function scan<Row>(context: Context, write: (bind: Bind) => string): Promise<Row[]> {
  const values: unknown[] = [];
  const sql = write((value) => `$${values.push(value)}`);
  const deadline =
    performance.now() + context.settings.subgraphTimeoutSeconds * SECOND * SHARE_OF_TIMEOUT;
  const late = new Failure(504, messages.SUBGRAPH_TIMEOUT());
  return inTurn(context.db, async () => {
    const left = Math.floor(deadline - performance.now());
    if (left <= 0) throw late;
    try {
      return await context.db.transaction(async (db) => {
        await db.query(`SET LOCAL statement_timeout = ${left};
          SET LOCAL work_mem = '${SORT_MEMORY}'; SET LOCAL jit = off`);
        return db.query<Row[]>(sql, values);
      });
    } catch (error) {
      throw (error as { code?: string }).code === QUERY_CANCELED ? late : error;
    }
  });
}

/** The caller's own rows of the period that pass the filter. */
function conditionOf({ own, since, before, wanted }: Question, bind: Bind): string {
  return [
    `${own.column} = ${bind(own.value)}`,
    `listed_at >= ${bind(since)} AND listed_at < ${bind(before)}`,
    ...wanted.map(([dimension, keys]) => `${keySql(dimension)} = ANY(${bind(keys)}::text[])`),
  ].join(' AND ');
}

interface Aggregation {
  /** A query with every column that the dimensions read. */
  source: (bind: Bind) => string;
  /** What each row contributes. */
  columns: (bind: Bind) => string;
  /** A JSON object of aggregates over those columns. */
  figures: string;
}

export function aggregate<Figures>(
  context: Context,
  question: Question,
  { after, limit }: Stretch,
  { source, columns, figures }: Aggregation,
): Promise<Grouped<Figures>[]> {
  const keys = question.by.map((_, index) => `key${index}`).join(', ');
  const keyColumns = question.by.map((dimension, index) => `${keySql(dimension)} AS key${index},`);
  // OFFSET 0 keeps the planner from working a column out again for each aggregate that reads it.
  return scan(
    context,
    (bind) => `SELECT ARRAY[${keys}]::text[] AS keys, ${figures} AS figures
      FROM (
        SELECT ${keyColumns.join(' ')} ${columns(bind)}
        FROM (${source(bind)}) source WHERE ${conditionOf(question, bind)} OFFSET 0
      ) counted
      ${after ? `WHERE (${keys}) > (${after.map(bind).join(', ')})` : ''}
      ${keys && `GROUP BY ${keys} ORDER BY ${keys}`} LIMIT ${bind(limit)}`,
  );
}

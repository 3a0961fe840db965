import { audit } from '../access/audit.ts';
import type { Database } from '../database/database.ts';
import { appendEvents, type NewEvent } from '../events/feed.ts';
import { refuseBrokenText } from '../input.ts';
import { Refusal } from '../problems.ts';
import { allEnded } from '../repeat.ts';
import type { Context } from '../services.ts';
import { IdempotencyRecord, type Result } from './idempotency.ts';

/** The context inside a write. It has no `graph`: asking that here could exhaust the pool. */
export interface Transaction extends Omit<Context, 'graph'> {
  now: Date;
  publish(event: NewEvent): void;
}

export interface WriteContext extends Context {
  /**
   * Runs the change in one transaction with its audit entry, events and idempotency record.
   * The outcome holds ids and counts only; its `…Id`, `…Ids` and `…Code` values are audited.
   */
  write<Outcome extends object>(change: (tx: Transaction) => Promise<Outcome>): Promise<Outcome>;
}

function subjectsOf(outcome: object): string[] {
  return Object.entries(outcome)
    .flatMap(([name, value]: [string, unknown]) => (/(Ids?|Code)$/.test(name) ? value : []))
    .filter((value) => typeof value === 'string');
}

function outcomeOf<Outcome>(result: Result): Outcome {
  if ('problems' in result) throw new Refusal(result.problems);
  return result.outcome as Outcome;
}

async function apply(
  context: Context,
  action: string,
  change: (tx: Transaction) => Promise<object>,
  record?: IdempotencyRecord,
): Promise<Result> {
  const events: NewEvent[] = [];
  const now = context.clock.now();
  const outcome = await change({ ...context, now, publish: (event) => events.push(event) });
  await allEnded([
    audit(context, action, subjectsOf(outcome)),
    appendEvents(context.db, events, now),
    record?.remember(context.db, { outcome }),
  ]);
  return { outcome };
}

/** Runs a use case, which checks its input, asks the graph what it must, then calls `write`. */
export async function perform<Outcome extends object>(
  context: Context,
  action: string,
  input: { idempotencyKey?: string | null } & Record<string, unknown>,
  useCase: (context: WriteContext) => Promise<Outcome>,
  { remembersRefusal = true } = {},
): Promise<Outcome> {
  refuseBrokenText(input);
  const key = input.idempotencyKey;
  const record = key ? new IdempotencyRecord(context, key, { action, input }) : undefined;

  function settle(decide: (db: Database) => Promise<Result>): Promise<Result> {
    return context.db.transaction(async (db) => (await record?.recallInTurn(db)) ?? decide(db));
  }

  // A repeat must not meet the use case's checks: the first attempt may have changed their answer.
  const earlier = await record?.recall(context.db);
  if (earlier) return outcomeOf(earlier);
  try {
    return await useCase({
      ...context,
      write: async (change) =>
        outcomeOf(await settle((db) => apply({ ...context, db }, action, change, record))),
    });
  } catch (error) {
    if (record && remembersRefusal && error instanceof Refusal)
      return outcomeOf(await settle((db) => record.remember(db, error).then(() => error)));
    throw error;
  }
}

/** A write that has no input to check or repeat, such as a chore's. */
export function writeAs<Outcome extends object>(
  context: Context,
  action: string,
  change: (tx: Transaction) => Promise<Outcome>,
): Promise<Outcome> {
  return perform(context, action, {}, (writer) => writer.write(change));
}

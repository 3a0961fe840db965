// A page of groups costs a pass over the whole period, so one pass serves many pages. A cursor also
// holds its group's keys, from which any process can go on once the batch is gone.
import { createHash, randomUUID } from 'node:crypto';
import { z } from 'zod';
import { MINUTE } from '../../../platform/clock.ts';
import {
  connectionOf,
  pageSize,
  type Connection,
  type PageArguments,
} from '../../../platform/graph/paging.ts';
import { messages } from '../../../platform/messages.ts';
import { Failure } from '../../../platform/problems.ts';
import type { Context } from '../../../platform/services.ts';
import type { StatisticsGroup } from '../models.ts';
import type { Grouped, Stretch } from './aggregate.ts';
import { groupOf } from './dimensions.ts';
import type { Question } from './question.ts';

const BATCH_GROUPS = 10_000;
const KEPT_GROUPS = 5 * BATCH_GROUPS;
const KEPT_FOR = 5 * MINUTE;

interface Batch {
  id: string;
  /** Names the list and the question, which includes whose rows were counted. */
  digest: string;
  groups: Grouped<unknown>[];
  isLast: boolean;
  expiresAt: number;
}

export interface List<Figures, Node> {
  name: string;
  compute(context: Context, question: Question, stretch: Stretch): Promise<Grouped<Figures>[]>;
  nodeOf(group: StatisticsGroup, figures: Figures): Node;
}

const batches = new Map<string, Batch>();

function keep(batch: Batch, now: number): void {
  batches.set(batch.id, batch);
  let room = KEPT_GROUPS;
  for (const { id, groups, expiresAt } of [...batches.values()].reverse()) {
    room -= groups.length;
    if (room < 0 || expiresAt <= now) batches.delete(id);
  }
}

const key = z.string().refine((value) => !value.includes('\0'));
const cursorRules = z.tuple([z.string(), z.string(), z.int().positive(), z.array(key)]);
type Cursor = [digest: string, batchId: string, next: number, keys: string[]];

function readCursor(after: string, digest: string, { by }: Question): Cursor {
  try {
    const cursor = cursorRules.parse(JSON.parse(Buffer.from(after, 'base64url').toString()));
    if (cursor[0] === digest && cursor[3].length === by.length) return cursor;
  } catch {
    // Refused below, like a cursor of another list.
  }
  throw new Failure(400, messages.CURSOR_INVALID());
}

export async function pageOfGroups<Figures, Node>(
  context: Context,
  list: List<Figures, Node>,
  question: Question,
  { first, after }: PageArguments,
): Promise<Connection<Node>> {
  const size = pageSize(first);
  const now = context.clock.now().getTime();
  const digest = createHash('sha256')
    .update(JSON.stringify([list.name, question]))
    .digest('base64url');
  const [, batchId = '', next = 0, keys = null] =
    after == null ? [] : readCursor(after, digest, question);
  // The total is a list of one, with nothing after it.
  if (keys?.length === 0) return connectionOf<Node>([], String, false);

  let [batch, start] = [batches.get(batchId), next];
  const isUsedUp = batch && !batch.isLast && next >= batch.groups.length;
  if (batch?.digest !== digest || batch.expiresAt <= now || isUsedUp) {
    const groups = await list.compute(context, question, { after: keys, limit: BATCH_GROUPS + 1 });
    const isLast = groups.splice(BATCH_GROUPS).length === 0;
    [batch, start] = [{ id: randomUUID(), digest, groups, isLast, expiresAt: now + KEPT_FOR }, 0];
    if (groups.length > size) keep(batch, now);
  }

  const { id, groups, isLast } = batch;
  const cursors = new Map(
    groups.slice(start, start + size).map((each, index) => {
      const cursor: Cursor = [digest, id, start + index + 1, each.keys];
      const node = list.nodeOf(groupOf(question.by, each.keys), each.figures as Figures);
      return [node, Buffer.from(JSON.stringify(cursor)).toString('base64url')];
    }),
  );
  const hasNextPage = !isLast || start + size < groups.length;
  return connectionOf([...cursors.keys()], (node) => cursors.get(node) ?? '', hasNextPage);
}

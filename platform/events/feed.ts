import { DAY, plus } from '../clock.ts';
import type { Database } from '../database/database.ts';
import { prepared } from '../database/prepared.ts';
import { readTogether, together, type Together } from '../database/together.ts';
import { MAX_PAGE_SIZE } from '../graph/paging.ts';
import { messages } from '../messages.ts';
import { Failure } from '../problems.ts';
import type { Services } from '../services.ts';
import type { Place } from './cursor.ts';

/** Ids, a kind and an audience: never personal data. */
export interface NewEvent<Kind = string, Data = object> {
  feed: string;
  kind: Kind;
  data: Data;
  audience: string[];
}

export interface StoredEvent<Kind = string, Data = object> extends NewEvent<Kind, Data>, Place {
  occurredAt: Date;
}

export interface EventPage {
  events: StoredEvent[];
  hasMore: boolean;
  /** Where to go on from. It passes over events for others, so an idle reader never expires. */
  end: Place;
}

const COLUMNS = 'id, feed, position::float8, kind, data, audience, occurred_at AS "occurredAt"';
const HEAD = '(SELECT head FROM platform.feeds WHERE name = $1)';

export async function appendEvents(db: Database, events: NewEvent[], at: Date): Promise<void> {
  if (events.length === 0) return;
  // Feeds are locked in the order of insertion; one order for all writers rules out deadlock.
  const ordered = events.toSorted((a, b) => a.feed.localeCompare(b.feed));
  await db.query(
    prepared(`INSERT INTO platform.events (feed, kind, data, audience, occurred_at)
     SELECT *, $2 FROM jsonb_to_recordset($1) AS given (feed text, kind text, data jsonb, audience text[])`),
    [JSON.stringify(ordered), at],
  );
}

const readEdge = (direction: string): Together<{ feed: string }, Place[]> =>
  readTogether(
    { feed: 'text' },
    `SELECT id, feed, position::float8 FROM platform.events WHERE feed = given.feed AND position IS NOT NULL
     ORDER BY events.position ${direction} LIMIT 1`,
  );
const EDGES = { oldest: readEdge('ASC'), newest: readEdge('DESC') };

/** The oldest or the newest place that the feed keeps. */
export async function edgeOf(
  db: Database,
  feed: string,
  edge: 'oldest' | 'newest',
): Promise<Place> {
  const [place] = await EDGES[edge](db, { feed });
  if (!place) throw new Error(`There is no feed ${feed}`);
  return place;
}

/** The events after a place that are addressed to any of the keys; with null keys, all of them. */
export async function readAfter(
  db: Database,
  after: Place,
  keys: readonly string[] | null,
  limit: number,
): Promise<EventPage> {
  // One statement, and so one snapshot, gives the place itself, the events and the feed's head.
  const [anchor, ...rows] = await db.query<(StoredEvent & { addressed: boolean })[]>(
    prepared(`SELECT ${COLUMNS}, coalesce(audience && $3, true) AS addressed FROM platform.events
     WHERE feed = $1 AND position >= $2
       AND (position = $2 OR position = ${HEAD} OR coalesce(audience && $3, true))
     ORDER BY events.position LIMIT $4`),
    [after.feed, after.position, keys, limit + 2],
  );
  if (anchor?.id !== after.id) throw new Failure(410, messages.CURSOR_EXPIRED());
  const addressed = rows.filter((row) => row.addressed);
  const events = addressed.slice(0, limit);
  const hasMore = addressed.length > limit;
  return { events, hasMore, end: (hasMore ? events : rows).at(-1) ?? after };
}

const pageAfter = together<Place, Promise<EventPage>>((db, places) => {
  const pages = new Map<string, Promise<EventPage>>();
  const found = places.map((place) => {
    const page = pages.get(place.id) ?? readAfter(db, place, null, MAX_PAGE_SIZE);
    pages.set(place.id, page);
    return page;
  });
  return Promise.resolve(found);
});

/** The next events for anybody. A feed's followers wake together, and so share one reading. */
export async function readAllAfter(db: Database, after: Place): Promise<EventPage> {
  return await pageAfter(db, after);
}

// An event's subscribers all look it up at the same moment.
const loadEvent = together<string, StoredEvent | undefined>(async (db, ids) => {
  const events = await db.query<StoredEvent[]>(
    prepared(`SELECT ${COLUMNS} FROM platform.events WHERE id = ANY($1)`),
    [[...new Set(ids)]],
  );
  const byId = new Map(events.map((event) => [event.id, event]));
  return ids.map((id) => byId.get(id));
});

export async function readAt(
  db: Database,
  place: Place,
  keys: readonly string[],
): Promise<StoredEvent | null> {
  const event = await loadEvent(db, place.id);
  if (event?.feed !== place.feed || event.position !== place.position) return null;
  return event.audience.some((key) => keys.includes(key)) ? event : null;
}

/**
 * The newest of the expired events stays, for nobody, as the place from which all is kept.
 * So does every event that a reaction has yet to handle.
 */
export async function pruneFeeds({ db, clock, settings }: Services): Promise<void> {
  await db.query(
    `WITH floors AS (
       SELECT name, least(
         head,
         (SELECT position - 1 FROM platform.events WHERE feed = name AND occurred_at >= $1
          ORDER BY position LIMIT 1),
         (SELECT min(position) FROM platform.reactions WHERE feed = feeds.name)) AS floor
       FROM platform.feeds
     ), emptied AS (
       UPDATE platform.events SET audience = '{}', data = '{}' FROM floors
       WHERE feed = name AND position = floor AND audience <> '{}'
     )
     DELETE FROM platform.events USING floors WHERE feed = name AND position < floor`,
    [plus(clock.now(), -settings.feedRetentionDays * DAY)],
  );
}

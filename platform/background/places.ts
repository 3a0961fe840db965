// Where each reaction has got to. A feed's reactions wake together, and so share these statements.
import type { Database } from '../database/database.ts';
import { prepared } from '../database/prepared.ts';
import { together } from '../database/together.ts';
import type { Place } from '../events/cursor.ts';
import { readAfter, type EventPage } from '../events/feed.ts';

// Also the most that a crash makes a reaction handle again.
const BATCH = 20;

const loadPage = together<string, Promise<EventPage>>(async (db, names) => {
  const places = await db.query<(Place & { name: string })[]>(
    prepared(`SELECT name, feed, position::float8, event_id AS id
     FROM platform.reactions WHERE name = ANY($1)`),
    [names],
  );
  const pages = new Map<string, Promise<EventPage>>();
  return names.map((name) => {
    const place = places.find((each) => each.name === name);
    if (!place) return Promise.reject(new Error(`There is no reaction ${name}`));
    const page = pages.get(place.id) ?? readAfter(db, place, null, BATCH);
    pages.set(place.id, page);
    return page;
  });
});

/** The next events for the reaction of this name. One feed's failure is not another's. */
export async function readUnhandled(db: Database, name: string): Promise<EventPage> {
  return await loadPage(db, name);
}

export const keepPlace = together<Omit<Place, 'feed'> & { name: string }, void>(
  async (db, places) => {
    await db.query(
      prepared(`UPDATE platform.reactions SET position = given.position, event_id = given.id
       FROM jsonb_to_recordset($1) AS given (name text, position bigint, id uuid)
       WHERE reactions.name = given.name AND reactions.position < given.position`),
      [JSON.stringify(places)],
    );
    return places.map(() => undefined);
  },
);

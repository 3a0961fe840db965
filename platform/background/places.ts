import { setTimeout as pause } from 'node:timers/promises';
import type { Database } from '../database/database.ts';
import { prepared } from '../database/prepared.ts';
import type { Place } from '../events/cursor.ts';
import type { Log } from '../log.ts';
import { coalesce } from '../repeat.ts';

// A crash makes a reaction handle again what it handled in about this long.
const STORED_EVERY = 50;

const STORE = prepared(`UPDATE platform.reactions SET position = given.position, event_id = given.id
  FROM jsonb_to_recordset($1) AS given (name text, position bigint, id uuid)
  WHERE reactions.name = given.name AND reactions.position < given.position`);

/** Where each reaction has got to. The leading worker knows, and stores all in one statement. */
export class Places {
  private readonly known = new Map<string, Place>();
  private readonly unstored = new Map<string, Place>();

  constructor(
    private readonly db: Database,
    private readonly log: Log,
  ) {}

  async of(name: string): Promise<Place> {
    if (this.unstored.size > 0) this.storeSoon();
    const place = this.known.get(name) ?? (await this.load(name));
    this.known.set(name, place);
    return place;
  }

  move(name: string, { feed, position, id }: Place): void {
    const place = { feed, position, id };
    this.known.set(name, place);
    this.unstored.set(name, place);
    this.storeSoon();
  }

  /** For a place that the database no longer has: the stored one holds again. */
  forget(name: string): void {
    this.known.delete(name);
    this.unstored.delete(name);
  }

  async store(): Promise<void> {
    const moved = [...this.unstored];
    if (moved.length === 0) return;
    try {
      const places = moved.map(([name, place]) => ({ name, ...place }));
      await this.db.query(STORE, [JSON.stringify(places)]);
      for (const [name, place] of moved)
        if (this.unstored.get(name) === place) this.unstored.delete(name);
    } catch (error) {
      this.log.warn({ error }, 'cannot store how far events are handled');
    }
  }

  private readonly storeSoon = coalesce(async () => {
    await this.store();
    await pause(STORED_EVERY, undefined, { ref: false });
  });

  private async load(name: string): Promise<Place> {
    const [place] = await this.db.query<Place[]>(
      'SELECT feed, position::float8, event_id AS id FROM platform.reactions WHERE name = $1',
      [name],
    );
    if (!place) throw new Error(`There is no reaction ${name}`);
    return place;
  }
}

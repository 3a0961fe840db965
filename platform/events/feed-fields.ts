import type { Actor } from '../access/actor.ts';
import { connectionOf, pageSize, type Connection, type PageArguments } from '../graph/paging.ts';
import type { Context } from '../services.ts';
import { audienceKeysOf } from './audience.ts';
import { cursorOf, placeOf, type Place } from './cursor.ts';
import { edgeOf, readAfter, readAt, type StoredEvent } from './feed.ts';
import { follow } from './follow.ts';

/** A feed's forms in the graph, each filtered for the caller. An open feed may narrow `keys`. */
export class Feed<Event extends StoredEvent> {
  constructor(
    readonly name: string,
    private readonly keysOf: (actor: Actor) => string[] = audienceKeysOf,
  ) {}

  /** Take this before reading a list, and following from it leaves no gap. */
  async currentCursor({ db }: Context): Promise<string> {
    return cursorOf(await edgeOf(db, this.name, 'newest'));
  }

  async at({ db, actor }: Context, cursor: string): Promise<Event | null> {
    return (await readAt(db, placeOf(this.name, cursor), this.keysOf(actor))) as Event | null;
  }

  async poll(
    context: Context,
    { first, after }: PageArguments,
    keys = this.keysOf(context.actor),
  ): Promise<Connection<Event>> {
    const start = await this.startAt(context, after, 'oldest');
    const page = await readAfter(context.db, start, keys, pageSize(first));
    const connection = connectionOf(page.events as Event[], cursorOf, page.hasMore);
    return { ...connection, pageInfo: { ...connection.pageInfo, endCursor: cursorOf(page.end) } };
  }

  async subscribe(
    context: Context,
    after?: string | null,
    keys = this.keysOf(context.actor),
  ): Promise<AsyncIterable<Event>> {
    const start = await this.startAt(context, after, 'newest');
    return follow(context, start, keys) as AsyncIterable<Event>;
  }

  private async startAt(
    { db }: Context,
    after: string | null | undefined,
    otherwise: 'oldest' | 'newest',
  ): Promise<Place> {
    return after == null ? edgeOf(db, this.name, otherwise) : placeOf(this.name, after);
  }
}

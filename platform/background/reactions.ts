import { serviceActor } from '../access/actor.ts';
import { edgeOf, readAllAfter, type StoredEvent } from '../events/feed.ts';
import { Failure } from '../problems.ts';
import { coalesce } from '../repeat.ts';
import { actingAs, type Context, type Services } from '../services.ts';
import { Places } from './places.ts';

/**
 * Follows a feed from a place kept in the database, as the service actor. Every event is handled
 * in order and at least once: after a crash, or as the lead changes hands, it may be handled twice.
 */
export interface Reaction<Event extends StoredEvent = never> {
  /** Its place is stored under this name, so it must never change. */
  name: string;
  feed: string;
  /** For slow handlers: waiting events that have no audience in common are handled at once. */
  sideBySide?: boolean;
  handle(context: Context, event: Event): Promise<void>;
}

// More would take the database's connections from requests.
const SIDE_BY_SIDE = 4;

/** A new reaction starts from now. Call this before any write that it must not miss. */
export async function registerReactions(
  { db }: Services,
  reactions: readonly Reaction[],
): Promise<void> {
  for (const { name, feed } of reactions) {
    const { position, id } = await edgeOf(db, feed, 'newest');
    await db.query(
      'INSERT INTO platform.reactions VALUES ($1, $2, $3, $4) ON CONFLICT DO NOTHING',
      [name, feed, position, id],
    );
  }
}

/** Events about one thing always share some of their audience, and so keep their order. */
function turnsOf(events: readonly StoredEvent[], most: number): StoredEvent[][] {
  const turns: StoredEvent[][] = [];
  for (const event of events) {
    const turn = turns.at(-1);
    const isApart = ({ audience }: StoredEvent): boolean =>
      !audience.some((key) => event.audience.includes(key));
    if (turn && turn.length < most && turn.every(isApart)) turn.push(event);
    else turns.push([event]);
  }
  return turns;
}

async function tryToHandle(
  services: Services,
  reaction: Reaction,
  event: StoredEvent,
): Promise<boolean> {
  const context = actingAs(services, serviceActor);
  try {
    await reaction.handle(context, event as never);
    return true;
  } catch (error) {
    const { log, requestId } = context;
    log.error(
      { error, reaction: reaction.name, requestId },
      'an event was not handled; trying again',
    );
    return false;
  }
}

async function catchUp(
  services: Services,
  reaction: Reaction,
  places: Places,
  isStopped: () => boolean,
): Promise<void> {
  const { name } = reaction;
  for (let hasMore = true; hasMore;) {
    const page = await readAllAfter(services.db, await places.of(name)).catch((error: unknown) => {
      if (error instanceof Failure) places.forget(name);
      throw error;
    });
    for (const turn of turnsOf(page.events, reaction.sideBySide ? SIDE_BY_SIDE : 1)) {
      if (isStopped()) return;
      const handled = await Promise.all(
        turn.map((event) => tryToHandle(services, reaction, event)),
      );
      if (handled.includes(false)) return;
      places.move(name, turn.at(-1) as StoredEvent);
    }
    hasMore = page.hasMore;
  }
}

/** Returns a function that stops them, once the events in hand are done. */
export function startReactions(
  services: Services,
  reactions: readonly Reaction[],
): () => Promise<void> {
  let stopped = false;
  const places = new Places(services.db, services.log);
  const running = new Map<Reaction, Promise<void>>();
  const listening = reactions.map((reaction) => {
    const run = coalesce(async () => {
      if (stopped) return;
      const work = catchUp(services, reaction, places, () => stopped).catch((error: unknown) =>
        services.log.error({ error, reaction: reaction.name }, 'a feed was not read; trying again'),
      );
      running.set(reaction, work);
      await work;
    });
    run();
    return services.wakeups.on(`feed:${reaction.feed}`, run);
  });
  return async () => {
    stopped = true;
    for (const stopListening of listening) stopListening();
    await Promise.all(running.values());
    await places.store();
  };
}

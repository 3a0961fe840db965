import { serviceActor } from '../access/actor.ts';
import { forgetExpiredSessions } from '../access/sessions.ts';
import { pruneFeeds } from '../events/feed.ts';
import { actingAs, type Context, type Services } from '../services.ts';
import { forgetOldIdempotencyKeys } from '../writes/idempotency.ts';

/** Work that time alone makes due. It finds that work in the database, and is safe to run twice. */
export type Chore = (context: Context) => Promise<void>;

export const platformChores: Chore[] = [
  pruneFeeds,
  forgetExpiredSessions,
  forgetOldIdempotencyKeys,
];

export async function runChores(services: Services, chores: readonly Chore[]): Promise<void> {
  for (const chore of chores) {
    const context = actingAs(services, serviceActor);
    const { log, requestId } = context;
    await chore(context).catch((error: unknown) =>
      log.error({ error, chore: chore.name, requestId }, 'a chore failed; it will run again'),
    );
  }
}

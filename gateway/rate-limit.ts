import { LRUCache } from 'lru-cache';
import { RateLimiterPostgres } from 'rate-limiter-flexible';
import { MINUTE, SECOND } from '../platform/clock.ts';
import { Failure } from '../platform/problems.ts';
import type { Services } from '../platform/services.ts';
import { messages } from './messages.ts';

/** Counts one request against a caller's id, or an address, and throws when it has had its share. */
export type CountRequest = (key: string) => Promise<void>;

// A process settles with the database each time it has counted this part of a caller's share. So
// most callers never cost a round trip, and each further replica lets at most that part more in.
const BATCHES = 20;
// Several times the nation's crews and hospitals.
const CALLERS = 100_000;

/** One caller's minute. */
interface Tally {
  endsAt: number;
  /** By every replica, when this one last settled. */
  settled: number;
  unsettled: number;
  settling?: Promise<void>;
}

/** Replicas that give the same `scope` share their counts. */
export function rateLimit({ db, settings, log }: Services, scope: string): CountRequest {
  const perMinute = settings.requestsPerMinute;
  const batch = Math.ceil(perMinute / BATCHES);
  const tallies = new LRUCache<string, Tally>({ maxSize: CALLERS, sizeCalculation: () => 1 });
  const shared = new RateLimiterPostgres({
    storeClient: db.dataSource,
    storeType: 'typeorm',
    schemaName: 'platform',
    tableName: 'request_counts',
    tableCreated: true,
    clearExpiredByTimeout: false,
    keyPrefix: scope,
    points: perMinute,
    duration: MINUTE / SECOND,
  });

  function tallyOf(key: string): Tally {
    const known = tallies.get(key);
    if (known && known.endsAt > Date.now()) return known;
    const tally = { endsAt: Date.now() + MINUTE, settled: 0, unsettled: 0 };
    tallies.set(key, tally);
    return tally;
  }

  async function settle(key: string, tally: Tally): Promise<void> {
    const customDuration = Math.max(Math.ceil((tally.endsAt - Date.now()) / SECOND), 1);
    try {
      const total = await shared.penalty(key, tally.unsettled, { customDuration });
      tally.settled = total.consumedPoints;
      tally.endsAt = Date.now() + total.msBeforeNext;
    } catch (error) {
      log.warn({ error }, 'cannot share a count of requests; counting alone');
      tally.settled += tally.unsettled;
    }
    tally.unsettled = 0;
    tally.settling = undefined;
  }

  return async (key) => {
    const tally = tallyOf(key);
    while (tally.settling) await tally.settling;
    let count = tally.settled + tally.unsettled + 1;
    if (count <= perMinute && ++tally.unsettled >= batch) {
      await (tally.settling = settle(key, tally));
      count = tally.settled;
    }
    if (count <= perMinute) return;
    const seconds = Math.max(Math.ceil((tally.endsAt - Date.now()) / SECOND), 1);
    const headers = { 'retry-after': String(seconds) };
    throw new Failure(429, messages.RATE_LIMITED(perMinute, seconds), headers);
  };
}

export async function forgetEndedCounts({ db }: Services): Promise<void> {
  await db.query('DELETE FROM platform.request_counts WHERE expire < $1', [Date.now()]);
}

import { RateLimiterMemory, type RateLimiterRes } from 'rate-limiter-flexible';
import { SECOND } from '../platform/clock.ts';
import { Failure } from '../platform/problems.ts';
import { messages } from './messages.ts';

/** Counts one request against a caller's id, or an address, and throws when it has had its share. */
export type CountRequest = (key: string) => Promise<void>;

export function rateLimit(perMinute: number): CountRequest {
  const limiter = new RateLimiterMemory({ points: perMinute, duration: 60 });
  return async (key) => {
    await limiter.consume(key).catch(({ msBeforeNext }: RateLimiterRes) => {
      const seconds = Math.ceil(msBeforeNext / SECOND);
      const headers = { 'retry-after': String(seconds) };
      throw new Failure(429, messages.RATE_LIMITED(perMinute, seconds), headers);
    });
  };
}

import { HOUR, MINUTE } from '../../../platform/clock.ts';
import type { Availability } from '../schema.generated.ts';
import type { BedCount } from './tables.ts';

/** Wards count their beds at the morning and the evening handover. */
export const COUNT_LASTS = 12 * HOUR;

export type Damage = 'NONE' | 'NEEDS_SUPPORT' | 'CANNOT_RECEIVE' | 'NOT_REPORTED';
export type Count = Pick<BedCount, 'kind' | 'free' | 'reportedAt'>;

type Reported = { reportedAt: Date };

export function minutesOld({ reportedAt }: Reported, now: Date): number {
  return Math.max(0, Math.floor((now.getTime() - reportedAt.getTime()) / MINUTE));
}

export function isStale({ reportedAt }: Reported, now: Date): boolean {
  return now.getTime() - reportedAt.getTime() >= COUNT_LASTS;
}

/** A stale count proves nothing either way: neither that there is room, nor that there is none. */
export function roomIn(beds: readonly Count[], now: Date): 'FREE' | 'FULL' | 'STALE' | 'MISSING' {
  if (beds.length === 0) return 'MISSING';
  if (beds.some((count) => count.free > 0 && !isStale(count, now))) return 'FREE';
  return beds.some((count) => isStale(count, now)) ? 'STALE' : 'FULL';
}

interface State {
  beds: readonly Count[];
  diversions: readonly { department: string | null }[];
  damage: Damage;
}

export function availabilityOf({ beds, diversions, damage }: State, now: Date): Availability {
  if (damage === 'CANNOT_RECEIVE') return damage;
  if (diversions.some(({ department }) => !department)) return 'DIVERTING';
  const room = roomIn(beds, now);
  if (room === 'FREE') return diversions.length > 0 ? 'LIMITED' : 'AVAILABLE';
  return room === 'FULL' ? room : 'UNKNOWN';
}

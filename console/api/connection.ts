import { now } from './clock.ts';
import type { Source } from './parts.ts';
import { Store } from './store.ts';

const current = (): Store<Date | null> => new Store<Date | null>(null);

/** Since when the screen may have been missing each source's changes; null while it is current. */
export const lostSince: Record<Source, Store<Date | null>> = {
  hub: current(),
  heli: current(),
  guidance: current(),
  messaging: current(),
};

const behind = new Map<object, readonly Source[]>();

let lastHeard: Date | undefined;

/** A device that has slept finds out hours later, so a loss dates from the hub's last sign of life. */
export function noteHeard(): void {
  lastHeard = now();
}

/** Each feed and each live read says which sources it is behind. */
export function setBehind(who: object, sources: readonly Source[]): void {
  if (sources.length > 0) behind.set(who, sources);
  else behind.delete(who);
  const lost = new Set<string>([...behind.values()].flat());
  for (const [source, since] of Object.entries(lostSince))
    since.set(lost.has(source) ? (since.get() ?? lastHeard ?? now()) : null);
}

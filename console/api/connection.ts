import { now } from './clock.ts';
import { Store } from './store.ts';

/** Since when the screen may have been missing changes; null while it is current. */
export const lostSince = new Store<Date | null>(null);

const behind = new Set<object>();

let lastHeard: Date | undefined;

/** A device that has slept finds out hours later, so a loss dates from the hub's last sign of life. */
export function noteHeard(): void {
  lastHeard = now();
}

/** Each feed and each live read says whether it is behind. */
export function setBehind(who: object, isBehind: boolean): void {
  if (isBehind) behind.add(who);
  else behind.delete(who);
  lostSince.set(behind.size === 0 ? null : (lostSince.get() ?? lastHeard ?? now()));
}

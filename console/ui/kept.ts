// What a user has entered and the hub does not have yet. It outlives a reload, but not the tab.
import { seat } from '../api/seat.ts';

const PREFIX = 'kept ';
const OWN = `${PREFIX}${seat} `;

function erase(isErased: (key: string) => boolean): void {
  for (const key of Object.keys(sessionStorage))
    if (key.startsWith(PREFIX) && isErased(key)) sessionStorage.removeItem(key);
}

// A session that ran out could not erase its own.
erase((key) => !key.startsWith(OWN));

/** What was typed may hold a name, so none stays for the next person at the desk. */
export const eraseKept = (): void => erase(() => true);

/** Values of one kind, by a key. */
export class Kept<Value> {
  private readonly prefix: string;

  constructor(kind: string) {
    this.prefix = `${OWN}${kind} `;
  }

  get(key: string): Value | undefined {
    const stored = sessionStorage.getItem(this.prefix + key);
    return stored === null ? undefined : (JSON.parse(stored) as Value);
  }

  set(key: string, value: Value | undefined): void {
    if (value === undefined) sessionStorage.removeItem(this.prefix + key);
    else sessionStorage.setItem(this.prefix + key, JSON.stringify(value));
  }

  all(): Value[] {
    return Object.keys(sessionStorage)
      .filter((key) => key.startsWith(this.prefix))
      .flatMap((key) => this.get(key.slice(this.prefix.length)) ?? []);
  }
}

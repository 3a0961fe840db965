// The crew's holdings in IndexedDB, which all tabs share. A change shows at once, and is then
// applied to whatever is stored, so that one tab never overwrites another's.
import { createStore, del, delMany, entries, get, set, update } from 'idb-keyval';
import { now } from '../../api/clock.ts';
import { Store } from '../../api/store.ts';
import { HOUR } from '../../words/durations.ts';
import { NOTHING, type Holdings, type Step } from './holdings.ts';
import { aged, shotKeys } from './schedule.ts';
import { upgraded } from './upgrade.ts';

const crews = createStore('crew-holdings', 'crews');
const files = createStore('crew-files', 'files');
const tabs = new BroadcastChannel('crew-holdings');

export const holdings = new Store(NOTHING);
/** `failing`: the browser stores nothing, so the holdings last only as long as the page. */
export const storage = new Store<'opening' | 'working' | 'failing'>('opening');

let crewId = '';
let stored = NOTHING;
let saving = Promise.resolve();
const unsaved: Step[] = [];
const unsavedFiles = new Map<string, Blob>();

const after = (steps: Step[], before: Holdings): Holdings =>
  steps.reduce((value, step) => step(value), before);

async function apply(crew: string, steps: Step[]): Promise<Holdings> {
  let [before, result] = [NOTHING, NOTHING];
  await update<Holdings>(
    crew,
    (found) => (result = after(steps, (before = upgraded(found)))),
    crews,
  );
  const needed = shotKeys(result);
  await dropFiles(shotKeys(before).filter((key) => !needed.includes(key)));
  return result;
}

async function save(): Promise<void> {
  const steps = [...unsaved];
  try {
    stored = await apply(crewId, steps);
    unsaved.splice(0, steps.length);
    holdings.set(after(unsaved, stored));
    storage.set(unsavedFiles.size > 0 ? 'failing' : 'working');
    if (steps.length > 0) tabs.postMessage(null);
  } catch {
    storage.set('failing');
  }
}

const synchronise = (): Promise<void> => (saving = saving.then(save));

export function change(step: Step): Promise<void> {
  unsaved.push(step);
  holdings.set(step(holdings.get()));
  return synchronise();
}

export function openHoldings(crew: string): void {
  crewId = crew;
  tabs.onmessage = synchronise;
  void change(aged(now()));
}

export async function keepFile(key: string, blob: Blob): Promise<void> {
  await set(key, { blob, at: +now() }, files).catch(() => {
    unsavedFiles.set(key, blob);
    storage.set('failing');
  });
}

export async function fileOf(key: string): Promise<Blob | undefined> {
  return unsavedFiles.get(key) ?? (await get<{ blob: Blob }>(key, files))?.blob;
}

async function dropFiles(keys: string[]): Promise<void> {
  for (const key of keys) unsavedFiles.delete(key);
  // What cannot be deleted now is found by the next sweep.
  if (keys.length > 0) await delMany(keys, files).catch(() => undefined);
}

/** Erases what has been kept too long, also of crews that had this phone before. */
export async function sweep(): Promise<void> {
  const needed: string[] = [];
  for (const [crew] of await entries<string>(crews))
    needed.push(...shotKeys(await apply(crew, [aged(now())])));
  // A photo is stored a little before anything refers to it.
  const strays = (await entries<string, { at: number }>(files)).filter(
    ([key, { at }]) => !needed.includes(key) && at < +now() - HOUR,
  );
  await dropFiles(strays.map(([key]) => key));
}

export async function eraseHoldings(): Promise<void> {
  await change(() => NOTHING);
  await del(crewId, crews).catch(() => undefined);
}

// Sends the outbox. An entry leaves it only on the hub's answer and keeps its key until it has one,
// so tabs need no lock between them: the hub writes once, however many of them send.
import { now } from '../../api/clock.ts';
import { retryDelay } from '../../api/feeds.ts';
import { newKey } from '../../api/graph.ts';
import { problemOf } from '../../api/http.ts';
import { Store } from '../../api/store.ts';
import { SECOND } from '../../words/durations.ts';
import { deliver } from './deliver.ts';
import type { Entry, Write } from './entries.ts';
import { retried, written } from './holdings.ts';
import { refused } from './receipts.ts';
import { due } from './schedule.ts';
import { change, holdings } from './storage.ts';

/** A weak signal neither answers nor fails, so after this long a screen goes on without it. */
export const PATIENCE = 3 * SECOND;

/** The keys of the entries that were tried and got no answer. */
export const stalled = new Store<readonly string[]>([]);

/** Whether the hub answered. */
async function attempt(entry: Entry): Promise<boolean> {
  const problems = await deliver(entry).catch((thrown: unknown) => {
    const { mayPass, code, field, message } = problemOf(thrown);
    return mayPass ? null : [{ code, field, message }];
  });
  if (!problems) stalled.set([...new Set([...stalled.get(), entry.key])]);
  else if (problems.length > 0) void change(refused(entry, problems));
  return problems !== null;
}

function lane(carries: (entry: Entry) => boolean): () => void {
  let running = false;
  let stopped = false;
  let timer: number | undefined;
  async function run(): Promise<void> {
    if (running || stopped) return;
    running = true;
    clearTimeout(timer);
    // One patient's entries keep their order, and do not hold up another's.
    const unanswered = new Set<string>();
    const next = (): Entry | undefined =>
      due(holdings.get(), now()).find((entry) => carries(entry) && !unanswered.has(entry.patient));
    for (let entry = next(); entry && !stopped; entry = next())
      if (!(await attempt(entry))) unanswered.add(entry.patient);
    running = false;
    if (unanswered.size > 0) timer = setTimeout(wake, retryDelay());
  }
  const wake = (): void => void run();
  const unsubscribe = holdings.subscribe(wake);
  addEventListener('online', wake);
  wake();
  return () => {
    stopped = true;
    unsubscribe();
    removeEventListener('online', wake);
  };
}

/** Sends until it is stopped. Files go apart, so that a long clip delays no registration. */
export function startSending(): () => void {
  const stops = [lane(({ kind }) => kind === 'shot'), lane(({ kind }) => kind !== 'shot')];
  return () => stops.forEach((stop) => stop());
}

/** Writes now, or as soon as there is signal. Gives the entry's key. */
export function writeSoon(patient: string, write: Write): string {
  const key = newKey();
  void change(written({ kind: 'write', key, at: now().toISOString(), patient, ...write }));
  return key;
}

/** Puts a write in the place of one that the hub refused. */
export function rewrite({ key }: Entry, write: Write): void {
  void change(retried(key, write));
}

/** Waits for the hub to take an entry. Resolves with the entry if it is refused or has to wait. */
export function outcomeOf(key: string): Promise<Entry | undefined> {
  return new Promise((resolve) => {
    const find = (): Entry | undefined => holdings.get().outbox.find((each) => each.key === key);
    const timer = setTimeout(finish, PATIENCE);
    const stops = [holdings.subscribe(check), stalled.subscribe(check)];
    function finish(): void {
      clearTimeout(timer);
      for (const stop of stops) stop();
      resolve(find());
    }
    function check(): void {
      const entry = find();
      const isStuck = ({ key: other, patient, problems }: Entry): boolean =>
        patient === entry?.patient &&
        (stalled.get().includes(other) || (other === key && Boolean(problems)));
      if (!entry || holdings.get().outbox.some(isStuck)) finish();
    }
    check();
  });
}

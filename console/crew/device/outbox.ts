// Sends the outbox. An entry leaves it only on the hub's answer and always goes with the same key,
// so tabs need no lock between them: the hub writes once, however many of them send.
import { now } from '../../api/clock.ts';
import { retryDelay } from '../../api/feeds.ts';
import { CrewRegisterDocument } from '../../api/graph.generated.ts';
import { newKey, tell } from '../../api/graph.ts';
import { problemOf, request, type Problem } from '../../api/http.ts';
import { Store } from '../../api/store.ts';
import { refreshReads } from '../../api/use-read.ts';
import { MINUTE } from '../../words/durations.ts';
import { amended, due, queued, registered, removed, type Entry, type Write } from './holdings.ts';
import { change, fileOf, holdings } from './storage.ts';

// Enough for the largest clip on a weak signal.
const UPLOAD_WITHIN = 10 * MINUTE;
const FILE_LOST = { code: 'FILE_LOST', message: '端末から消えています。撮り直してください。' };
const OUT_OF_SIGHT = {
  code: 'OUT_OF_SIGHT',
  message: 'この登録はすでに届いて、対応が終わっています。「登録をやめる」で端末から消せます。',
};

/** The keys of the entries that were tried and got no answer. */
export const stalled = new Store<readonly string[]>([]);

/** Resolves with the hub's refusals, and throws if there is no answer. */
async function deliver(entry: Entry): Promise<readonly Problem[]> {
  const { key: idempotencyKey, patient: patientId } = entry;
  if (entry.kind === 'registration') {
    const answer = await tell(CrewRegisterDocument, { ...entry.input, idempotencyKey });
    if (!answer.patient) return answer.userErrors.length > 0 ? answer.userErrors : [OUT_OF_SIGHT];
    void change(registered(entry.key, answer.patient, now().toISOString()));
    return [];
  }
  if (entry.kind === 'write') {
    const input = { ...entry.input, patientId, idempotencyKey };
    return (await tell(entry.mutation, input)).userErrors;
  }
  const body = await fileOf(entry.key);
  if (!body) return [FILE_LOST];
  await request(`patients/${patientId}/attachments?document=${entry.shot.isDocument}`, {
    method: 'POST',
    headers: { 'idempotency-key': idempotencyKey },
    signal: AbortSignal.timeout(UPLOAD_WITHIN),
    body,
  });
  return [];
}

/** Whether the hub answered. */
async function attempt(entry: Entry): Promise<boolean> {
  const problems = await deliver(entry).catch((thrown: unknown) => {
    const { mayPass, code, field, message } = problemOf(thrown);
    return mayPass ? null : [{ code, field, message }];
  });
  if (!problems) {
    stalled.set([...new Set([...stalled.get(), entry.key])]);
    return false;
  }
  // Otherwise a time would vanish from its button until the next read.
  if (entry.kind === 'write') await refreshReads();
  const refused = amended(entry.key, (each) => ({ ...each, problems }));
  void change(problems.length > 0 ? refused : removed(entry.key));
  return true;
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

/** Writes now, or as soon as there is signal. */
export function writeSoon(patient: string, write: Write): void {
  void change(queued({ kind: 'write', key: newKey(), at: now().toISOString(), patient, ...write }));
}

// Hands one entry to the hub.
import { now } from '../../api/clock.ts';
import * as graph from '../../api/graph.generated.ts';
import { tell } from '../../api/graph.ts';
import { request, type Problem } from '../../api/http.ts';
import { refreshReads } from '../../api/use-read.ts';
import { MINUTE } from '../../words/durations.ts';
import * as entries from './entries.ts';
import { idOf } from './holdings.ts';
import { attempted, delivered, registered, type NewIds } from './receipts.ts';
import { attemptOf, attemptsOf } from './registration.ts';
import { change, fileOf, holdings } from './storage.ts';

type Problems = readonly Problem[];

// Enough for the largest clip on a weak signal.
const UPLOAD_WITHIN = 10 * MINUTE;
const FILE_LOST = { code: 'FILE_LOST', message: '端末から消えています。撮り直してください。' };
const ALREADY_THERE = {
  code: 'OUT_OF_SIGHT',
  message:
    'この登録はすでに届いていますが、この端末からは開けません。「傷病者」の一覧か消防本部で確かめてから、端末から消してください。',
};

/** The input with the hub's ids in place of the keys that stood for them. */
function resolved<Input extends object>(input: Input): Input {
  const pairs = Object.entries(input).map(([name, value]: [string, unknown]) => [
    name,
    name.endsWith('Id') && typeof value === 'string' ? idOf(holdings.get(), value) : value,
  ]);
  return Object.fromEntries(pairs) as Input;
}

async function register(entry: entries.Registration): Promise<Problems> {
  const { key } = entry;
  const latest = attemptOf(entry, holdings.get().outbox);
  const input = resolved(latest.input);
  // The patient whose incident this one was to share has been discarded.
  if (input.incidentId?.endsWith(entries.ownIncidentOf(''))) delete input.incidentId;
  await change(attempted(key, { ...latest, input }));
  const stored = entries.registrationOf(holdings.get().outbox, key);
  for (const attempt of stored ? attemptsOf(stored) : []) {
    const sent = { ...attempt.input, idempotencyKey: entries.idempotencyKeyOf(entry) };
    const { patient, userErrors } = await tell(graph.CrewRegisterDocument, sent);
    if (userErrors[0]?.code === 'IDEMPOTENCY_KEY_REUSED') continue;
    // The crew may have mended it while it was on its way, and then it is simply sent again.
    const isMended = attemptOf(entry, holdings.get().outbox).covers.join() !== latest.covers.join();
    if (userErrors.length > 0 && isMended) return [];
    if (!patient) return userErrors.length > 0 ? userErrors : [ALREADY_THERE];
    const ids = {
      [entries.ownIncidentOf(key)]: patient.incident?.id,
      [entries.firstVitalsOf(key)]: vitalsIdIn(patient.vitals, sent.vitals),
    };
    void change(registered(key, { ...patient, ids }, attempt.covers, now().toISOString()));
    return [];
  }
  return [ALREADY_THERE];
}

/** Of sets with one time, the hub lists the newest last. */
function vitalsIdIn(
  sets: readonly { id: string; measuredAt: string }[] = [],
  given?: graph.VitalsInput | null,
): string | undefined {
  const time = given?.measuredAt;
  return sets.findLast((set) => !time || Date.parse(set.measuredAt) === Date.parse(time))?.id;
}

async function send(write: entries.QueuedWrite): Promise<{ userErrors: Problems; ids?: NewIds }> {
  const { key, mutation } = write;
  const own = { patientId: write.patient, idempotencyKey: entries.idempotencyKeyOf(write) };
  if (mutation === 'enquiryLog') {
    const answer = await tell(graph.CrewEnquiryLogDocument, { ...write.input, ...own });
    return { ...answer, ids: { [key]: answer.enquiry?.id } };
  }
  if (mutation === 'vitalsRecord') {
    const answer = await tell(graph.CrewVitalsRecordDocument, { ...write.input, ...own });
    return { ...answer, ids: { [key]: vitalsIdIn(answer.patient?.vitals, write.input.vitals) } };
  }
  if (mutation === 'vitalsCorrect') {
    const input = resolved(write.input);
    const answer = await tell(graph.CrewVitalsCorrectDocument, { ...input, ...own });
    return {
      ...answer,
      ids: { [input.vitalsId]: vitalsIdIn(answer.patient?.vitals, input.vitals) },
    };
  }
  return tell(mutation, { ...resolved(write.input), ...own });
}

async function upload(entry: entries.QueuedShot): Promise<Problems> {
  const { key, patient, shot } = entry;
  const body = await fileOf(key);
  if (!body) return [FILE_LOST];
  await request(`patients/${patient}/attachments?document=${shot.isDocument}`, {
    method: 'POST',
    headers: { 'idempotency-key': entries.idempotencyKeyOf(entry) },
    signal: AbortSignal.timeout(UPLOAD_WITHIN),
    body,
  });
  return [];
}

/** Resolves with the hub's refusals, and throws if there is no answer. */
export async function deliver(entry: entries.Entry): Promise<Problems> {
  if (entry.kind === 'registration') return register(entry);
  const { userErrors, ids = {} } =
    entry.kind === 'write' ? await send(entry) : { userErrors: await upload(entry) };
  // Otherwise the entry would vanish from the screen until the next read.
  await refreshReads();
  if (userErrors.length === 0) void change(delivered(entry.key, ids, now().toISOString()));
  return userErrors;
}

// What a crew's device holds that the hub does not have yet, and each way in which that changes.
// Every step may meet holdings in which another tab has already taken it.
import type { MutationInputs, PatientRegisterInput } from '../../api/graph.generated.ts';
import type { Problem } from '../../api/http.ts';
import { HOUR } from '../../words/durations.ts';
import type { Named } from '../form/details.ts';
import { following, type Draft, type Scene, type Shot } from '../form/draft.ts';

export const DRAFT_HOURS = 12;
// The hub takes no time that is older.
const OUTBOX_HOURS = 48;
// By then the patient has been delivered by telephone, and would ring at hospitals for nothing.
const ASK_AFTER_HOURS = 2;

interface Queued {
  /** Its idempotency key. */
  key: string;
  at: string;
  /** The patient's id, or until they have one, their registration's key. */
  patient: string;
  /** Why the hub refused it. It then waits for the crew. */
  problems?: readonly Problem[];
}

type Deferrable = 'patientTimesRecord' | 'vitalsRecord' | 'enquiryLog' | 'patientDestinationRecord';
export type Write = {
  [M in Deferrable]: { mutation: M; input: Omit<MutationInputs[M], 'patientId'>; label: string };
}[Deferrable];

export type Registration = Queued & {
  kind: 'registration';
  draft: Draft;
  input: PatientRegisterInput;
};
export type Entry =
  Registration | (Queued & { kind: 'shot'; shot: Shot }) | (Queued & { kind: 'write' } & Write);

export interface Holdings {
  draft?: Draft;
  /** The dispatch as last heard of, for a form that is opened without signal. */
  dispatch?: { scene: Scene; at: string };
  /** A telephone call whose result has not been entered. */
  call?: { patient: string; hospital: Named; at: string };
  outbox: readonly Entry[];
  /** The numbers that registrations got. Nothing else of them is kept. */
  sent: readonly { key: string; id: string; number: string; at: string }[];
}
export type Step = (holdings: Holdings) => Holdings;

export const NOTHING: Holdings = { outbox: [], sent: [] };

const isOlder = ({ at }: { at: string }, hours: number, now: Date): boolean =>
  +now - Date.parse(at) > hours * HOUR;

export const isHeld = (entry: Entry, now: Date): boolean =>
  entry.kind === 'registration' && isOlder(entry, ASK_AFTER_HOURS, now);

/** What can be sent now: registrations first, and nothing of a patient who has no id yet. */
export function due({ outbox }: Holdings, now: Date): Entry[] {
  const registrations = outbox.filter(({ kind }) => kind === 'registration');
  const rest = outbox.filter(({ patient }) => !registrations.some(({ key }) => key === patient));
  return [...registrations, ...rest].filter((entry) => !entry.problems && !isHeld(entry, now));
}

export const queued =
  (...entries: Entry[]): Step =>
  (holdings) => {
    const added = entries
      .filter(({ key }) => !holdings.outbox.some((entry) => entry.key === key))
      .map((entry) => {
        const id = holdings.sent.find(({ key }) => key === entry.patient)?.id;
        return { ...entry, patient: id ?? entry.patient };
      });
    return { ...holdings, outbox: [...holdings.outbox, ...added] };
  };

export const amended =
  (key: string, amend: (entry: Entry) => Entry): Step =>
  (holdings) => ({
    ...holdings,
    outbox: holdings.outbox.map((entry) => (entry.key === key ? amend(entry) : entry)),
  });

/** Takes an entry out, and with a registration all that waits for it. */
export const removed =
  (key: string): Step =>
  (holdings) => ({
    ...holdings,
    outbox: holdings.outbox.filter((entry) => entry.key !== key && entry.patient !== key),
  });

/** Moves a draft to the outbox in one step, so that it is never in both places or in neither. */
export const submitted =
  (draft: Draft, input: PatientRegisterInput, at: string): Step =>
  (holdings) => {
    const { key, times } = draft;
    const rest = { ...holdings, draft: holdings.draft?.key === key ? undefined : holdings.draft };
    // The caller described one person, so the next form must not start from their age and sex.
    if (rest.dispatch && rest.dispatch.scene.id === draft.scene?.id) {
      const scene = { ...rest.dispatch.scene, estimatedAge: null, sex: null };
      rest.dispatch = { ...rest.dispatch, scene };
    }
    if (holdings.sent.some((each) => each.key === key)) return rest;
    const own = { at, patient: key };
    const entries: Entry[] = [
      { ...own, key, kind: 'registration', draft: { ...draft, times: {} }, input },
    ];
    if (Object.values(times).some(Boolean)) {
      const write = { mutation: 'patientTimesRecord', input: times, label: '時刻' } as const;
      entries.push({ ...own, key: `${key}-times`, kind: 'write', ...write });
    }
    return queued(...entries)(rest);
  };

export const shotEntries = (shots: readonly Shot[], patient: string, at: string): Entry[] =>
  shots.map((shot) => ({ kind: 'shot', key: shot.key, shot, patient, at }));

/**
 * Edits the draft, or begins it from `blank`. A photo that was still being prepared when its draft
 * was sent follows that patient and begins no other's. Nobody has reviewed it, so it goes as a document.
 */
export const edited =
  (blank: Draft, step: (draft: Draft) => Draft): Step =>
  (holdings) => {
    const { key, touchedAt } = blank;
    const { draft = blank, dispatch, outbox, sent } = holdings;
    if ([...outbox, ...sent].some((each) => each.key === key)) {
      const late = step(blank).shots.map((shot) => ({ ...shot, isDocument: true }));
      return queued(...shotEntries(late, key, touchedAt))(holdings);
    }
    const current = following(draft, dispatch?.scene, new Date(touchedAt));
    return { ...holdings, draft: { ...step(current), touchedAt } };
  };

/** The hub has the patient: their details leave the device, and their photos and times can follow. */
export const registered =
  (key: string, { id, number }: { id: string; number: string }, at: string): Step =>
  (holdings) => {
    const entry = holdings.outbox.find((each) => each.key === key);
    if (entry?.kind !== 'registration') return holdings;
    const waiting = holdings.outbox
      .filter((each) => each !== entry)
      .map((each) => (each.patient === key ? { ...each, patient: id } : each));
    return {
      ...holdings,
      outbox: [...waiting, ...shotEntries(entry.draft.shots, id, at)],
      sent: [...holdings.sent, { key, id, number, at }],
    };
  };

export const aged =
  (now: Date): Step =>
  ({ draft, dispatch, call, outbox, sent }) => ({
    draft: draft && !isOlder({ at: draft.touchedAt }, DRAFT_HOURS, now) ? draft : undefined,
    dispatch: dispatch && !isOlder(dispatch, ASK_AFTER_HOURS, now) ? dispatch : undefined,
    call: call && !isOlder(call, ASK_AFTER_HOURS, now) ? call : undefined,
    outbox: outbox.filter((entry) => !isOlder(entry, OUTBOX_HOURS, now)),
    sent: sent.filter((each) => !isOlder(each, DRAFT_HOURS, now)),
  });

export function shotKeys({ draft, outbox }: Holdings): string[] {
  const waiting = outbox.flatMap((entry) =>
    entry.kind === 'registration' ? entry.draft.shots : entry.kind === 'shot' ? [entry.shot] : [],
  );
  return [...(draft?.shots ?? []), ...waiting].map(({ key }) => key);
}

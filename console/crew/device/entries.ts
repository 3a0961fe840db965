// What waits in the outbox. A patient's entries are a log: a correction is one more entry, and only
// one that the hub has refused is ever rewritten, since any other may have arrived unanswered.
import type { MutationInputs, PatientRegisterInput } from '../../api/graph.generated.ts';
import type { Problem } from '../../api/http.ts';
import type { Details } from '../form/details.ts';
import type { Draft, Shot } from '../form/draft.ts';
import type { Scene } from '../form/scene.ts';

/** A hospital. One without an id is not in the hub's list. */
export interface Place {
  id?: string;
  name: string;
  phone?: string | null;
}

interface Queued {
  /** Its first idempotency key, and until the hub answers, the id of the vitals or call that it makes. */
  key: string;
  at: string;
  /** The patient's id, or until they have one, their registration's key. */
  patient: string;
  /** Why the hub refused it. It then waits for the crew. */
  problems?: readonly Problem[];
  /** How often the crew has sent it afresh after a refusal. */
  round?: number;
}

const PLACING = [
  'patientDestinationRecord',
  'patientRedirect',
  'patientCancel',
  'patientReopen',
] as const;

type Deferrable =
  | (typeof PLACING)[number]
  | 'patientTimesRecord'
  | 'patientUpdate'
  | 'patientMove'
  | 'vitalsRecord'
  | 'vitalsCorrect'
  | 'vitalsRetract'
  | 'enquiryLog'
  | 'enquiryUpdate'
  | 'enquiryDelete';

/** `hospital`, `changes` and `scene` are for the screen, which needs names where the hub takes ids. */
export type Write = {
  [M in Deferrable]: { mutation: M; input: Omit<MutationInputs[M], 'patientId'> };
}[Deferrable] & { label: string; hospital?: Place; changes?: Partial<Details>; scene?: Scene };

/** A registration as it was once sent, with the keys of the later entries that it took in. */
export interface Attempt {
  input: PatientRegisterInput;
  covers: string[];
}

export type Registration = Queued & {
  kind: 'registration';
  draft: Draft;
  input: PatientRegisterInput;
  attempts?: Attempt[];
  /** When the crew said that it should go although it is old. */
  releasedAt?: string;
};
export type QueuedShot = Queued & { kind: 'shot'; shot: Shot };
export type QueuedWrite = Queued & { kind: 'write' } & Write;
export type Entry = Registration | QueuedShot | QueuedWrite;

/** The hub repeats its refusal to the same key and input, so each round has a key of its own. */
export const idempotencyKeyOf = ({ key, round }: Entry): string =>
  round ? `${key}-round-${round}` : key;

/** What stands for the id of the vitals, and of the incident, that a registration makes. */
export const firstVitalsOf = (key: string): string => `${key}-vitals`;
export const ownIncidentOf = (key: string): string => `${key}-incident`;

export const isPlacing = ({ mutation }: Write): boolean =>
  PLACING.some((each) => each === mutation);

/** Whether it says where the patient is going, or when they got there. */
export const isOfCourse = (write: Write): boolean =>
  isPlacing(write) || write.mutation === 'patientTimesRecord';

/** The vitals, call or incident that an entry's input names. */
export function targetOf(entry: Entry): string | null | undefined {
  if (entry.kind === 'shot') return undefined;
  const input: { vitalsId?: string; enquiryId?: string; incidentId?: string | null } = {
    ...(entry.input as object),
  };
  return input.vitalsId ?? input.enquiryId ?? input.incidentId;
}

/** A patient's writes that the hub has not refused, in their order. */
export const writesOf = (outbox: readonly Entry[], patient: string): QueuedWrite[] =>
  outbox.flatMap((entry) =>
    entry.kind === 'write' && entry.patient === patient && !entry.problems ? [entry] : [],
  );

export const registrationOf = (outbox: readonly Entry[], key: string): Registration | undefined =>
  outbox.find((entry): entry is Registration => entry.kind === 'registration' && entry.key === key);

export const shotEntries = (shots: readonly Shot[], patient: string, at: string): Entry[] =>
  shots.map((shot) => ({ kind: 'shot', key: shot.key, shot, patient, at }));

export const placeInput = ({
  id,
  name,
}: Place): { hospitalId?: string; unlistedHospital?: string } =>
  id ? { hospitalId: id } : { unlistedHospital: name };

/** `turns`: the patient has a destination already, which this one replaces. */
export const destinationWrite = (
  { id, name, phone }: Place,
  decidedAt: string,
  turns: boolean,
): Write => ({
  mutation: turns ? 'patientRedirect' : 'patientDestinationRecord',
  input: { ...placeInput({ id, name }), decidedAt },
  hospital: { id, name, phone },
  label: `搬送先（${name}）の記録`,
});

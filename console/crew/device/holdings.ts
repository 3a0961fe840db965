// What a crew's device holds, and each way in which its outbox changes.
// Every step may meet holdings in which another tab has already taken it.
import type { TypedVitals } from '../../vitals/form.tsx';
import type { Details } from '../form/details.ts';
import type { Draft, Shot } from '../form/draft.ts';
import type { Scene } from '../form/scene.ts';
import { applied, unsentPatient } from '../patient/queued.ts';
import { outlineOf, type PatientView } from '../patient/view.ts';
import {
  registrationOf,
  targetOf,
  writesOf,
  type Entry,
  type Place,
  type QueuedWrite,
  type Write,
} from './entries.ts';
import { amendsRegistration } from './registration.ts';

/** What is being entered for a patient, and has not been handed to the outbox. */
export interface Unsaved {
  changes?: Partial<Details>;
  vitals?: TypedVitals;
  shots?: Shot[];
}

export interface ListedHospital {
  id: string;
  name: string;
  phone: string | null;
  nameKana?: string | null;
  isMember?: boolean | null;
}

export interface Holdings {
  draft?: Draft;
  /** The dispatch as last heard of, and since when, for a form that is opened without signal. */
  dispatch?: { scene: Scene; at: string; since?: string };
  /** A telephone call whose result has not been entered. */
  call?: { patient: string; hospital: Place; at: string; isUndialled?: boolean };
  outbox: readonly Entry[];
  /** The numbers that registrations got. */
  sent: readonly { key: string; id: string; number: string; at: string }[];
  /** The ids that the hub gave to vitals, calls and incidents that entries know by another. */
  ids: readonly { key: string; id: string; at: string }[];
  /** Patients whom the hub has, without identity or free text. */
  outlines: readonly { patient: PatientView; at: string }[];
  unsaved: readonly (Unsaved & { patient: string; at: string })[];
  /** The hospitals of the crew's areas, and those that this phone last called or went to. */
  areaHospitals: readonly ListedHospital[];
  recentHospitals: readonly ListedHospital[];
}
export type Step = (holdings: Holdings) => Holdings;

export const NOTHING: Holdings = {
  outbox: [],
  sent: [],
  ids: [],
  outlines: [],
  unsaved: [],
  areaHospitals: [],
  recentHospitals: [],
};

/** The hub's id for what the phone knew by a key, or the key itself until there is one. */
export function idOf(holdings: Holdings, key: string): string {
  const id = [...holdings.sent, ...holdings.ids].find((each) => each.key === key)?.id;
  // Corrected vitals get a new id each time.
  return id ? idOf(holdings, id) : key;
}

/** The patient as the phone alone knows them, with what waits in the outbox. */
export function heldPatient(
  holdings: Holdings,
  id: string,
  base: PatientView | undefined = holdings.outlines.find(({ patient }) => patient.id === id)
    ?.patient,
): PatientView | undefined {
  const registration = registrationOf(holdings.outbox, id);
  const first = registration ? unsentPatient(registration) : base;
  return (
    first &&
    writesOf(holdings.outbox, id).reduce(
      (view, write) => applied(view, write, (key) => idOf(holdings, key)),
      first,
    )
  );
}

export const heldPatients = (holdings: Holdings): PatientView[] =>
  [
    ...holdings.outlines.map(({ patient }) => patient.id),
    ...holdings.outbox.filter(({ kind }) => kind === 'registration').map(({ key }) => key),
  ].flatMap((id) => heldPatient(holdings, id) ?? []);

export const amended =
  (key: string, amend: (entry: Entry) => Entry): Step =>
  (holdings) => ({
    ...holdings,
    outbox: holdings.outbox.map((entry) => (entry.key === key ? amend(entry) : entry)),
  });

// These refusals may not hold later. They come from a use case, which the hub runs only if nothing
// was written under the key, so a new key cannot write twice. Any other may hide an earlier success.
const PASSING_REFUSALS = [
  'NOT_FOUND',
  'INVALID_TRANSITION',
  'IMPOSSIBLE_TIME',
  'TIMES_OUT_OF_ORDER',
  'NO_DESTINATION',
  'SAME_DESTINATION',
  'LIMIT_REACHED',
];

/** Sends a refused entry again, as it is or with `write` in its place. */
export const retried = (key: string, write?: Write): Step =>
  amended(key, (entry) => {
    const { at, patient, problems, round = 0 } = entry;
    const isAfresh = PASSING_REFUSALS.includes(problems?.[0]?.code ?? '');
    const sent: Entry = write ? { kind: 'write', key, at, patient, ...write } : entry;
    return { ...sent, problems: undefined, round: isAfresh ? round + 1 : entry.round };
  });

export const queued =
  (...entries: Entry[]): Step =>
  (holdings) => {
    const added = entries
      .filter(({ key }) => !holdings.outbox.some((entry) => entry.key === key))
      .map((entry) => ({ ...entry, patient: idOf(holdings, entry.patient) }));
    return { ...holdings, outbox: [...holdings.outbox, ...added] };
  };

const RECENT_HOSPITALS = 20;

/** Queues what the crew has entered for a patient. */
export const written =
  (write: QueuedWrite): Step =>
  (before) => {
    // It may be what a refused registration lacked.
    const again = amended(write.patient, (entry) => ({ ...entry, problems: undefined }));
    const holdings = queued(write)(amendsRegistration(write) ? again(before) : before);
    const { id, name = '', phone } = write.hospital ?? {};
    const others = holdings.recentHospitals.filter((each) => each.id !== id);
    const recent = id && phone ? [{ id, name, phone }, ...others] : holdings.recentHospitals;
    // The hub would free the crew now. Without signal the next patient must not join this dispatch.
    const there = heldPatients(holdings).filter(
      ({ scene }) => scene?.id === holdings.dispatch?.scene.id,
    );
    const isFreed =
      there.some((each) => each.id === idOf(holdings, write.patient)) &&
      there.every(({ closedAt }) => closedAt);
    return {
      ...holdings,
      recentHospitals: recent.slice(0, RECENT_HOSPITALS),
      dispatch: isFreed ? undefined : holdings.dispatch,
    };
  };

/** Gives an entry up, with all that belongs to it or corrects it. */
export const discarded =
  (key: string): Step =>
  (holdings) => ({
    ...holdings,
    outbox: holdings.outbox.filter(
      (entry) => ![entry.key, entry.patient, targetOf(entry)].includes(key),
    ),
    unsaved: holdings.unsaved.filter(({ patient }) => patient !== key),
  });

/** Keeps the outline of a patient as the hub has them, or with null forgets it. */
export const outlined =
  (id: string, patient: PatientView | null, at: string): Step =>
  (holdings) => {
    const others = holdings.outlines.filter((each) => each.patient.id !== id);
    return {
      ...holdings,
      outlines: patient ? [...others, { patient: outlineOf(patient), at }] : others,
    };
  };

export const unsavedOf = (holdings: Holdings, patient: string): Unsaved =>
  holdings.unsaved.find((each) => each.patient === idOf(holdings, patient)) ?? {};

export const typed =
  (key: string, at: string, step: (before: Unsaved) => Unsaved): Step =>
  (holdings) => {
    const patient = idOf(holdings, key);
    const before = unsavedOf(holdings, patient);
    const now = { ...before, ...step(before), patient, at };
    const others = holdings.unsaved.filter((each) => each.patient !== patient);
    const isEmpty = !now.changes && !now.vitals && !now.shots?.length;
    return { ...holdings, unsaved: isEmpty ? others : [...others, now] };
  };

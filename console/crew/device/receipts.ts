// What the phone notes as an entry goes to the hub, and when the hub has taken it.
import type { Problem } from '../../api/http.ts';
import type { PatientView } from '../patient/view.ts';
import { registrationOf, type Attempt, type Entry } from './entries.ts';
import { amended, heldPatient, idOf, outlined, type Holdings, type Step } from './holdings.ts';

/** Notes a form of the registration before it is sent, since its answer may be lost. */
export const attempted = (key: string, attempt: Attempt): Step =>
  amended(key, (entry) => {
    if (entry.kind !== 'registration') return entry;
    const same = JSON.stringify(attempt);
    const others = (entry.attempts ?? []).filter((each) => JSON.stringify(each) !== same);
    return { ...entry, attempts: [...others, attempt] };
  });

/** Another tab's late refusal of an earlier round says nothing about the present one. */
export const refused = ({ key, round }: Entry, problems: readonly Problem[]): Step =>
  amended(key, (entry) => (entry.round === round ? { ...entry, problems } : entry));

/** Ids that the hub gave, by what stood for each. */
export type NewIds = Record<string, string | undefined>;

const withIds = (holdings: Holdings, ids: NewIds, at: string): Holdings['ids'] => [
  ...holdings.ids,
  ...Object.entries(ids).flatMap(([key, id]) =>
    id && idOf(holdings, id) !== idOf(holdings, key) ? [{ key: idOf(holdings, key), id, at }] : [],
  ),
];

/** The hub has the patient: only their outline stays, and what the attempt did not cover can follow. */
export const registered =
  (
    key: string,
    { id, number, ids }: { id: string; number: string; ids: NewIds },
    covers: readonly string[],
    at: string,
  ): Step =>
  (holdings) => {
    if (!registrationOf(holdings.outbox, key)) return holdings;
    const isTaken = (entry: Entry): boolean => entry.key === key || covers.includes(entry.key);
    const taken = heldPatient({ ...holdings, outbox: holdings.outbox.filter(isTaken) }, key);
    const renamed = <Each extends { patient: string }>(each: Each): Each =>
      each.patient === key ? { ...each, patient: id } : each;
    return outlined(
      id,
      { ...(taken as PatientView), id, number },
      at,
    )({
      ...holdings,
      outbox: holdings.outbox.filter((entry) => !isTaken(entry)).map(renamed),
      unsaved: holdings.unsaved.map(renamed),
      call: holdings.call && renamed(holdings.call),
      sent: [...holdings.sent, { key, id, number, at }],
      ids: withIds(holdings, ids, at),
    });
  };

/** The hub has taken a write or a photo. The outline shows it even if the signal goes at once. */
export const delivered =
  (key: string, ids: NewIds, at: string): Step =>
  (holdings) => {
    const entry = holdings.outbox.find((each) => each.key === key);
    if (!entry) return holdings;
    const rest = {
      ...holdings,
      outbox: holdings.outbox.filter((each) => each !== entry),
      ids: withIds(holdings, ids, at),
    };
    const patient = heldPatient({ ...rest, outbox: [entry] }, entry.patient);
    return patient ? outlined(patient.id, patient, at)(rest) : rest;
  };

// What the hub should say of a case, kept by the test from what each person did.

export const MOMENTS = ['sceneArrivedAt', 'contactedAt', 'departedAt', 'arrivedAt', 'handedOverAt'];
export const UNDER_WAY = 'REQUESTED ACCEPTED OUTBOUND LANDED TREATING TRANSPORTING ARRIVED'.split(
  ' ',
);

export const newModel = () => ({ incidents: [], patients: [], missions: [] });

export const isFinished = ({ status, times, diagnosis }) =>
  status === 'CANCELLED' || Boolean(times.handedOverAt ?? diagnosis);

export const isSought = (patient) => patient.status === 'COORDINATING' && !isFinished(patient);

/** The patient leaves their hospital, whose arrival and findings do not follow them. */
export function turn(patient, status, destinationId = null) {
  if (patient.destinationId && !patient.times.handedOverAt) patient.times.arrivedAt = null;
  Object.assign(patient, { status, destinationId, diagnosis: null });
}

export function searchAgain(patient) {
  turn(patient, 'COORDINATING');
  Object.assign(patient.times, { arrivedAt: null, handedOverAt: null });
}

export const epochOf = (time) => (time ? Date.parse(time) : null);

/** The part of a patient's record that the model follows. */
export function courseOf({ status, destination, timeline, outcome }) {
  return {
    status,
    destinationId: destination?.id ?? null,
    times: Object.fromEntries(MOMENTS.map((name) => [name, epochOf(timeline[name])])),
    diagnosis: outcome?.diagnosis ?? null,
  };
}

/**
 * Something that a person does to one of the things that `among` lists. `act` changes both the hub
 * and the model. Each of the `choices` is a list of which it is given one value.
 */
export function action(name, { weight = 1, among = () => [{}], choices = {}, act }) {
  return { name, weight, among, choices, act };
}

// What crews and hospitals do with a patient.
import { MINUTE } from '../../platform/clock.ts';
import { action, isFinished, isSought, MOMENTS, searchAgain, turn } from './model.ts';

const MOST_PATIENTS = 3;
const EITHER = [0, 1];

const patients = (fits) => (model) => model.patients.filter(fits);
const isCarried = ({ status }) => status !== 'CANCELLED';
const hasDestination = ({ destinationId }) => destinationId !== null;
const crewOf = ({ crews }, { crew }) => crews[crew];
const hospitalOf = ({ hospitals }, { destinationId }) =>
  hospitals.find(({ id }) => id === destinationId);

/** The time after the last one that is known, so that each tap moves the transport on. */
const nextMoment = ({ times }) => MOMENTS[MOMENTS.findLastIndex((name) => times[name]) + 1];

let people = 0;

async function register(model, cast, { crew, incident, course = {}, late = {} }) {
  const person = { name: `架空 傷病者${++people}号`, complaint: `主訴${people}番` };
  const input = { identity: { name: person.name }, complaint: person.complaint, course };
  const registered = await cast.crews[crew].register(
    { ...input, incidentId: incident?.id },
    'id number incident { id }',
  );
  const incidentId = registered.incident.id;
  if (!incident) model.incidents.push({ id: incidentId, crews: [crew], calledAt: null });
  const times = Object.fromEntries(MOMENTS.map((name) => [name, null]));
  times.sceneArrivedAt =
    model.patients.find(
      (each) => each.incidentId === incidentId && each.crew === crew && each.times.sceneArrivedAt,
    )?.times.sceneArrivedAt ?? null;
  model.patients.push({
    ...person,
    ...{ id: registered.id, number: registered.number, incidentId, crew, pulses: [] },
    ...{ status: 'COORDINATING', destinationId: null, diagnosis: null, times, ...late },
  });
}

const hasRoom = (model) => model.patients.length < MOST_PATIENTS;

export const patientActions = [
  action('register on a dispatch', {
    weight: 5,
    among: (model) =>
      model.incidents
        .filter(() => hasRoom(model))
        .flatMap((incident) => incident.activeCrews.map((crew) => ({ incident, crew }))),
    act: (sent, model, cast) => register(model, cast, sent),
  }),
  action('register without one', {
    among: (model) => (hasRoom(model) && model.incidents.length > 0 ? EITHER : []),
    act: (crew, model, cast) => register(model, cast, { crew }),
  }),
  action('register after the handover', {
    among: (model) => (hasRoom(model) && model.patients.length > 0 ? EITHER : []),
    act(crew, model, cast) {
      const ago = MOMENTS.map((name, index) => [name, cast.hub.time - (50 - 10 * index) * MINUTE]);
      const hospitalId = cast.hospitals[crew].id;
      const sent = ago.map(([name, time]) => [name, new Date(time).toISOString()]);
      const times = Object.fromEntries(ago);
      return register(model, cast, {
        crew,
        course: { hospitalId, ...Object.fromEntries(sent) },
        late: { status: 'DESTINATION_RECORDED', destinationId: hospitalId, times },
      });
    },
  }),
  action('ring a hospital', {
    weight: 2,
    among: patients(isSought),
    choices: { hospital: EITHER, result: ['ACCEPTED', 'DECLINED', 'NO_ANSWER'] },
    async act(patient, _, cast, { hospital, result }) {
      const [startedAt, endedAt] = [cast.hub.at(-MINUTE), cast.hub.at()];
      const call = { hospitalId: cast.hospitals[hospital].id, result, startedAt, endedAt };
      await crewOf(cast, patient).change('enquiryLog', patient, call);
      patient.firstCallAt ??= Date.parse(startedAt);
    },
  }),
  action('confirm', {
    weight: 4,
    among: patients(({ status }) => status === 'COORDINATING' || status === 'DESTINATION_RECORDED'),
    choices: { hospital: EITHER },
    async act(patient, _, cast, { hospital }) {
      const taker = hospitalOf(cast, patient) ?? cast.hospitals[hospital];
      await taker.confirm(patient);
      Object.assign(patient, { status: 'CONFIRMED', destinationId: taker.id });
    },
  }),
  action('withdraw', {
    weight: 2,
    among: patients(({ status }) => status === 'CONFIRMED'),
    async act(patient, _, cast) {
      await hospitalOf(cast, patient).change('patientConfirmationWithdraw', patient);
      turn(patient, 'COORDINATING');
    },
  }),
  action('record the destination', {
    among: patients(({ status }) => status === 'COORDINATING'),
    choices: { hospital: EITHER },
    async act(patient, _, cast, { hospital }) {
      const hospitalId = cast.hospitals[hospital].id;
      await crewOf(cast, patient).change('patientDestinationRecord', patient, { hospitalId });
      turn(patient, 'DESTINATION_RECORDED', hospitalId);
    },
  }),
  action('redirect', {
    weight: 2,
    among: patients(hasDestination),
    async act(patient, _, cast) {
      const hospitalId = cast.hospitals.find(({ id }) => id !== patient.destinationId).id;
      await crewOf(cast, patient).change('patientRedirect', patient, { hospitalId });
      turn(patient, 'DESTINATION_RECORDED', hospitalId);
    },
  }),
  action('search again', {
    among: patients(hasDestination),
    async act(patient, _, cast) {
      await crewOf(cast, patient).change('patientRedirect', patient);
      searchAgain(patient);
    },
  }),
  action('tap the next time', {
    weight: 9,
    among: patients((patient) => isCarried(patient) && nextMoment(patient)),
    async act(patient, _, cast) {
      const moment = nextMoment(patient);
      await crewOf(cast, patient).change('patientTimesRecord', patient, {
        [moment]: cast.hub.at(),
      });
      patient.times[moment] = cast.hub.time;
    },
  }),
  action('undo the handover', {
    among: patients((patient) => isCarried(patient) && patient.times.handedOverAt),
    async act(patient, _, cast) {
      await crewOf(cast, patient).change('patientTimesRecord', patient, { handedOverAt: null });
      patient.times.handedOverAt = null;
    },
  }),
  action('measure on a spare phone', {
    among: patients((patient) => !isFinished(patient)),
    choices: { pulse: [48, 72, 130] },
    async act(patient, _, cast, { pulse }) {
      patient.spare ??= await cast.hub.device(crewOf(cast, patient));
      await patient.spare.change('vitalsRecord', patient, { vitals: { pulse } });
      patient.pulses.push(pulse);
    },
  }),
  action('correct the name', {
    among: patients(() => true),
    async act(patient, _, cast) {
      patient.name = `架空 傷病者${++people}号`;
      const identity = { name: patient.name };
      await crewOf(cast, patient).change('patientUpdate', patient, { identity });
    },
  }),
  action('move to another incident', {
    among: ({ patients: all, incidents }) =>
      all.flatMap((patient) =>
        incidents.filter(({ id }) => id !== patient.incidentId).map((to) => ({ patient, to })),
      ),
    async act({ patient, to }, _, { dispatcher }) {
      await dispatcher.change('patientMove', patient, { incidentId: to.id });
      patient.incidentId = to.id;
      patient.wasMoved = true;
    },
  }),
  action('cancel', {
    among: patients(isCarried),
    choices: { reason: ['REFUSED', 'DEAD_AT_SCENE', 'REGISTERED_IN_ERROR'] },
    async act(patient, _, cast, { reason }) {
      await crewOf(cast, patient).change('patientCancel', patient, { reason });
      turn(patient, 'CANCELLED');
    },
  }),
  action('reopen', {
    weight: 2,
    among: patients((patient) => !isCarried(patient)),
    async act(patient, _, cast) {
      await crewOf(cast, patient).change('patientReopen', patient);
      searchAgain(patient);
    },
  }),
  action('enter the outcome', {
    weight: 2,
    among: patients((patient) => hasDestination(patient) && patient.times.arrivedAt),
    async act(patient, _, cast) {
      patient.diagnosis = `傷病名${++people}番`;
      const outcome = { patientId: patient.id, diagnosis: patient.diagnosis };
      await hospitalOf(cast, patient).mutate('outcomeRecord', outcome);
    },
  }),
];

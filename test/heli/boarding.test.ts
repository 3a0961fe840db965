import { MINUTE } from '../../platform/clock.ts';
import { IDENTITY, useHub } from '../support/hub.ts';
import { act, heard, heliRegion, openIncident, progress, reach, read } from './support.ts';

const hub = useHub({ work: true });

async function requested(call = {}) {
  const region = await heliRegion(hub);
  const incidentId = await openIncident(region, call);
  const mission = await region.request({ incidentId });
  return {
    ...region,
    incidentId,
    mission,
    async register(input = {}) {
      const patient = await region.crew.register({ incidentId, ...input });
      await hub.settled();
      return patient;
    },
    async boarding() {
      await hub.settled();
      const selection = 'patients { id } patientCandidates { patientId }';
      const { patients, patientCandidates } = await read(region.dispatcher, mission, selection);
      return {
        aboard: patients.map(({ id }) => id),
        asked: patientCandidates.map(({ patientId }) => patientId),
      };
    },
  };
}

async function fly(region, steps = 'DEPART ARRIVE HAND_OVER') {
  const { desk, mission, hospital } = region;
  await reach(region, mission);
  await act(desk, 'missionHospitalChoose', mission, { hospitalId: hospital.id });
  await progress(desk, mission, steps);
}

test("the incident's only patient joins the mission, and its handover ends their case", async () => {
  const region = await requested();
  const { crew, hospital, hospitals, register } = region;
  const patient = await register();
  await fly(region);
  expect(await crew.patient(patient, 'transportMode closedAt destination { id }')).toEqual({
    transportMode: 'HELICOPTER',
    closedAt: '2027-01-05T10:00:00+09:00',
    destination: { id: hospital.id },
  });
  expect(await hospitals[1].patient(patient)).toBeNull();
});

test.each([false, true])(
  'a patient registered first joins at the request (drill: %s)',
  async (drill) => {
    const region = await heliRegion(hub);
    const incidentId = await openIncident(region, { drill });
    const { id } = await region.crew.register({ incidentId });
    expect(
      await region.request(
        { incidentId },
        'patients { id } presumedPatientId steps { step party }',
      ),
    ).toEqual({
      patients: [{ id }],
      presumedPatientId: id,
      steps: [
        { step: 'REQUEST', party: 'DEPARTMENT' },
        { step: 'ADD_PATIENT', party: null },
      ],
    });
  },
);

test("a drill's patient joins its mission, and nobody is told of a question", async () => {
  const { desk, register, boarding } = await requested({ drill: true });
  const [first, second] = [await register(), await register()];
  expect(await boarding()).toEqual({ aboard: [first.id], asked: [first.id, second.id] });
  expect(await heard(hub, desk)).toEqual([]);
});

test('a second registration asks the crew and the doctor about both patients', async () => {
  const { crew, desk, doctor, mission, register, boarding } = await requested();
  const [first, second] = [await register(), await register()];
  expect(await boarding()).toEqual({ aboard: [first.id], asked: [first.id, second.id] });
  for (const caller of [crew, doctor]) expect(await heard(hub, caller)).toContain('傷病者の確認');
  await act(crew, 'missionPatientAdd', mission, { patientId: second.id });
  expect(await boarding()).toEqual({ aboard: [first.id, second.id], asked: [first.id] });
  expect(
    await crew.refusals('missionPatientRuleOut', { missionId: mission.id, patientId: first.id }),
  ).toEqual(['PATIENT_ON_MISSION patientId']);
  await act(crew, 'missionPatientRemove', mission, { patientId: first.id });
  expect(await boarding()).toEqual({ aboard: [second.id], asked: [] });

  const third = await register();
  expect(await read(desk, mission, 'patientChoiceDue')).toEqual({ patientChoiceDue: true });
  await act(crew, 'missionPatientRuleOut', mission, { patientId: third.id });
  expect(await boarding()).toEqual({ aboard: [second.id], asked: [] });
});

test('in a mass-casualty incident the doctor chooses, from no more than tells patients apart', async () => {
  const { crew, desk, pilot, doctor, mission, register } = await requested({ massCasualty: true });
  const patient = await register({ estimatedAge: 40, sex: 'MALE', triage: 'RED' });
  const candidates = async (caller) =>
    (await read(caller, mission, 'patientCandidates { number age sex triage }')).patientCandidates;
  const add = (caller, { id }) =>
    caller.refusals('missionPatientAdd', { missionId: mission.id, patientId: id });
  expect([await candidates(doctor), await add(doctor, patient)]).toEqual([
    [],
    ['NOT_YOUR_STEP missionId'],
  ]);
  await act(desk, 'missionAccept', mission);
  expect([await candidates(doctor), await candidates(desk), await candidates(pilot)]).toEqual([
    [{ number: patient.number, age: 40, sex: 'MALE', triage: 'RED' }],
    [],
    [],
  ]);
  expect(await doctor.patient(patient)).toBeNull();
  expect(await add(doctor, await crew.register())).toEqual(['NOT_FOUND patientId']);
  expect(await add(doctor, patient)).toEqual([]);
  expect(await doctor.numbers()).toEqual([patient.number]);
});

test('a patient who was taken off does not join again, nor the next mission', async () => {
  const { crew, desk, mission, incidentId, request, register, boarding } = await requested();
  const patient = await register();
  await act(crew, 'missionPatientRemove', mission, { patientId: patient.id });
  await crew.change('patientTimesRecord', patient, { contactedAt: hub.at() });
  expect(await boarding()).toEqual({ aboard: [], asked: [] });
  await act(desk, 'missionDecline', mission, { reason: 'BUSY' });
  expect(await request({ incidentId }, 'patientCount patientChoiceDue')).toEqual({
    patientCount: 0,
    patientChoiceDue: true,
  });
});

test('a registration in error leaves the mission, and the true one takes its place', async () => {
  const { crew, doctor, mission, register, boarding } = await requested();
  const [wrong, right] = [await register({ identity: IDENTITY }), await register()];
  await crew.change('patientCancel', wrong, { reason: 'REGISTERED_IN_ERROR' });
  expect(await boarding()).toEqual({ aboard: [right.id], asked: [] });
  expect(await doctor.numbers()).toEqual([right.number]);
  expect(
    await crew.refusals('missionPatientAdd', { missionId: mission.id, patientId: wrong.id }),
  ).toEqual(['PATIENT_REGISTERED_IN_ERROR patientId']);
});

test("a moved patient leaves one incident's mission and joins the other's", async () => {
  const region = await requested();
  const { dispatcher, request, register, boarding } = region;
  const patient = await register();
  const incidentId = await openIncident(region);
  const other = await request({ incidentId });
  await dispatcher.change('patientMove', patient, { incidentId });
  expect(await boarding()).toEqual({ aboard: [], asked: [] });
  expect(await read(dispatcher, other, 'patient { id }')).toEqual({ patient: { id: patient.id } });
});

test('a patient whom a person chose stays with the doctor when they are moved', async () => {
  const region = await requested();
  const { crew, mission, register, boarding } = region;
  const patient = await register();
  await act(crew, 'missionPatientAdd', mission, { patientId: patient.id });
  await reach(region, mission);
  await crew.change('patientMove', patient);
  expect(await boarding()).toEqual({ aboard: [patient.id], asked: [] });
});

test('after the handover a registration joins only if it shows a patient from before the flight', async () => {
  const delayed = await requested();
  const contactedAt = hub.at(-MINUTE);
  await fly(delayed);
  const flown = await delayed.register({ course: { contactedAt } });
  expect(await delayed.crew.patient(flown, 'transportMode')).toEqual({
    transportMode: 'HELICOPTER',
  });

  const fresh = await requested();
  await fly(fresh);
  const waiting = await fresh.register();
  expect(await fresh.boarding()).toEqual({ aboard: [], asked: [waiting.id] });
  expect(await fresh.hospitals[1].numbers()).toEqual([waiting.number]);
  await act(fresh.crew, 'missionPatientAdd', fresh.mission, { patientId: waiting.id });
  expect(await fresh.hospitals[1].numbers()).toEqual([]);
});

test('a patient who is headed for another hospital is not turned to the one already chosen', async () => {
  const region = await requested();
  await fly(region, 'DEPART');
  const patient = await region.register({ course: { hospitalId: region.hospitals[1].id } });
  expect(await region.boarding()).toEqual({ aboard: [], asked: [patient.id] });
});

test('a patient of another incident who has been handed over is refused', async () => {
  const { plan, crew, dispatcher, departmentId, hospitals, mission, request } = await requested();
  const [base, sender] = hospitals;
  const patient = await crew.register({ course: { hospitalId: base.id, handedOverAt: hub.at() } });
  const wanted = { plan, departmentId, hospitalId: base.id };
  const transfer = await act(sender, 'missionTransferArrange', {}, wanted);
  for (const { id: missionId } of [mission, transfer, await request()])
    expect(
      await dispatcher.refusals('missionPatientAdd', { missionId, patientId: patient.id }),
    ).toEqual(['PATIENT_DOES_NOT_FIT patientId']);
  expect(await sender.patient(patient)).toBeNull();
});

test("a mission requested by telephone has its patient's incident only while it has the patient", async () => {
  const region = await heliRegion(hub);
  const { crew, dispatcher, desk, request } = region;
  const incidentId = await openIncident(region, { callText: '腹痛', calledAt: hub.at() });
  const patient = await crew.register({ incidentId });
  const mission = await request();
  const known = () => read(desk, mission, 'scene { callText } times { calledAt }');
  await act(dispatcher, 'missionPatientAdd', mission, { patientId: patient.id });
  expect((await known()).scene).toEqual({ callText: '腹痛' });
  await act(dispatcher, 'missionPatientRemove', mission, { patientId: patient.id });
  expect(await known()).toEqual({ scene: null, times: { calledAt: null } });
  await crew.change('patientCancel', patient);
  expect(
    (await dispatcher.patient(patient, 'incident { closedAt }')).incident.closedAt,
  ).not.toBeNull();
});

import { MINUTE } from '../../platform/clock.ts';
import { IDENTITY, useHub } from '../support/hub.ts';
import { act, heard, heliRegion, progress, reach, read } from './support.ts';

const hub = useHub({ work: true });

/** A mission whose doctor has chosen the base for its patient. */
async function bound() {
  const region = await heliRegion(hub);
  const { crew, doctor, hospital, request } = region;
  const patient = await crew.register({ identity: IDENTITY });
  const mission = await request({ patientId: patient.id });
  await reach(region, mission);
  await act(doctor, 'missionHospitalChoose', mission, { hospitalId: hospital.id });
  await hub.settled();
  return {
    ...region,
    patient,
    mission,
    record: (selection = 'status transportMode') => crew.patient(patient, selection),
    async minutes() {
      const selection = 'timeline { departedAt arrivedAt handedOverAt }';
      const { timeline } = await crew.patient(patient, selection);
      return Object.values(timeline).map((time) => time && (Date.parse(time) - hub.time) / MINUTE);
    },
    async expected() {
      await hub.settled();
      return (await read(hospital, mission, 'destination { status }')).destination.status;
    },
  };
}

test('a cancelled mission is no longer expected, and its unconfirmed patient returns to the boards', async () => {
  const { dispatcher, hospitals, mission, patient, record, expected } = await bound();
  expect([await expected(), await hospitals[1].numbers()]).toEqual(['EXPECTED', []]);
  await act(dispatcher, 'missionCancel', mission, { reason: 'ROAD_IS_QUICKER' });
  expect([await expected(), await hospitals[1].numbers()]).toEqual([
    'CALLED_OFF',
    [patient.number],
  ]);
  expect(await record()).toEqual({ status: 'COORDINATING', transportMode: 'AMBULANCE' });
  expect((await heard(hub, dispatcher)).at(-1)).toBe('要請キャンセル');
});

test('a hospital that has confirmed keeps the patient, who now comes by ambulance', async () => {
  const { crew, hospital, mission, patient, record } = await bound();
  await hospital.confirm(patient);
  await act(crew, 'missionCancel', mission, { reason: 'UNFIT_TO_FLY' });
  expect(await record()).toEqual({ status: 'CONFIRMED', transportMode: 'AMBULANCE' });
});

test('no hope of rescue ends the patient, and their hospital is told', async () => {
  const { crew, desk, hospital, mission, patient, record } = await bound();
  await hospital.confirm(patient);
  await act(crew, 'missionCancel', mission, { reason: 'BEYOND_HELP' });
  expect(await record('status cancelReason')).toEqual({
    status: 'CANCELLED',
    cancelReason: 'DEAD_AT_SCENE',
  });
  await hub.settled();
  const { notices } = await hospital.query('{ notices { nodes { kind } } }');
  expect(notices.nodes.map(({ kind }) => kind)).toEqual(
    expect.arrayContaining(['CANCELLED', 'HELI_STAND_DOWN']),
  );
  await crew.change('patientReopen', patient);
  await progress(desk, mission, 'RETURN');
  expect(await record('status')).toEqual({ status: 'COORDINATING' });
});

test('the crew is told what becomes of its patient when somebody else ends the flight', async () => {
  const { crew, desk, mission } = await bound();
  const latest = async () => {
    await hub.settled();
    const { notices } = await crew.query('{ notices { nodes { kind text } } }');
    return notices.nodes.find(({ kind }) => kind === 'HELI_STAND_DOWN').text;
  };
  await act(desk, 'missionAbort', mission, { reason: 'WEATHER' });
  expect(await latest()).toContain('搭乗医師が、搬送先と搬送方法を決め直します');
  await act(desk, 'missionCancel', mission, { reason: 'BEYOND_HELP' });
  expect(await latest()).toContain('傷病者の搬送も取り消しました');
});

test('no hope of rescue ends nobody whom the ambulance still takes, or who may be another', async () => {
  const continuing = await bound();
  await continuing.hospital.confirm(continuing.patient);
  const reason = 'BEYOND_HELP';
  await act(continuing.crew, 'missionCancel', continuing.mission, {
    reason,
    transportContinues: true,
  });
  expect(await continuing.record('status')).toEqual({ status: 'CONFIRMED' });

  const two = await bound();
  await act(two.crew, 'missionPatientAdd', two.mission, {
    patientId: (await two.crew.register()).id,
  });
  await act(two.crew, 'missionCancel', two.mission, { reason });
  expect(await two.hospitals[1].numbers()).toHaveLength(2);

  const { crew, hospital, request } = await heliRegion(hub);
  const unreached = await crew.register();
  await act(crew, 'missionCancel', await request({ patientId: unreached.id }), { reason });
  expect(await hospital.numbers()).toEqual([unreached.number]);
});

test("the crew's own destination outlives the mission", async () => {
  const region = await heliRegion(hub);
  const { crew, desk, hospital, request } = region;
  const patient = await crew.register({ course: { hospitalId: hospital.id } });
  const mission = await request({ patientId: patient.id });
  await reach(region, mission);
  await act(desk, 'missionHospitalChoose', mission, { hospitalId: hospital.id });
  await act(crew, 'missionCancel', mission);
  expect(await crew.patient(patient, 'status')).toEqual({ status: 'DESTINATION_RECORDED' });
});

test('an abort stays the last news, though the take-off is reported after it', async () => {
  const { dispatcher, desk, pilot, request } = await heliRegion(hub);
  const mission = await request();
  await act(desk, 'missionAccept', mission);
  await act(pilot, 'missionAbort', mission, { reason: 'WEATHER' });
  await progress(pilot, mission, 'TAKE_OFF');
  expect(await heard(hub, dispatcher)).toEqual(['出動決定', '飛行中止']);
});

test('the hospital is in doubt after an abort, a withdrawal, a redirect or a cancelled patient', async () => {
  const { crew, pilot, doctor, hospital, hospitals, mission, patient, expected } = await bound();
  const upsets = [
    () => act(pilot, 'missionAbort', mission, { reason: 'WEATHER' }),
    async () => {
      await hospital.confirm(patient);
      await hospital.change('patientConfirmationWithdraw', patient);
    },
    () => crew.change('patientRedirect', patient, { hospitalId: hospitals[1].id }),
  ];
  for (const upset of upsets) {
    await upset();
    expect(await expected()).toBe('IN_DOUBT');
    await act(doctor, 'missionHospitalChoose', mission, { hospitalId: hospital.id });
    expect(await expected()).toBe('EXPECTED');
  }
  await crew.change('patientCancel', patient, { reason: 'REFUSED' });
  expect(await expected()).toBe('IN_DOUBT');
  await progress(doctor, mission, 'RELEASE');
  expect(await expected()).toBe('CALLED_OFF');
});

test('a handover places a patient whose hospital had withdrawn, but not one whom the crew is placing', async () => {
  const withdrawn = await bound();
  await withdrawn.hospital.confirm(withdrawn.patient);
  await withdrawn.hospital.change('patientConfirmationWithdraw', withdrawn.patient);
  await progress(withdrawn.desk, withdrawn.mission, 'DEPART ARRIVE HAND_OVER');
  expect(await withdrawn.minutes()).toEqual([0, 0, 0]);

  const sought = await bound();
  await sought.crew.change('patientRedirect', sought.patient);
  await progress(sought.desk, sought.mission, 'DEPART ARRIVE HAND_OVER');
  expect(await sought.hospitals[1].numbers()).toEqual([sought.patient.number]);
});

test("the mission's times reach the record, with their corrections, and the crew's own stand", async () => {
  const { crew, desk, mission, patient, minutes } = await bound();
  const correct = async (name, ago) => {
    const { steps } = await read(desk, mission, 'steps { id step }');
    const stepId = steps.find(({ step }) => step === name).id;
    await act(desk, 'missionTimeCorrect', mission, { stepId, at: hub.at(-ago * MINUTE) });
  };
  for (const step of ['DEPART', 'ARRIVE']) {
    await hub.pass(10 * MINUTE);
    await progress(desk, mission, step);
  }
  expect(await minutes()).toEqual([-10, 0, null]);
  await hub.pass(10 * MINUTE);
  await progress(desk, mission, 'HAND_OVER');
  await crew.change('patientTimesRecord', patient, { departedAt: hub.at(-25 * MINUTE) });
  await correct('DEPART', 22);
  await correct('ARRIVE', 12);
  await correct('HAND_OVER', 3);
  expect(await minutes()).toEqual([-25, -12, -3]);
});

test('a patient who is taken off loses the destination, the times and the handover that it gave', async () => {
  const { crew, desk, hospital, hospitals, mission, patient, record, minutes } = await bound();
  await hospital.confirm(patient);
  await progress(desk, mission, 'DEPART ARRIVE HAND_OVER');
  await act(crew, 'missionPatientRemove', mission, { patientId: patient.id });
  expect(await record()).toEqual({ status: 'COORDINATING', transportMode: 'AMBULANCE' });
  expect(await minutes()).toEqual([null, null, null]);
  expect(await hospitals[1].numbers()).toEqual([patient.number]);
  expect(await hospital.patient(patient, 'identity { name }')).toEqual({ identity: null });
});

test('a remark can be added at any time, masked like the others', async () => {
  const { crew, desk, mission } = await bound();
  await act(crew, 'missionNoteAdd', mission, { note: `${IDENTITY.name}の家族が同乗` });
  expect((await read(desk, mission, 'steps { step party note }')).steps.at(-1)).toEqual({
    step: 'ADD_NOTE',
    party: 'CREW',
    note: '〇〇の家族が同乗',
  });
  expect(await desk.refusals('missionNoteAdd', { missionId: mission.id, note: ' ' })).toEqual([
    'REQUIRED note',
  ]);
});

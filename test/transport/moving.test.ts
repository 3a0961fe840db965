// What a patient takes from their incident, and how they move to another.
import { MINUTE } from '../../platform/clock.ts';
import { useHub } from '../support/hub.ts';

const hub = useHub();
const POSITION = { latitude: 34.71, longitude: 137.73 };
const PLACE = 'address position { latitude longitude }';

const open = async (dispatcher, input) =>
  (await dispatcher.mutate('incidentOpen', input, 'incident { id }')).incident.id;

async function stateOf(dispatcher, id) {
  const { incident } = await dispatcher.query(
    'query ($id: ID!) { incident(id: $id) { closedAt activeCrews { id } patients { nodes { id } } } }',
    { id },
  );
  const { closedAt, activeCrews, patients } = incident;
  return { isOpen: !closedAt, crews: activeCrews.length, patients: patients.nodes.length };
}

test('a crew’s later patient has its 現着 and place, and another crew’s has not its 現着', async () => {
  const { crew, dispatcher, departmentId, area } = await hub.region();
  const other = await hub.crew(departmentId, area);
  const incidentId = await open(dispatcher, { crewIds: [crew.id, other.id] });
  const first = await crew.register({ incidentId, address: '架空市一町1-2', position: POSITION });
  await crew.change('patientTimesRecord', first, { sceneArrivedAt: hub.at(-9 * MINUTE) });

  const selection = `${PLACE} timeline { sceneArrivedAt }`;
  expect(await crew.register({ incidentId }, selection)).toEqual({
    address: '架空市一町1-2',
    position: POSITION,
    timeline: { sceneArrivedAt: '2027-01-05T09:51:00+09:00' },
  });
  expect((await other.register({ incidentId }, selection)).timeline.sceneArrivedAt).toBeNull();
});

test('a name in the dispatcher’s address reaches a hospital only once it confirms', async () => {
  const { crew, dispatcher, hospital } = await hub.region();
  const address = '架空市一町1-2 山田太郎方';
  const incidentId = await open(dispatcher, { address, crewIds: [crew.id] });
  const patient = await crew.register({ incidentId, identity: { name: '山田 太郎' } });
  expect(await crew.patient(patient, 'address')).toEqual({ address });
  expect(await hospital.patient(patient, 'address')).toEqual({ address: '架空市一町1-2 〇〇方' });
  expect(await hospital.confirm(patient, 'address')).toEqual({ address });
});

test('a crew that carries nobody leaves the incident to the others, and the last closes it', async () => {
  const { crew, dispatcher, departmentId, area } = await hub.region();
  const other = await hub.crew(departmentId, area);
  const incidentId = await open(dispatcher, { crewIds: [crew.id, other.id] });
  const patient = await other.register({ incidentId });
  await crew.mutate('incidentLeave', { incidentId });

  expect(await crew.query('{ currentDispatch { incident { id } } }')).toEqual({
    currentDispatch: null,
  });
  expect(await other.refusals('incidentLeave', { incidentId })).toEqual([
    'PATIENTS_STILL_OPEN incidentId',
  ]);
  expect(await stateOf(dispatcher, incidentId)).toEqual({ isOpen: true, crews: 1, patients: 1 });
  await other.change('patientTimesRecord', patient, { handedOverAt: hub.at() });
  expect(await stateOf(dispatcher, incidentId)).toEqual({ isOpen: false, crews: 0, patients: 1 });
});

describe('a patient on the wrong incident', () => {
  const WRONG = {
    address: '架空市一町1-2',
    position: POSITION,
    patientAge: 76,
    patientSex: 'MALE',
  };

  test('takes the right call’s time, place, age and sex, and the wrong call waits on', async () => {
    const { crew, dispatcher, hospital } = await hub.region();
    const wrong = await open(dispatcher, { ...WRONG, crewIds: [crew.id], calledAt: hub.at() });
    const right = await open(dispatcher, {
      address: '架空市二町3-4',
      patientAge: 8,
      calledAt: hub.at(-12 * MINUTE),
      crewIds: [crew.id],
    });
    const patient = await crew.register({ incidentId: wrong, complaint: '発熱' });
    const cursor = await crew.cursor();
    await crew.change('patientMove', patient, { incidentId: right });

    expect(await hospital.eventsAfter(cursor)).toEqual([`MOVED ${patient.number}`]);
    expect(
      await hospital.patient(patient, `${PLACE} age sex complaint timeline { calledAt }`),
    ).toEqual({
      address: '架空市二町3-4',
      position: null,
      age: 8,
      sex: null,
      complaint: '発熱',
      timeline: { calledAt: '2027-01-05T09:48:00+09:00' },
    });
    expect(await stateOf(dispatcher, wrong)).toEqual({ isOpen: true, crews: 1, patients: 0 });
    expect(await stateOf(dispatcher, right)).toEqual({ isOpen: true, crews: 1, patients: 1 });
    expect(await crew.register({ incidentId: wrong }, 'age')).toEqual({ age: 76 });
  });

  test('keeps what the crew entered, and the incident made only for them closes', async () => {
    const { crew, dispatcher } = await hub.region();
    const entered = { address: '架空駅の改札', estimatedAge: 50, sex: 'FEMALE' };
    const patient = await crew.register(entered, 'id incident { id }');
    const incidentId = await open(dispatcher, WRONG);
    expect(
      await dispatcher.change('patientMove', patient, { incidentId }, `${PLACE} age sex`),
    ).toEqual({ address: '架空駅の改札', position: POSITION, age: 50, sex: 'FEMALE' });
    expect((await stateOf(dispatcher, patient.incident.id)).isOpen).toBe(false);
    expect(await stateOf(dispatcher, incidentId)).toEqual({ isOpen: true, crews: 1, patients: 1 });
  });

  test('can get an incident of their own, which is no dispatch', async () => {
    const { crew, dispatcher } = await hub.region();
    const wrong = await open(dispatcher, { ...WRONG, crewIds: [crew.id] });
    const patient = await crew.register({ incidentId: wrong });
    expect(
      await dispatcher.change('patientMove', patient, {}, 'address age incident { dispatchedAt }'),
    ).toEqual({ address: null, age: null, incident: { dispatchedAt: null } });
    const { currentDispatch } = await crew.query('{ currentDispatch { incident { id } } }');
    expect(currentDispatch.incident.id).toBe(wrong);
  });

  test('moves to no drill, and to no incident that the caller does not see', async () => {
    const [{ crew, dispatcher }, elsewhere] = [await hub.region(), await hub.region()];
    const patientId = (await crew.register()).id;
    const refusalsOf = async (mover, opener, input) =>
      mover.refusals('patientMove', { patientId, incidentId: await open(opener, input) });
    expect(await refusalsOf(dispatcher, dispatcher, { drill: true })).toEqual([
      'DRILL_MISMATCH incidentId',
    ]);
    expect(await refusalsOf(dispatcher, elsewhere.dispatcher, {})).toEqual([
      'NOT_FOUND incidentId',
    ]);
    expect(await refusalsOf(crew, dispatcher, {})).toEqual(['NOT_FOUND incidentId']);
  });
});

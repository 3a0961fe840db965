import { useHub } from '../support/hub.ts';
import { act, addAircraft, heliRegion, progress } from './support.ts';

const hub = useHub();

const refusalsFor = (organisationId) =>
  hub.admin.refusals('organisationArchive', { organisationId });

test('an operator is abolished only once its aircraft is home, and a department once its request is over', async () => {
  const { operatorId, departmentId, dispatcher, desk, request } = await heliRegion(hub);
  const mission = await request();
  for (const id of [operatorId, departmentId])
    expect(await refusalsFor(id)).toEqual(['MISSIONS_STILL_OPEN organisationId']);

  await act(desk, 'missionAccept', mission);
  await progress(desk, mission, 'TAKE_OFF');
  await act(dispatcher, 'missionCancel', mission);
  await hub.admin.mutate('organisationArchive', { organisationId: departmentId });
  expect(await refusalsFor(operatorId)).toEqual(['MISSIONS_STILL_OPEN organisationId']);
  await progress(desk, mission, 'RETURN');
  await hub.admin.mutate('organisationArchive', { organisationId: operatorId });
});

test("no request goes to an abolished operator's aircraft", async () => {
  const { operatorId, plan, dispatcher, request } = await heliRegion(hub);
  await hub.admin.mutate('organisationArchive', { organisationId: operatorId });
  expect(await dispatcher.query(`{ heliAircraft(plan: "${plan}") { id } }`)).toEqual({
    heliAircraft: [],
  });
  expect(await dispatcher.refusals('missionRequest', { plan })).toEqual(['NO_AIRCRAFT plan']);

  const successor = await addAircraft(hub, plan);
  expect(await request({}, 'aircraft { id }')).toEqual({ aircraft: { id: successor.aircraftId } });
});

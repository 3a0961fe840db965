import { readFileSync } from 'node:fs';
import { tottori } from '../../subgraphs/heli/plans/tottori/index.ts';

export const EXAMPLE_PLAN = readFileSync(
  new URL('../../examples/heli-plan.json', import.meta.url),
  'utf8',
);

let plans = 0;

export async function addAircraft(hub, plan) {
  const operatorId = await hub.organisation('HELI_OPERATOR', '31');
  const aircraftId = await hub.create('aircraft', {
    plan,
    operatorId,
    name: `Invented aircraft ${plan}`,
  });
  return { operatorId, aircraftId, desk: await hub.user('HELI_DESK', operatorId) };
}

/** Tottori's rules under a key of their own, with an aircraft, the western department and the base. */
export async function heliRegion(hub) {
  const plan = `copy-${++plans}`;
  await hub.admin.mutate('heliPlanPublish', {
    definition: JSON.stringify({ ...tottori, key: plan }),
  });
  const region = await hub.region({ hospitals: 2, prefecture: '31' });
  const aircraft = await addAircraft(hub, plan);
  const link = (entry, organisationId) =>
    hub.admin.mutate('heliPlanLink', { plan, entry, organisationId });
  await link('tottori-west', region.departmentId);
  await link('tottori-university', region.hospital.id);
  return {
    ...region,
    ...aircraft,
    plan,
    link,
    pilot: await hub.user('FLIGHT_CREW', aircraft.operatorId),
    doctor: await hub.user('FLIGHT_MEDIC', aircraft.operatorId),
    request: (input = {}, selection = 'id number') =>
      act(
        region.dispatcher,
        'missionRequest',
        {},
        { plan, municipalityCode: '31202', ...input },
        selection,
      ),
  };
}

export async function act(caller, name, { id }, input = {}, selection = 'id status') {
  return (await caller.mutate(name, { missionId: id, ...input }, `mission { ${selection} }`))
    .mission;
}

export async function progress(caller, mission, steps) {
  let last;
  for (const step of steps.split(' '))
    last = await act(caller, 'missionProgressRecord', mission, { step });
  return last;
}

export async function read(caller, { id }, selection) {
  return (await caller.query(`{ mission(id: "${id}") { ${selection} } }`)).mission;
}

export async function landingPoint(hub, input) {
  return (
    await hub.admin.mutate(
      'landingPointSave',
      { name: '架空の広場', ...input },
      'landingPoint { id }',
    )
  ).landingPoint.id;
}

export async function openIncident({ dispatcher, crew }, input = {}) {
  const call = { crewIds: [crew.id], ...input };
  return (await dispatcher.mutate('incidentOpen', call, 'incident { id }')).incident.id;
}

/** Accepts a mission, and takes it as far as the doctor's reaching the patient. */
export async function reach({ desk }, mission) {
  await act(desk, 'missionAccept', mission);
  await progress(desk, mission, 'TAKE_OFF LAND CONTACT');
}

/** The titles of the caller's own notices, oldest first. */
export async function heard(hub, caller) {
  await hub.settled();
  const { notices } = await caller.query('{ notices { nodes { text crew { id } } } }');
  return notices.nodes
    .filter(({ crew }) => !crew || crew.id === caller.id)
    .map(({ text }) => /【(?:ドクターヘリ ?)?(.+?)】/.exec(text)[1])
    .reverse();
}

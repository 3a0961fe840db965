import { subgraphs } from '../../../cli/parts.ts';
import { authenticate } from '../../../platform/access/sessions.ts';
import { LocalEndpoint } from '../../../platform/graph/endpoint.ts';
import { IDENTITY } from '../../support/hub.ts';
import { photo } from '../../support/media.ts';

export const KEEPERS = ['crew', 'sparePhone', 'dispatcher', 'staff', 'oa'];
export const ADDRESSED = ['hospitalA', 'hospitalB', 'askedHospital'];
export const BLIND = 'oaWithoutIdentity';

export const shows = (text) => (result) => JSON.stringify(result.data ?? null).includes(text);

/** One patient, with every kind of caller around them. */
export async function patientAmongCallers(hub) {
  const { crew, dispatcher, departmentId, area, hospitals } = await hub.region({ hospitals: 2 });
  const elsewhere = await hub.region({ hospitals: 2, prefecture: '31' });
  const heli = await hub.organisation('HELI_OPERATOR');
  const callers = {
    crew,
    sparePhone: await hub.device(crew),
    siblingCrew: await hub.crew(departmentId, area),
    dispatcher,
    staff: await hub.user('FIRE_DEPARTMENT', departmentId),
    oa: await hub.client('FIRE_DEPARTMENT', departmentId),
    oaWithoutIdentity: await hub.client('FIRE_DEPARTMENT', departmentId, ['patients:read']),
    oaWithoutPatients: await hub.client('FIRE_DEPARTMENT', departmentId, ['identity:read']),
    otherCrew: await hub.crew(elsewhere.departmentId, area),
    otherDispatcher: elsewhere.dispatcher,
    hospitalA: hospitals[0],
    hospitalB: hospitals[1],
    askedHospital: elsewhere.hospitals[0],
    farHospital: elsewhere.hospitals[1],
    emrA: await hub.client('EMR', hospitals[0].id),
    emrB: await hub.client('EMR', hospitals[1].id),
    heliDesk: await hub.user('HELI_DESK', heli),
    pilot: await hub.user('FLIGHT_CREW', heli),
    flightDoctor: await hub.user('FLIGHT_MEDIC', heli),
    otherFlightDoctor: await hub.user('FLIGHT_MEDIC', await hub.organisation('HELI_OPERATOR')),
    prefecture: await hub.user('PREFECTURE', await hub.organisation('PREFECTURE')),
    reviewer: await hub.user('REVIEWER', await hub.organisation('MEDICAL_CONTROL_COUNCIL')),
    admin: await hub.user('ADMIN'),
  };
  const endpoints = Object.fromEntries(
    subgraphs.map((subgraph) => [subgraph.name, new LocalEndpoint(subgraph, hub.services)]),
  );
  const start = await crew.cursor();
  const input = {
    identity: IDENTITY,
    complaint: '胸痛',
    askedHospitalIds: [callers.askedHospital.id],
  };
  const patient = await crew.register(input, 'id number incident { id }');
  const eventCursor = await crew.cursor();
  const [picture, document] = [
    await crew.upload(patient, await photo()),
    await crew.upload(patient, await photo(), '?document=true'),
  ];
  await callers.hospitalB.answer(patient, 'DECLINE');
  await hub.settled();

  /** Asks a subgraph about a reference directly, as a router would. */
  async function entity(caller, subgraph, __typename, key, selection) {
    const actor = await authenticate(hub.services, caller.token);
    const query = `query ($r: [_Any!]!) { _entities(representations: $r) { ... on ${__typename} { ${selection} } } }`;
    const variables = { r: [{ __typename, ...key }] };
    return endpoints[subgraph].execute(
      { actor, language: 'en', requestId: 'test' },
      { query, variables },
    );
  }

  async function whoGetsThrough(route) {
    const names = Object.keys(callers);
    const [first, ...others] = Object.values(callers);
    // Requests that come before the first is answered would each be planned anew.
    const results = [await route(first), ...(await Promise.all(others.map(route)))];
    return names.filter((_, index) => results[index]).sort();
  }

  return { callers, heli, patient, picture, document, start, eventCursor, entity, whoGetsThrough };
}

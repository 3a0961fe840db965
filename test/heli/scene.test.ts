import { DAY, MINUTE } from '../../platform/clock.ts';
import { dump } from '../support/database.ts';
import { IDENTITY, useHub } from '../support/hub.ts';
import { act, heard, heliRegion, openIncident, progress, reach, read } from './support.ts';

const hub = useHub({ work: true });

async function requested(call, input = {}) {
  const region = await heliRegion(hub);
  const incidentId = await openIncident(region, call);
  const mission = await region.request({ incidentId, municipalityCode: null, ...input });
  return {
    ...region,
    incidentId,
    mission,
    async correct(changes) {
      await region.dispatcher.mutate('incidentUpdate', { incidentId, ...changes });
      await hub.settled();
    },
    async place() {
      const found = await read(region.desk, mission, 'municipalityCode warnings { code }');
      return [found.municipalityCode, ...found.warnings.map(({ code }) => code)];
    },
    async isClosed() {
      await hub.settled();
      const { incident } = await region.dispatcher.query(
        `{ incident(id: "${incidentId}") { closedAt } }`,
      );
      return incident.closedAt !== null;
    },
  };
}

test("the municipality is the one that the address names, and follows the incident's corrections", async () => {
  const { desk, mission, correct, place } = await requested({ address: '鳥取県米子市架空町1' });
  expect(await place()).toEqual(['31202']);
  await correct({ address: '松江市架空町2', calledAt: hub.at(-5 * MINUTE) });
  expect(await place()).toEqual(['32201', 'OTHER_CRITERIA']);
  expect(await read(desk, mission, 'scene { address } times { calledAt }')).toEqual({
    scene: { address: '松江市架空町2' },
    times: { calledAt: '2027-01-05T09:55:00+09:00' },
  });
  expect(await heard(hub, desk)).toEqual(['出動要請', '現場の訂正']);
});

test('an address names an imported municipality that no plan covers', async () => {
  const ring = [
    [137, 34],
    [137.1, 34],
    [137.1, 34.1],
    [137, 34],
  ];
  const geometry = JSON.stringify({ type: 'Polygon', coordinates: [ring] });
  await hub.admin.mutate('boundariesImport', {
    records: [{ row: 1, code: '22211', name: '磐田市', geometry }],
  });
  const { place } = await requested({ address: '磐田市架空1' });
  expect(await place()).toEqual(['22211', 'OUTSIDE_RANGE', 'OTHER_CRITERIA']);
});

test('a corrected municipality brings its own cut-off, and stands until the incident names another', async () => {
  // In January the last request is at 15:10 for 米子市, and at 14:30 for 岩美町.
  const at = '2027-01-04T15:00:00+09:00';
  const { desk, pilot, mission, correct, place } = await requested({ address: '架空の峠' }, { at });
  const to = (caller, municipalityCode) =>
    caller.refusals('missionMunicipalityCorrect', { missionId: mission.id, municipalityCode });
  expect(await place()).toEqual([null, 'PLACE_UNKNOWN']);
  expect(await to(pilot, '31302')).toEqual(['NOT_YOUR_STEP missionId']);
  expect(await to(desk, '岩美町')).toEqual(['INVALID_VALUE municipalityCode']);
  await to(desk, '31302');
  await correct({ callText: '転落', address: '架空の峠の東' });
  expect(await place()).toEqual(['31302', 'OUTSIDE_HOURS']);
  await correct({ address: '米子市の峠' });
  expect(await place()).toEqual(['31202']);
});

test('an incident stays open until its mission has handed the patient over', async () => {
  const region = await requested({});
  const { crew, desk, hospital, mission, incidentId, isClosed } = region;
  const patient = await crew.register({ incidentId });
  await hub.settled();
  await reach(region, mission);
  await crew.change('patientTimesRecord', patient, { handedOverAt: hub.at() });
  await act(desk, 'missionHospitalChoose', mission, { hospitalId: hospital.id });
  await progress(desk, mission, 'DEPART ARRIVE');
  expect(await isClosed()).toBe(false);
  expect(await hospital.patient(patient, 'transportMode')).toEqual({ transportMode: 'HELICOPTER' });
  await progress(desk, mission, 'HAND_OVER');
  expect(await isClosed()).toBe(true);
  expect(await heard(hub, desk)).not.toContain('救急事案の終了');
});

test('the desk is told when somebody closes the incident of a mission under way', async () => {
  const { dispatcher, desk, mission, incidentId } = await requested({});
  await act(desk, 'missionAccept', mission);
  await dispatcher.mutate('incidentClose', { incidentId });
  expect(await heard(hub, desk)).toEqual(['出動要請', '救急事案の終了']);
  expect(await read(desk, mission, 'status incidentClosedAt')).toEqual({
    status: 'ACCEPTED',
    incidentClosedAt: '2027-01-05T10:00:00+09:00',
  });
});

test("the pilot reads the name of a town that is also its patient's", async () => {
  const { crew, pilot, mission, incidentId, correct } = await requested({});
  await crew.register({ incidentId, identity: { name: '中村 太郎' } });
  for (const [address, shown] of [
    ['米子市中村町3-4 中村方', '米子市中村町3-4 〇〇方'],
    ['米子市中村町 中村太郎宅', '米子市中村町 〇〇宅'],
    ['米子市中村太郎宅 3-4', '米子市〇〇宅 3-4'],
    ['中村太郎 3-4 自宅', '〇〇 3-4 自宅'],
  ]) {
    await correct({ address });
    expect(await read(pilot, mission, 'scene { address }')).toEqual({ scene: { address: shown } });
  }
});

test('only the operator reads the call, without names, and the mission keeps no copy of it', async () => {
  const region = await requested({
    callText: `${IDENTITY.name}が秘密の屋根から転落`,
    address: `米子市秘密1 ${IDENTITY.name}宅`,
  });
  const { crew, desk, hospital, mission, incidentId, operatorId, correct } = region;
  await hub.create('phoneNumber', { organisationId: operatorId, number: '090-0000-0001' });
  await crew.register({ incidentId, identity: IDENTITY });
  await correct({ address: `米子市秘密2 ${IDENTITY.name}宅` });
  const scene = async (caller) => (await read(caller, mission, 'scene { address callText }')).scene;
  expect(await scene(desk)).toEqual({
    address: '米子市秘密2 〇〇宅',
    callText: '〇〇が秘密の屋根から転落',
  });
  await reach(region, mission);
  await act(desk, 'missionHospitalChoose', mission, { hospitalId: hospital.id });
  expect(await scene(hospital)).toBeNull();
  await hub.settled();
  const sent = await desk.query('{ notices { nodes { text } } smsOutbox { nodes { text } } }');
  expect(JSON.stringify(sent)).toContain('現場の訂正');
  expect(JSON.stringify(sent)).not.toContain('秘密');
  await hub.pass(2 * DAY);
  expect(await scene(desk)).toBeNull();
  await hub.pass(90 * DAY);
  expect(await dump(hub.databaseUrl)).not.toContain('秘密');
});

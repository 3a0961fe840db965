import { serviceActor } from '../../platform/access/actor.ts';
import { HOUR, MINUTE } from '../../platform/clock.ts';
import { actingAs } from '../../platform/services.ts';
import { loadDamage } from '../../subgraphs/hospitals/disaster/damage.ts';
import { useHub } from '../support/hub.ts';
import { reporting } from './reporting.ts';

const hub = useHub();
const { prefecture, urgent, detailed, status, support, damage } = reporting(hub);

test('any flag means that support is needed, a hospital may ask with none, and silence is not fine', async () => {
  const { hospital, crew } = await prefecture();
  const query = 'query ($id: ID!) { hospital(id: $id) { disasterStatus { support } } }';
  expect(await crew.query(query, { id: hospital.id })).toEqual({
    hospital: { disasterStatus: { support: 'NOT_REPORTED' } },
  });
  for (const [report, expected] of [
    [{ noWater: true, supportNeeded: false }, 'NEEDED'],
    [{ noWater: false }, 'NOT_NEEDED'],
    [{ supportNeeded: true }, 'NEEDED'],
  ])
    expect((await urgent(hospital, report)).support).toBe(expected);
  expect(await status(crew, hospital, 'urgent { noWater }')).toEqual({ urgent: { noWater: null } });
});

test('a detailed report alone is a report, unless it is only text', async () => {
  const { hospital } = await prefecture();
  expect((await detailed(hospital, { note: '建物が傾いている' })).support).toBe('NOT_REPORTED');
  expect((await detailed(hospital, { workingBeds: 80 })).support).toBe('NOT_NEEDED');
  expect((await detailed(hospital, { wardCollapse: false })).support).toBe('NOT_NEEDED');
});

test('a file from a clock that runs ahead does not undo a later filing when it comes again', async () => {
  const { hospital, office } = await prefecture();
  const record = {
    row: 1,
    name: hospital.name,
    reportedAt: hub.at(5 * MINUTE),
    urgent: { noPower: false },
  };
  await office.mutate('disasterReportsImport', { records: [record] });
  expect(await support(hospital)).toBe('NOT_NEEDED');
  await urgent(hospital, { noPower: true });
  await office.mutate('disasterReportsImport', { records: [record] });
  expect(await support(hospital)).toBe('NEEDED');
});

test('a need is taken away only by the report that asks about it', async () => {
  const { hospital } = await prefecture();
  await urgent(hospital, { noPower: true });
  expect((await detailed(hospital, { workingBeds: 80 })).support).toBe('NEEDED');
  expect((await urgent(hospital, { noPower: false })).support).toBe('NOT_NEEDED');
  expect((await detailed(hospital, { toTransfer: { severe: 2 } })).support).toBe('NEEDED');
  expect((await urgent(hospital, { supportNeeded: false })).support).toBe('NEEDED');
  expect((await detailed(hospital, { toTransfer: { severe: 0 } })).support).toBe('NOT_NEEDED');
});

test('reports count from the start of an alert, which a disaster continues and the prefecture can date back', async () => {
  const { hospitals, setMode } = await prefecture(2);
  const [early, late] = hospitals;
  const earthquake = hub.at();
  await urgent(early, { noPower: false });
  const { since } = await setMode('ALERT');
  await urgent(late, { noPower: false });
  expect(await setMode('DISASTER')).toEqual({ mode: 'DISASTER', since });
  expect([await support(early), await support(late)]).toEqual(['NOT_REPORTED', 'NOT_NEEDED']);
  await setMode('DISASTER', earthquake);
  expect(await support(early)).toBe('NOT_NEEDED');
  await setMode('NORMAL');
  expect(await support(late)).toBe('NOT_NEEDED');
  await setMode('ALERT');
  expect(await support(late)).toBe('NOT_REPORTED');
});

test('a drill’s reports never mix with real ones, and a real one can be filed during a drill', async () => {
  const { hospital, setMode } = await prefecture();
  await setMode('DRILL');
  expect(await urgent(hospital, { wardCollapse: true })).toEqual({
    support: 'NEEDED',
    drill: true,
  });
  expect([await support(hospital), await damage(hospital)]).toEqual(['NOT_REPORTED', 'NONE']);
  await urgent(hospital, { wardCollapse: false }, { drill: false });
  expect([await support(hospital), await support(hospital, true)]).toEqual([
    'NOT_NEEDED',
    'NEEDED',
  ]);
  await setMode('NORMAL');
  await setMode('DRILL');
  expect(await support(hospital, true)).toBe('NOT_REPORTED');
});

test('damage holds for the ranking throughout an alert, and outside one for 72 hours', async () => {
  const { hospitals, setMode } = await prefecture(4);
  const context = actingAs(hub.services, serviceActor);
  const all = () => Promise.all(hospitals.map(({ id }) => loadDamage(context, id)));
  await setMode('DISASTER');
  await urgent(hospitals[0], { wardCollapse: true });
  await urgent(hospitals[1], { staffShortage: true });
  await urgent(hospitals[2], { supportNeeded: false });
  hub.time += 71 * HOUR;
  await detailed(hospitals[1], { noFood: true });
  hub.time += 2 * HOUR;
  expect(await all()).toEqual(['CANNOT_RECEIVE', 'NEEDS_SUPPORT', 'NONE', 'NOT_REPORTED']);
  await setMode('NORMAL');
  expect(await all()).toEqual(['NONE', 'NEEDS_SUPPORT', 'NONE', 'NONE']);
  expect(await hub.statementsOf(all)).toHaveLength(1);
});

test('a prefecture files for its own hospitals only, and text stays between the two', async () => {
  const { office, hospitals, crew } = await prefecture(2);
  const other = await prefecture();
  const [hospital, neighbour] = hospitals;
  const report = { noWater: true, note: '貯水槽破損', contact: '090-0000-0000' };
  await urgent(office, report, { hospitalId: hospital.id });
  const seenBy = async (caller) =>
    (await status(caller, hospital, 'urgent { noWater note contact }')).urgent;
  for (const caller of [hospital, office]) expect(await seenBy(caller)).toEqual(report);
  for (const caller of [neighbour, crew, other.office, hub.admin])
    expect(await seenBy(caller)).toEqual({ noWater: true, note: null, contact: null });
  for (const caller of [neighbour, other.office]) {
    expect(await caller.refusals('urgentReportFile', { hospitalId: hospital.id, report })).toEqual([
      'NOT_FOUND hospitalId',
    ]);
  }
});

test('bad input is refused at its field', async () => {
  const { office, hospital, setMode } = await prefecture();
  await setMode('ALERT');
  for (const [caller, name, input, expected] of [
    [office, 'operatingModeSet', { mode: 'DRILL' }, 'ALERT_IN_FORCE mode'],
    [office, 'operatingModeSet', { mode: 'ALERT', since: hub.at(HOUR) }, 'TIME_IN_FUTURE since'],
    [office, 'urgentReportFile', { report: { noPower: true } }, 'REQUIRED hospitalId'],
    [hospital, 'urgentReportFile', { report: { note: '確認中' } }, 'URGENT_UNANSWERED report'],
    [hospital, 'detailedReportFile', { report: { inHouse: {} } }, 'NOTHING_REPORTED report'],
    [
      hospital,
      'detailedReportFile',
      { report: { inHouse: { severe: -1 } } },
      'OUT_OF_RANGE report.inHouse.severe',
    ],
    [
      hospital,
      'detailedReportFile',
      { report: { staffOnDuty: 3, dmatOnDuty: 4 } },
      'MORE_THAN_STAFF report.dmatOnDuty',
    ],
  ])
    expect(await caller.refusals(name, input)).toEqual([expected]);
});

test('the roll-up gives each area’s needy, silent, patients and places, in a fixed number of statements', async () => {
  const { code, office, area, hospitals, setMode } = await prefecture(3);
  await setMode('DISASTER');
  await detailed(hospitals[0], { toTransfer: { severe: 3, moderate: 5 } });
  await detailed(hospitals[1], { toTransfer: { severe: 0 }, canAccept: { severe: 2 } });
  const outlying = await hub.hospital(null, { prefectureCode: code });
  await detailed(outlying, { toTransfer: { severe: 1 } });
  const tally = `needed notNeeded notReported toTransfer { severe moderate } canAccept { severe moderate }
    hospitals(support: NOT_REPORTED) { nodes { name disasterStatus { support } } }`;
  const read = () =>
    office.query(
      `{ disasterRollUp { total { needed toTransfer { severe } } areas { area { code } tally { ${tally} } } } }`,
    );
  expect((await read()).disasterRollUp).toEqual({
    total: { needed: 2, toTransfer: { severe: 4 } },
    areas: [
      {
        area: { code: area },
        tally: {
          ...{ needed: 1, notNeeded: 1, notReported: 1 },
          toTransfer: { severe: 3, moderate: 5 },
          canAccept: { severe: 2, moderate: null },
          hospitals: {
            nodes: [{ name: hospitals[2].name, disasterStatus: { support: 'NOT_REPORTED' } }],
          },
        },
      },
      {
        area: null,
        tally: {
          ...{ needed: 1, notNeeded: 0, notReported: 0 },
          toTransfer: { severe: 1, moderate: null },
          canAccept: { severe: null, moderate: null },
          hospitals: { nodes: [] },
        },
      },
    ],
  });

  const few = await hub.statementsOf(read);
  const areas = [await hub.area(code), await hub.area(code)];
  const records = Array.from({ length: 120 }, (_, row) => ({
    ...{ row, name: `第${row}病院`, prefectureCode: code, area: areas[row % 2] },
  }));
  await hub.admin.mutate('hospitalsImport', { records });
  expect(await hub.statementsOf(read)).toHaveLength(few.length);
  const page = async (after?) => {
    const query = `query ($after: String) { disasterRollUp { total {
      hospitals(first: 100, after: $after) { nodes { id } pageInfo { endCursor } } } } }`;
    return (await office.query(query, { after })).disasterRollUp.total.hospitals;
  };
  expect((await page((await page()).pageInfo.endCursor)).nodes).toHaveLength(24);
});

test('the prefecture follows its roll-up live, and everyone in it hears a change of mode', async () => {
  const { office, hospitals, crew, dispatcher, setMode } = await prefecture(2);
  const other = await prefecture();
  const { eventCursor } = (await office.query('{ disasterRollUp { eventCursor } }')).disasterRollUp;
  const live = office.subscribe(`subscription { disasterEvents(after: "${eventCursor}") {
    kind hospital { name } operatingState { mode } rollUp { total { needed } } } }`);
  await setMode('ALERT');
  await setMode('ALERT');
  await urgent(hospitals[0], { noPower: true });
  expect(await live.take(2)).toMatchObject([
    { kind: 'MODE_CHANGED', hospital: null, operatingState: { mode: 'ALERT' } },
    { kind: 'REPORTED', hospital: { name: hospitals[0].name }, rollUp: { total: { needed: 1 } } },
  ]);
  await live.close();

  const heard = async (caller) =>
    (
      await caller.query(`{ disasterEvents(after: "${eventCursor}") { nodes { kind } } }`)
    ).disasterEvents.nodes.map(({ kind }) => kind);
  expect(await heard(hospitals[0])).toEqual(['MODE_CHANGED', 'REPORTED']);
  for (const caller of [hospitals[1], crew, dispatcher])
    expect(await heard(caller)).toEqual(['MODE_CHANGED']);
  expect(await heard(other.office)).toEqual([]);
});

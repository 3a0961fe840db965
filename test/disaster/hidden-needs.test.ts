import { HOUR, MINUTE } from '../../platform/clock.ts';
import { useHub } from '../support/hub.ts';
import { reporting } from './reporting.ts';

const hub = useHub();
const { prefecture, urgent, detailed, status, support, damage } = reporting(hub);

const CALM = { supportNeeded: false, wardCollapse: false, noPower: false, noMedicalGas: false };
const COLLAPSED = { emergencyRoomCollapse: true, toTransfer: { severe: 6 } };

test('a new phone number leaves a hospital with a collapsed emergency room in need, and closed to crews', async () => {
  const { hospital, office, crew, setMode } = await prefecture();
  await setMode('DISASTER');
  await urgent(hospital, { ...CALM, contact: '053-000-0001' });
  await detailed(hospital, COLLAPSED);
  await urgent(hospital, { ...CALM, contact: '053-000-0002' });

  expect(await status(office, hospital, 'support findings cannotReceive')).toEqual({
    support: 'NEEDED',
    findings: ['EMERGENCY_ROOM_COLLAPSE'],
    cannotReceive: true,
  });
  const selection = 'candidates { available hospital { capacity { availability } } }';
  expect((await crew.register({}, selection)).candidates).toEqual([
    { available: false, hospital: { capacity: { availability: 'CANNOT_RECEIVE' } } },
  ]);
});

test('an urgent report clears a flag of the detailed one by answering no, and not by a blank', async () => {
  const { hospital } = await prefecture();
  await detailed(hospital, { noPower: true });
  await urgent(hospital, { supportNeeded: false });
  expect(await damage(hospital)).toBe('CANNOT_RECEIVE');
  await urgent(hospital, { noPower: false });
  expect([await support(hospital), await damage(hospital)]).toEqual(['NOT_NEEDED', 'NONE']);
});

test('an alert with no start carries over recent needs, and says beforehand what stops counting', async () => {
  const { hospitals, office, setMode } = await prefecture(5);
  const [old, dark, collapsed, calm, mended] = hospitals;
  await urgent(old, { noWater: true });
  hub.time += 73 * HOUR;
  await urgent(dark, { noPower: true });
  await detailed(collapsed, COLLAPSED);
  await urgent(collapsed, CALM);
  await urgent(calm, CALM);
  await detailed(mended, { noPower: true });
  await urgent(mended, CALM);
  const preview = async (since?) => {
    const query = `query ($since: DateTime) { operatingModePreview(mode: DISASTER, since: $since) {
      reportsDropped needsDropped needsCarriedOver } }`;
    return (await office.query(query, { since })).operatingModePreview;
  };
  hub.time += MINUTE;
  expect(await preview()).toEqual({ reportsDropped: 4, needsDropped: 1, needsCarriedOver: 2 });
  expect(await preview(hub.at())).toEqual({
    reportsDropped: 7,
    needsDropped: 3,
    needsCarriedOver: 0,
  });

  await setMode('ALERT');
  await setMode('DISASTER');
  const all = () => Promise.all(hospitals.map(damage));
  expect(await all()).toEqual([
    'NOT_REPORTED',
    'CANNOT_RECEIVE',
    'CANNOT_RECEIVE',
    'NOT_REPORTED',
    'NOT_REPORTED',
  ]);

  await urgent(dark, CALM);
  await urgent(collapsed, CALM);
  const read = (hospital) => status(office, hospital, 'support carriedOver');
  expect([await read(dark), await read(collapsed)]).toEqual([
    { support: 'NOT_NEEDED', carriedOver: false },
    { support: 'NEEDED', carriedOver: true },
  ]);
});

test('an explicit start carries nothing over', async () => {
  const { hospital, setMode } = await prefecture();
  await urgent(hospital, { noPower: true });
  await setMode('DISASTER', hub.at(MINUTE));
  expect(await support(hospital)).toBe('NOT_REPORTED');
});

test('the places of a hospital that cannot receive are not on offer', async () => {
  const { hospitals, office } = await prefecture(2);
  await detailed(hospitals[0], { noWater: true, canAccept: { severe: 2 } });
  await detailed(hospitals[1], {
    canAccept: { severe: 5, moderate: 9 },
    toTransfer: { severe: 1 },
  });
  await urgent(hospitals[1], { noPower: true });
  const total = 'cannotReceive canAccept { severe moderate } toTransfer { severe }';
  expect(
    (await office.query(`{ disasterRollUp { total { ${total} } } }`)).disasterRollUp.total,
  ).toEqual({
    cannotReceive: 1,
    canAccept: { severe: 2, moderate: 0 },
    toTransfer: { severe: 1 },
  });
});

test('a need of support that was left unknown reads back as unknown', async () => {
  const { hospital } = await prefecture();
  await urgent(hospital, { noWater: true });
  expect(
    (await status(hospital, hospital, 'urgent { supportNeeded supportRequested }')).urgent,
  ).toEqual({
    supportNeeded: true,
    supportRequested: null,
  });
});

test('a report says who entered it, and one from an older version is refused', async () => {
  const { hospital, office } = await prefecture();
  const read = () =>
    status(hospital, hospital, 'version urgent { source } detailed { source noPower }');
  expect((await read()).version).toBe(0);
  await urgent(hospital, CALM, { expectedVersion: 0 });
  await detailed(office, { noPower: true }, { hospitalId: hospital.id });
  for (const name of ['detailedReportFile', 'urgentReportFile'])
    expect(
      await hospital.refusals(name, { report: { noPower: false }, expectedVersion: 1 }),
    ).toEqual(['VERSION_CONFLICT expectedVersion']);
  expect(await read()).toEqual({
    version: 2,
    urgent: { source: 'HOSPITAL' },
    detailed: { source: 'PREFECTURE', noPower: true },
  });

  const correction = {
    row: 1,
    name: hospital.name,
    reportedAt: hub.at(),
    detailed: { noFood: true },
  };
  await office.mutate('disasterReportsImport', { records: [correction] });
  expect(await read()).toMatchObject({ version: 3, detailed: { source: 'IMPORT' } });
  await detailed(hospital, { noPower: false }, { expectedVersion: 3 });
});

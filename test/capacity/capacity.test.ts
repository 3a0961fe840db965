import { DAY, HOUR, MINUTE, SECOND } from '../../platform/clock.ts';
import { codeOf } from '../support/client.ts';
import { IDENTITY, useHub } from '../support/hub.ts';

const hub = useHub({ work: true });

async function read({ id }, selection) {
  return (await hub.admin.query(`query ($id: ID!) { hospital(id: $id) { ${selection} } }`, { id }))
    .hospital;
}
const capacity = async (hospital, selection) =>
  (await read(hospital, `capacity { ${selection} }`)).capacity;
const availability = async (hospital) => (await capacity(hospital, 'availability')).availability;
const beds = (free, countedAt?) => ({ beds: [{ kind: 'GENERAL', free }], countedAt });
const cursorNow = async () =>
  (await hub.admin.query('{ capacityEventCursor }')).capacityEventCursor;

async function kindsAfter(after, area) {
  await hub.settled();
  const poll = `query ($after: String, $area: String!) { capacityEvents(after: $after, areaCodes: [$area]) { nodes { kind } } }`;
  return (await hub.admin.query(poll, { after, area })).capacityEvents.nodes.map(
    ({ kind }) => kind,
  );
}

async function divert(hospital, input) {
  return (await hospital.mutate('diversionDeclare', input, 'diversion { id }')).diversion.id;
}

describe('capacity', () => {
  test('a missing or 12-hour-old count never reads as available', async () => {
    const { hospital, area } = await hub.region();
    const emr = await hub.client('EMR', hospital.id, ['hospitals:write']);
    expect(await capacity(hospital, 'availability profile { ageMinutes } beds { free }')).toEqual({
      availability: 'UNKNOWN',
      profile: null,
      beds: [],
    });
    const cursor = await cursorNow();
    await emr.mutate('bedsReport', beds(3));
    const shown = 'availability beds { free lastReported stale ageMinutes }';
    await hub.pass(12 * HOUR - SECOND);
    expect(await capacity(hospital, shown)).toEqual({
      availability: 'AVAILABLE',
      beds: [{ free: 3, lastReported: 3, stale: false, ageMinutes: 719 }],
    });
    hub.time += SECOND;
    expect(await capacity(hospital, shown)).toEqual({
      availability: 'UNKNOWN',
      beds: [{ free: null, lastReported: 3, stale: true, ageMinutes: 720 }],
    });
    await hub.pass(0);
    expect(await kindsAfter(cursor, area)).toEqual(['BEDS_REPORTED', 'BEDS_STALE']);
  });

  test('a count that arrives late does not replace a newer one, and null withdraws a kind', async () => {
    const { hospital } = await hub.region();
    await hospital.mutate('bedsReport', beds(0));
    await hospital.mutate('bedsReport', beds(5, hub.at(-HOUR)));
    expect(await availability(hospital)).toBe('FULL');
    await hospital.mutate('bedsReport', beds(null));
    expect(await capacity(hospital, 'beds { kind }')).toEqual({ beds: [] });
  });

  test('a hospital sets its own profile, and the administrator any', async () => {
    const {
      hospitals: [own, other],
    } = await hub.region({ hospitals: 2 });
    await own.mutate('hospitalProfileSet', {
      emergencyLevel: 'SECONDARY',
      departments: ['SURGERY'],
    });
    await hub.admin.mutate('hospitalProfileSet', {
      hospitalId: own.id,
      capabilities: ['STROKE'],
      departments: null,
    });
    hub.time += 5 * MINUTE;
    expect(
      await capacity(own, 'profile { emergencyLevel departments capabilities ageMinutes }'),
    ).toEqual({
      profile: {
        emergencyLevel: 'SECONDARY',
        departments: null,
        capabilities: ['STROKE'],
        ageMinutes: 5,
      },
    });
    expect(await other.refusals('hospitalProfileSet', { hospitalId: own.id })).toEqual([
      'NOT_OWN_HOSPITAL hospitalId',
    ]);
    expect(await hub.admin.refusals('hospitalProfileSet', {})).toEqual(['REQUIRED hospitalId']);
  });

  test('bad input is refused at its field', async () => {
    const { hospital } = await hub.region();
    for (const [name, input, refusal] of [
      ['bedsReport', beds(-1), 'OUT_OF_RANGE beds.0.free'],
      ['bedsReport', beds(undefined), 'REQUIRED beds.0.free'],
      ['bedsReport', { beds: [] }, 'REQUIRED beds'],
      ['bedsReport', { beds: [...beds(1).beds, ...beds(2).beds] }, 'KIND_REPEATED beds'],
      ['bedsReport', beds(1, hub.at(HOUR)), 'COUNTED_IN_FUTURE countedAt'],
      ['diversionDeclare', { until: hub.at() }, 'ALREADY_OVER until'],
      ['diversionDeclare', { until: hub.at(400 * DAY) }, 'TOO_FAR_AHEAD until'],
      ['diversionDeclare', { until: '2027-02-30T00:00:00Z' }, 'INVALID_DATE_TIME until'],
      ['diversionDeclare', { until: hub.at(HOUR), note: 'あ'.repeat(201) }, 'TOO_LONG note'],
    ])
      expect(await hospital.refusals(name, input)).toEqual([refusal]);
    expect(
      codeOf(await hospital.send('{ capacityEvents(areaCodes: ["西部"]) { nodes { kind } } }')),
    ).toBe('INVALID_VALUE');
  });

  test('a diversion replaces one of the same extent, and only its hospital lifts it', async () => {
    const {
      area,
      hospitals: [hospital, other],
    } = await hub.region({ hospitals: 2 });
    await hospital.mutate('bedsReport', beds(3));
    const cursor = await cursorNow();
    await divert(hospital, {
      until: hub.at(2 * HOUR),
      department: 'CARDIOLOGY',
      reason: 'EQUIPMENT',
    });
    await divert(hospital, { until: hub.at(9 * HOUR) });
    const diversionId = await divert(hospital, { until: hub.at(HOUR), note: 'CT故障' });
    expect(await capacity(hospital, 'availability diversions { department reason note }')).toEqual({
      availability: 'DIVERTING',
      diversions: [
        { department: null, reason: 'OTHER', note: 'CT故障' },
        { department: 'CARDIOLOGY', reason: 'EQUIPMENT', note: null },
      ],
    });
    expect(await other.refusals('diversionLift', { diversionId })).toEqual([
      'NOT_FOUND diversionId',
    ]);
    await hospital.mutate('diversionLift', { diversionId });
    await hospital.mutate('diversionLift', { diversionId });
    expect(await availability(hospital)).toBe('LIMITED');
    await hub.pass(HOUR);
    expect(await kindsAfter(cursor, area)).toEqual([
      ...Array(3).fill('DIVERSION_DECLARED'),
      'DIVERSION_LIFTED',
    ]);
  });

  test('a subscriber to one area hears its diversion begin and lapse, once, and nothing of another', async () => {
    const { hospital, area, crew } = await hub.region();
    const elsewhere = await hub.region();
    const after = await cursorNow();
    const live = crew.subscribe(
      `subscription ($after: String, $areas: [String!]) {
        capacityEvents(after: $after, areaCodes: $areas) { kind hospital { id capacity { availability } } } }`,
      { after, areas: [area] },
    );
    const event = (kind, availability) => [
      { kind, hospital: { id: hospital.id, capacity: { availability } } },
    ];
    await divert(elsewhere.hospital, { until: hub.at(HOUR) });
    await divert(hospital, { until: hub.at(HOUR) });
    expect(await live.take(1)).toEqual(event('DIVERSION_DECLARED', 'DIVERTING'));
    await hub.pass(HOUR);
    expect(await live.take(1)).toEqual(event('DIVERSION_LAPSED', 'UNKNOWN'));
    await live.close();
    await hub.pass(HOUR);
    expect(await kindsAfter(after, area)).toEqual(['DIVERSION_DECLARED', 'DIVERSION_LAPSED']);
  });
});

describe('the regional picture', () => {
  async function picture(area, selection) {
    await hub.settled();
    const query = `query ($area: String!) { medicalAreas(codes: [$area]) { nodes { picture { ${selection} } } } }`;
    return (await hub.admin.query(query, { area })).medicalAreas.nodes[0].picture;
  }
  const TRANSPORTS = 'transports { hospital { id } severity onTheWay }';
  const DECLINES = 'declines { hospital { id } reason }';

  test('it follows a patient through confirmation, redirect, arrival and outcome, for a day', async () => {
    const {
      area,
      crew,
      hospitals: [first, second],
    } = await hub.region({ hospitals: 2 });
    const at = ({ id }, severity, onTheWay) => ({
      transports: [{ hospital: { id }, severity, onTheWay }],
    });
    const patient = await crew.register({
      severity: 'SEVERE',
      identity: IDENTITY,
      complaint: '胸痛',
    });
    await first.confirm(patient);
    expect(await picture(area, TRANSPORTS)).toEqual(at(first, 'SEVERE', true));
    const cursor = await cursorNow();
    await crew.change('patientRedirect', patient, { hospitalId: second.id });
    expect(await picture(area, 'hospitals { activity { onTheWay } }')).toEqual({
      hospitals: [{ activity: { onTheWay: 0 } }, { activity: { onTheWay: 1 } }],
    });
    expect(await kindsAfter(cursor, area)).toEqual(['ACTIVITY_CHANGED', 'ACTIVITY_CHANGED']);
    await crew.change('patientTimesRecord', patient, { arrivedAt: hub.at() });
    expect(await picture(area, TRANSPORTS)).toEqual(at(second, 'SEVERE', false));
    await second.change('outcomeRecord', patient, { severity: 'MODERATE' });
    expect(await picture(area, TRANSPORTS)).toEqual(at(second, 'MODERATE', false));
    const stored = await hub.sql(
      `SELECT t::text FROM hospitals.recent_transports t UNION ALL SELECT data::text FROM platform.events WHERE feed = 'capacity'`,
    );
    expect(JSON.stringify(stored)).not.toMatch(new RegExp(`架空|胸痛|${patient.number}`));
    await hub.pass(DAY);
    expect(await picture(area, TRANSPORTS)).toEqual({ transports: [] });
  });

  test('an ambulance with no recorded arrival is on its way for two hours', async () => {
    const { area, crew, hospital } = await hub.region();
    await hospital.confirm(await crew.register());
    await hub.settled();
    const cursor = await cursorNow();
    await hub.pass(2 * HOUR);
    expect(await read(hospital, 'activity { onTheWay }')).toEqual({ activity: { onTheWay: 0 } });
    expect(await kindsAfter(cursor, area)).toEqual(['ACTIVITY_CHANGED']);
  });

  test('withdrawn, cancelled and drill transports are not in it', async () => {
    const { area, crew, hospital } = await hub.region();
    const [withdrawn, cancelled] = [await crew.register(), await crew.register()];
    for (const patient of [withdrawn, cancelled]) await hospital.confirm(patient);
    await hub.settled();
    await hospital.change('patientConfirmationWithdraw', withdrawn);
    await crew.change('patientCancel', cancelled);
    const { incident } = await crew.mutate('incidentOpen', { drill: true }, 'incident { id }');
    const drill = await crew.register({ incidentId: incident.id });
    await crew.change('patientDestinationRecord', drill, { hospitalId: hospital.id });
    expect(await picture(area, TRANSPORTS)).toEqual({ transports: [] });
  });

  test('declines come from answers and phone calls, go when the hospital relents, and survive a replay', async () => {
    const {
      area,
      crew,
      hospitals: [member, phoned],
    } = await hub.region({ hospitals: 2 });
    await hub.settled();
    await hub.sql('CREATE TABLE public.earlier AS SELECT * FROM platform.reactions');
    const patient = await crew.register();
    await member.answer(patient, 'DECLINE', 'NO_BEDS');
    hub.time += MINUTE;
    await crew.mutate('enquiryLog', {
      patientId: patient.id,
      hospitalId: phoned.id,
      result: 'DECLINED',
      reason: 'BUSY',
    });
    const declines = [
      { hospital: { id: phoned.id }, reason: 'BUSY' },
      { hospital: { id: member.id }, reason: 'NO_BEDS' },
    ];
    expect(await picture(area, DECLINES)).toEqual({ declines });

    const cursor = await cursorNow();
    await hub.stop();
    await hub.sql(`UPDATE platform.reactions SET position = earlier.position, event_id = earlier.event_id
      FROM public.earlier WHERE earlier.name = reactions.name AND earlier.name LIKE 'picture%'`);
    await hub.start();
    expect(await picture(area, DECLINES)).toEqual({ declines });
    expect(await kindsAfter(cursor, area)).toEqual([]);

    await member.answer(patient, 'ACCEPT');
    expect(await picture(area, DECLINES)).toEqual({ declines: [declines[0]] });
  });
});

test("a diversion's note is erased when the retention has passed since its end", async () => {
  const { hospital } = await hub.region();
  const diversionId = await divert(hospital, { until: hub.at(10 * DAY), note: '架空医師が不在' });
  const note = async () =>
    (await hospital.mutate('diversionLift', { diversionId }, 'diversion { note }')).diversion.note;
  await hub.pass(100 * DAY - SECOND);
  expect(await note()).toBe('架空医師が不在');
  await hub.pass(SECOND);
  expect(await note()).toBeNull();
});

test('a count that a form only repeats is renewed, unless a newer one has come', async () => {
  const { hospital } = await hub.region();
  const report = (beds) =>
    hospital.mutate(
      'bedsReport',
      { beds },
      'hospital { capacity { beds { kind free ageMinutes } } }',
    );
  const read = hub.at();
  await report([
    { kind: 'GENERAL', free: 5 },
    { kind: 'INTENSIVE_CARE', free: 2 },
  ]);
  hub.time += MINUTE;
  await report([{ kind: 'INTENSIVE_CARE', free: 0 }]);
  hub.time += MINUTE;
  const repeated = await report([
    { kind: 'GENERAL', free: 5, unlessNewerThan: read },
    { kind: 'INTENSIVE_CARE', free: 2, unlessNewerThan: read },
  ]);
  expect(repeated.hospital.capacity.beds).toEqual([
    { kind: 'GENERAL', free: 5, ageMinutes: 0 },
    { kind: 'INTENSIVE_CARE', free: 0, ageMinutes: 1 },
  ]);
});

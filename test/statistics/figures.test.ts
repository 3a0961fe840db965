import { DAY, MINUTE } from '../../platform/clock.ts';
import { readTable } from '../../adapters/tables/index.ts';
import { codeOf } from '../support/client.ts';
import { useHub } from '../support/hub.ts';

const hub = useHub();

const PERIOD = { from: '2026-11-30', to: '2026-12-31' };
const TODAY = { from: '2027-01-05', to: '2027-01-05' };
const ARGUMENTS = '$from: Date!, $to: Date!, $filter: StatisticsFilter';
const MEASURE = '{ count mean median percentile90 }';
const NAMED_CREW = '架空第9救急隊';
const NAMED_HOSPITAL = '=架空, 県外病院';

let region, office, neighbour, prefecture;
let dispatches = 0;

/** An OA record whose other times are given as minutes after the call. */
function record(call, minutes = {}, fields = {}) {
  const calledAt = `${call}+09:00`;
  const times = Object.entries(minutes).map(([name, after]) => [
    `${name}At`,
    new Date(Date.parse(calledAt) + Math.round(after * MINUTE)).toISOString(),
  ]);
  const key = { row: ++dispatches, stationCode: '1', dispatchNumber: `${dispatches}` };
  return { ...key, calledAt, ...Object.fromEntries(times), ...fields };
}

async function load(client, records) {
  const selection = 'report { rejected { row code } }';
  const { report } = await client.mutate('transportsImport', { records }, selection);
  expect(report.rejected).toEqual([]);
}

const totalQuery = (selection) => `query (${ARGUMENTS}) {
  total: transportStatistics(from: $from, to: $to, filter: $filter) { ${selection} } }`;

async function total(client, selection, variables = {}) {
  return (await client.query(totalQuery(selection), { ...PERIOD, ...variables })).total;
}

const count = async (client, variables?) =>
  (await total(client, 'transports', variables)).transports;

const BREAKDOWN = `query (${ARGUMENTS}, $by: [StatisticsDimension!]!, $first: Int, $after: String) {
  page: transportBreakdown(from: $from, to: $to, by: $by, filter: $filter, first: $first, after: $after) {
    nodes {
      group { day month crew { name } crewName hospital { name } hospitalName accidentType severity ageClass }
      statistics { transports meanSceneMinutes }
    }
    pageInfo { hasNextPage endCursor }
  } }`;

function lineOf({ group, statistics }) {
  const known = Object.values(group).flatMap((value) => value?.name ?? value ?? []);
  return `${known.join(' ') || 'unknown'}: ${statistics.transports}`;
}

async function page(client, by, variables = {}) {
  const { page } = await client.query(BREAKDOWN, { ...PERIOD, by, ...variables });
  return { ...page, ...page.pageInfo, lines: page.nodes.map(lineOf) };
}

const lines = async (...question) => (await page(...question)).lines;

async function department(options?) {
  const own = await hub.region(options);
  return { ...own, office: await hub.client('FIRE_DEPARTMENT', own.departmentId) };
}

//  call            enquiries  on the phone  per call  choosing  on scene  to handover
//  11-30 23:59:59  1          2             2         2         10        30
//  12-01 00:00:00  4          12            3         14        30        60
//  12-01 08:59:00  3          3             1         8         45        70 (病着)
//  12-15 12:00:00  5          -             -         -         25        -
//  12-31 23:59:59  -          -             -         -         -5        -
beforeAll(async () => {
  region = await department();
  neighbour = await department();
  ({ office } = region);
  prefecture = await hub.user('PREFECTURE', await hub.organisation('PREFECTURE'));
  const listed = { crewName: region.crew.name, destinationName: region.hospital.name };
  const named = { crewName: NAMED_CREW, destinationName: NAMED_HOSPITAL };
  const start = { sceneArrived: 10, enquiryStarted: 12 };
  await load(office, [
    record('2026-11-29T23:59:59'),
    record(
      '2026-11-30T23:59:59',
      { ...start, destinationDecided: 14, departed: 20, arrived: 28, handedOver: 30 },
      { ...listed, enquiries: 1, enquiryMinutes: 2, accidentType: 'ILLNESS', severity: 'MILD' },
    ),
    record(
      '2026-12-01T00:00:00',
      { ...start, destinationDecided: 26, departed: 40, arrived: 55, handedOver: 60 },
      { ...listed, enquiries: 4, enquiryMinutes: 12, accidentType: 'ILLNESS', severity: 'SEVERE' },
    ),
    record(
      '2026-12-01T08:59:00',
      { ...start, destinationDecided: 20, departed: 55, arrived: 70 },
      { ...named, enquiries: 3, enquiryMinutes: 3, accidentType: 'TRAFFIC', severity: 'MILD' },
    ),
    record('2026-12-15T12:00:00', { ...start, departed: 35 }, { ...named, enquiries: 5 }),
    record('2026-12-31T23:59:59', { sceneArrived: 10 }),
    record('2027-01-01T00:00:00'),
  ]);
  // As when the OA knows one end of a span and a crew's device the other.
  await hub.sql(`UPDATE patients.oa_records SET departed_at = scene_arrived_at - interval '5 minutes'
    WHERE called_at = '2026-12-31T23:59:59+09:00'`);
  await load(neighbour.office, [record('2026-12-10T09:00:00', {}, { crewName: NAMED_CREW })]);
});

const about = (count, ...values) => {
  const [mean, median, percentile90] = values.map((value) => expect.closeTo(value, 9));
  return { count, mean, median, percentile90 };
};

describe('the measures', () => {
  test('each mean is that of the transports that have the figure', async () => {
    const fields =
      'transports meanEnquiries meanSceneMinutes meanCallToHandoverMinutes difficultCases';
    expect(await total(region.dispatcher, fields)).toEqual({
      transports: 5,
      meanEnquiries: (1 + 4 + 3 + 5) / 4,
      meanSceneMinutes: (10 + 30 + 45 + 25) / 4,
      meanCallToHandoverMinutes: expect.closeTo((30 + 60 + 70) / 3, 9),
      difficultCases: 1,
    });
  });

  test('each leaves out missing times and negative spans, and gives its count', async () => {
    // The 90th percentile lies 0.8 of the way between the last two of three, and 0.7 of four.
    const expected = {
      minutesPerCall: about(3, 2, 2, 2 + 0.8 * 1),
      enquiries: about(4, 3.25, 3.5, 4 + 0.7 * 1),
      selectionMinutes: about(3, 8, 8, 8 + 0.8 * 6),
      sceneMinutes: about(4, 27.5, 27.5, 30 + 0.7 * 15),
      callToHandoverMinutes: about(3, 160 / 3, 60, 60 + 0.8 * 10),
    };
    const fields = Object.keys(expected).map((name) => `${name} ${MEASURE}`);
    expect(await total(office, fields.join(' '))).toEqual(expected);
  });

  test('a period without transports has no means, rather than means of zero', async () => {
    const empty = { from: '2020-01-01', to: '2020-01-31' };
    expect(await total(office, `transports meanEnquiries enquiries ${MEASURE}`, empty)).toEqual({
      transports: 0,
      meanEnquiries: null,
      enquiries: { count: 0, mean: null, median: null, percentile90: null },
    });
  });

  test('a difficult case needs four enquiries and thirty minutes on scene, to the second', async () => {
    const cases = [
      [4, 30],
      [4, 30 - 1 / 60],
      [3, 30],
      [null, 60],
      [0, 5],
    ];
    await load(office, [
      ...cases.map(([enquiries, stay]) =>
        record('2026-10-01T09:00:00', { sceneArrived: 5, departed: 5 + stay }, { enquiries }),
      ),
      record('2026-10-01T09:00:00', {}, { enquiries: 9 }),
    ]);
    const day = { from: '2026-10-01', to: '2026-10-01' };
    expect(await total(office, 'transports judgedForDifficulty difficultCases', day)).toEqual({
      transports: 6,
      judgedForDifficulty: 4,
      difficultCases: 1,
    });
  });
});

describe('breakdowns', () => {
  test('days and months change at midnight in Japan', async () => {
    expect(await lines(office, ['DAY'])).toEqual([
      '2026-11-30: 1',
      '2026-12-01: 2',
      '2026-12-15: 1',
      '2026-12-31: 1',
    ]);
    expect(await lines(office, ['MONTH'])).toEqual(['2026-11: 1', '2026-12: 4']);
  });

  test('dimensions combine, with groups for names outside the list and for the unknown', async () => {
    const { lines: byCrew, nodes } = await page(office, ['MONTH', 'CREW']);
    expect(byCrew).toEqual([
      `2026-11 ${region.crew.name}: 1`,
      `2026-12 ${region.crew.name}: 1`,
      `2026-12 ${NAMED_CREW}: 2`,
      '2026-12: 1',
    ]);
    expect(nodes.map(({ statistics }) => statistics.meanSceneMinutes)).toEqual([10, 30, 35, null]);
    expect(await lines(office, ['HOSPITAL'])).toEqual([
      `${region.hospital.name}: 2`,
      `${NAMED_HOSPITAL}: 2`,
      'unknown: 1',
    ]);
    expect(await lines(office, ['ACCIDENT_TYPE', 'SEVERITY'])).toEqual([
      'TRAFFIC MILD: 1',
      'ILLNESS SEVERE: 1',
      'ILLNESS MILD: 1',
      'unknown: 2',
    ]);
  });

  test('age classes change at 28 days and at 7, 18 and 65 years', async () => {
    const ages = [0, 6, 7, 17, 18, 64, 65, null].map((age) => ({ age }));
    const patients = [{ age: 0, newborn: true }, { age: 0, newborn: false }, ...ages];
    await load(
      office,
      patients.map((age) => record('2026-09-01T09:00:00', {}, age)),
    );
    const day = { from: '2026-09-01', to: '2026-09-01' };
    expect(await lines(office, ['AGE_CLASS'], day)).toEqual([
      'NEWBORN: 1',
      'INFANT: 3',
      'JUVENILE: 2',
      'ADULT: 2',
      'ELDERLY: 1',
      'unknown: 1',
    ]);
    expect(await count(office, { ...day, filter: { ageClasses: ['NEWBORN', 'ADULT'] } })).toBe(3);
  });

  test('a filter takes any value of a dimension, and all of its dimensions', async () => {
    const matching = (filter) => count(office, { filter });
    expect(await matching({ crewIds: [region.crew.id] })).toBe(2);
    expect(await matching({ crewIds: [region.crew.id], crewNames: [NAMED_CREW] })).toBe(4);
    expect(await matching({ hospitalIds: [region.hospital.id], severities: ['MILD'] })).toBe(1);
    expect(await matching({ hospitalNames: [NAMED_HOSPITAL], unknown: ['SEVERITY'] })).toBe(1);
    expect(await matching({ accidentTypes: ['TRAFFIC'], unknown: ['ACCIDENT_TYPE'] })).toBe(3);
    expect(await matching({ crewNames: ["' OR true --"] })).toBe(0);
    expect(await matching({ severities: [] })).toBe(0);
  });

  test('a prefecture gets no unlisted destination by name, which could be a person’s', async () => {
    const prefecture = await hub.user('PREFECTURE', await hub.organisation('PREFECTURE'));
    const named = async (caller) =>
      (await page(caller, ['HOSPITAL'])).lines.join().includes(NAMED_HOSPITAL);
    expect([await named(office), await named(prefecture)]).toEqual([true, false]);
    expect((await page(prefecture, ['HOSPITAL'])).lines.join()).toContain(region.hospital.name);
  });

  test('later pages are not computed again, and go on from the right group when they must be', async () => {
    const by = ['DAY', 'SEVERITY'];
    const first = await page(office, by, { first: 2 });
    expect(first).toMatchObject({ lines: ['2026-11-30 MILD: 1', '2026-12-01 SEVERE: 1'] });
    const rest = ['2026-12-01 MILD: 1', '2026-12-15: 1', '2026-12-31: 1'];
    const readOn = async () =>
      expect(await page(office, by, { first: 3, after: first.endCursor })).toMatchObject({
        lines: rest,
        hasNextPage: false,
      });
    expect((await hub.statementsOf(readOn)).join()).not.toContain('patients.transports');
    hub.time += 6 * MINUTE;
    expect((await hub.statementsOf(readOn)).join()).toContain('patients.transports');
  });

  test('a cursor serves only the question and the department that it was made for', async () => {
    const { endCursor: after } = await page(office, ['DAY'], { first: 1 });
    const refusal = async (client, variables) =>
      codeOf(await client.send(BREAKDOWN, { ...PERIOD, by: ['DAY'], after, ...variables }));
    expect(await refusal(neighbour.office, {})).toBe('CURSOR_INVALID');
    expect(await refusal(office, { by: ['MONTH'] })).toBe('CURSOR_INVALID');
    expect(await refusal(office, { after: 'nonsense' })).toBe('CURSOR_INVALID');
  });
});

describe('who is counted for whom', () => {
  test("a department counts its own, and a prefecture its departments'", async () => {
    const council = await hub.organisation('MEDICAL_CONTROL_COUNCIL');
    const elsewhere = await hub.user('PREFECTURE', await hub.organisation('PREFECTURE', '31'));
    const filter = { departmentIds: [region.departmentId] };
    expect(await count(neighbour.office)).toBe(1);
    expect(await count(neighbour.office, { filter })).toBe(0);
    expect(await count(prefecture)).toBe(6);
    expect(await count(await hub.user('REVIEWER', council), { filter })).toBe(5);
    expect(await count(elsewhere)).toBe(0);
    const namesakes = await lines(prefecture, ['CREW'], { filter: { crewNames: [NAMED_CREW] } });
    expect(namesakes.sort()).toEqual([`${NAMED_CREW}: 1`, `${NAMED_CREW}: 2`]);
  });

  test('the administrator, a crew and a hospital are refused, and so is a wrong question', async () => {
    const refusal = async (client, variables = {}) =>
      codeOf(await client.send(totalQuery('transports'), { ...PERIOD, ...variables }));
    for (const client of [hub.admin, region.crew, region.hospital])
      expect(await refusal(client)).toBe('FORBIDDEN');
    expect(await refusal(office, { to: '2026-11-29' })).toBe('PERIOD_REVERSED');
    expect(await refusal(office, { to: '2027-02-30' })).toBe('INVALID_DATE');
    expect(await refusal(office, { filter: { crewIds: ['1'] } })).toBe('INVALID_ID');
  });

  test('the funnel counts a joined row once, and neither drills nor cancellations', async () => {
    const { crew, hospital, office, area, dispatcher } = await department({ prefecture: '13' });
    const outsider = await hub.create('hospital', { name: '架空不参加病院', areaCode: area });
    const place = async (destination) =>
      crew.change('patientDestinationRecord', await crew.register(), destination);
    const joined = await crew.register();
    const call = { patientId: joined.id, hospitalId: hospital.id };
    await crew.mutate('enquiryLog', { ...call, startedAt: hub.at(-3 * MINUTE), endedAt: hub.at() });
    await hospital.confirm(joined);
    await place({ hospitalId: hospital.id });
    await place({ hospitalId: outsider });
    await place({ unlistedHospital: '架空太郎さんのかかりつけ' });
    await crew.change('patientCancel', await crew.register());
    const drill = { drill: true, crewIds: [crew.id] };
    const { incident } = await dispatcher.mutate('incidentOpen', drill, 'incident { id }');
    await crew.register({ incidentId: incident.id });
    await load(office, [
      record('2027-01-05T09:40:00', {}, { patientNumber: joined.number, enquiries: 2 }),
      record('2027-01-05T03:00:00', {}, { destinationName: hospital.name }),
    ]);

    const fields = 'funnel { transports toMembers registered confirmed } minutesPerCall { mean }';
    // The one call that was timed took 3 minutes, though the OA counts two calls.
    expect(await total(office, fields, TODAY)).toEqual({
      funnel: { transports: 5, toMembers: 3, registered: 2, confirmed: 1 },
      minutesPerCall: { mean: 3 },
    });
    const byHospital = [`${hospital.name}: 3`, 'unknown: 1', '架空不参加病院: 1'].sort();
    expect((await lines(office, ['HOSPITAL'], TODAY)).sort()).toEqual(byHospital);

    await hub.admin.mutate('hospitalArchive', { hospitalId: hospital.id });
    expect((await total(office, fields, TODAY)).funnel).toEqual({
      transports: 5,
      toMembers: 1,
      registered: 1,
      confirmed: 1,
    });
  });
});

describe('the export', () => {
  const download = (client, query) =>
    client.fetch(`/exports/statistics?${new URLSearchParams({ ...PERIOD, ...query })}`);

  async function exported(query, headers) {
    const response = await download(office, query);
    const columns = Object.fromEntries(headers.map((header) => [header, [header]]));
    const layout = { columns, required: headers, maxRows: 1000 };
    const table = await readTable(Buffer.from(await response.arrayBuffer()), layout);
    const rows = [];
    for await (const { cells } of table.rows) rows.push(headers.map((header) => cells[header]));
    return rows;
  }

  test.each([{ format: 'xlsx' }, { encoding: 'cp932' }])('%o holds each group', async (form) => {
    const headers = ['覚知年月', '医療機関', '搬送件数', '現場滞在時間 90%値（分）'];
    expect(await exported({ ...form, by: 'month,hospital' }, headers)).toEqual([
      ['2026年11月', region.hospital.name, '1', '10'],
      ['2026年12月', region.hospital.name, '1', '30'],
      ['2026年12月', NAMED_HOSPITAL, '2', `${25 + 0.9 * 20}`],
      ['2026年12月', '不明', '1', undefined],
    ]);
  });

  test('without groups it is one row, which a filter narrows', async () => {
    const headers = ['搬送件数', '病院収容所要時間 平均（分）'];
    expect(await exported({}, headers)).toEqual([['5', '53.33']]);
    expect(await exported({ severities: 'mild' }, headers)).toEqual([['2', '50']]);
    expect(await exported({ hospitalNames: NAMED_HOSPITAL }, headers)).toEqual([['2', '70']]);
  });

  test('it runs through every page', async () => {
    const days = Array.from({ length: 120 }, (_, index) =>
      new Date(Date.UTC(2026, 0, 1 + index)).toISOString().slice(0, 10),
    );
    await load(
      office,
      days.map((day) => record(`${day}T12:00:00`)),
    );
    const rows = await exported({ from: days[0], to: days[119], by: 'day' }, [
      '覚知年月日',
      '搬送件数',
    ]);
    expect(new Set(rows.map(([day]) => day)).size).toBe(120);
    expect(rows).toHaveLength(120);
  });

  test('a wrong parameter is named, and a wrong caller refused', async () => {
    for (const query of [{ by: 'week' }, { table: 'names' }, { crewIds: '1' }, { crewNames: '' }]) {
      const response = await download(office, query);
      expect(response.status).toBe(400);
      expect((await response.json()).message).toContain(`For ${Object.keys(query)[0]}, give`);
    }
    expect((await download(hub.admin, {})).status).toBe(403);
    expect((await download(region.hospital, { format: 'xlsx' })).status).toBe(403);
  });
});

test('the figures outlast erasure, which takes only the names of unlisted hospitals', async () => {
  const fields = `transports difficultCases sceneMinutes ${MEASURE}`;
  const before = await total(office, fields);
  await hub.pass(91 * DAY);
  expect(await total(office, fields)).toEqual(before);
  expect(await lines(office, ['HOSPITAL'])).toEqual([`${region.hospital.name}: 2`, 'unknown: 3']);
});

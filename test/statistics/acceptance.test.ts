import { MINUTE } from '../../platform/clock.ts';
import { codeOf } from '../support/client.ts';
import { useHub } from '../support/hub.ts';

const hub = useHub({ work: true });

const QUERY = `query ($by: [StatisticsDimension!], $filter: StatisticsFilter) {
  acceptanceStatistics(from: "2027-01-05", to: "2027-01-05", by: $by, filter: $filter) { nodes {
    group { day ageClass hospital { name } }
    accepted declined unanswered acceptanceRate declineReasons { reason count }
  } } }`;

let dispatcher, east, west, neighbour;

async function rows(client, variables?) {
  return (await client.query(QUERY, variables)).acceptanceStatistics.nodes;
}

async function byName(client, variables?) {
  const all = await rows(client, variables);
  return Object.fromEntries(all.map(({ group, ...figures }) => [group.hospital.name, figures]));
}

//  patient  East                                        West
//  1        declines (beds) in the hub and by phone     confirms without answering
//  2        accepts, then declines by phone (busy)      declines by phone, then accepts
//  3        declines, then takes the patient            does not pick up, twice
//  4        declines (doctor, corrected to beds),       declines with no reason
//           then does not pick up
beforeAll(async () => {
  const region = await hub.region({ hospitals: 2 });
  const { crew } = region;
  ({
    dispatcher,
    hospitals: [east, west],
  } = region);
  const phone = async ({ id }, hospital, result, reason?) => {
    hub.time += MINUTE;
    await crew.mutate('enquiryLog', { patientId: id, hospitalId: hospital.id, result, reason });
    hub.time += MINUTE;
  };

  const first = await crew.register({ estimatedAge: 80 });
  await east.answer(first, 'DECLINE', 'NO_BEDS');
  await phone(first, east, 'DECLINED', 'NO_BEDS');
  await west.confirm(first);

  const second = await crew.register({ estimatedAge: 80 });
  await east.answer(second, 'ACCEPT');
  await phone(second, east, 'DECLINED', 'BUSY');
  await phone(second, west, 'DECLINED', 'BUSY');
  await west.answer(second, 'ACCEPT');

  const third = await crew.register({ estimatedAge: 30 });
  await east.answer(third, 'DECLINE', 'CANNOT_TREAT');
  await phone(third, west, 'NO_ANSWER');
  await phone(third, west, 'NO_ANSWER');
  await east.confirm(third);

  const fourth = await crew.register({ estimatedAge: 30 });
  await east.answer(fourth, 'DECLINE', 'NO_DOCTOR');
  await hub.settled();
  await east.answer(fourth, 'DECLINE', 'NO_BEDS');
  await phone(fourth, east, 'NO_ANSWER');
  await west.answer(fourth, 'DECLINE');

  neighbour = await hub.region({ hospitals: 0 });
  await east.answer(await neighbour.crew.register({ askedHospitalIds: [east.id] }), 'ACCEPT');
  await hub.settled();
});

test("a hospital's last word on each patient counts once, in the hub or on the phone", async () => {
  expect(await byName(dispatcher)).toEqual({
    [east.name]: {
      accepted: 1,
      declined: 3,
      unanswered: 0,
      acceptanceRate: 1 / 4,
      declineReasons: [
        { reason: 'NO_BEDS', count: 2 },
        { reason: 'BUSY', count: 1 },
      ],
    },
    [west.name]: {
      accepted: 2,
      declined: 1,
      unanswered: 1,
      acceptanceRate: 2 / 3,
      declineReasons: [{ reason: null, count: 1 }],
    },
  });
});

test('answers are grouped and filtered as transports are', async () => {
  const found = await rows(dispatcher, { by: ['AGE_CLASS'], filter: { hospitalIds: [east.id] } });
  expect(found.map(({ group, acceptanceRate }) => [group.ageClass, acceptanceRate])).toEqual([
    ['ADULT', 1 / 2],
    ['ELDERLY', 0],
  ]);
});

test('a department counts the answers for its own patients, and a prefecture for all of its', async () => {
  const prefecture = await hub.user('PREFECTURE', await hub.organisation('PREFECTURE'));
  expect(await rows(neighbour.dispatcher)).toMatchObject([{ accepted: 1, declined: 0 }]);
  expect((await byName(prefecture))[east.name].acceptanceRate).toBe(2 / 5);
  expect(codeOf(await hub.admin.send(QUERY))).toBe('FORBIDDEN');
});

test('a hospital gets its own figures, and none that describe the patients', async () => {
  expect(await rows(east, { by: ['DAY'] })).toMatchObject([
    { group: { day: '2027-01-05', hospital: { name: east.name } }, accepted: 2, declined: 3 },
  ]);
  for (const variables of [{ by: ['SEVERITY'] }, { filter: { ageClasses: ['ADULT'] } }])
    expect(codeOf(await east.send(QUERY, variables))).toBe('FORBIDDEN');
});

test('the export has a column for each reason', async () => {
  const response = await west.fetch(
    '/exports/statistics?from=2027-01-05&to=2027-01-05&table=acceptance',
  );
  expect((await response.text()).trim().split('\r\n')).toEqual([
    '医療機関,受入件数,受入不可件数,応答なし件数,応需率（%）,手術中・患者対応中,ベッド満床,処置困難,専門外,医師不在,初診（かかりつけ医なし）,理由不明・その他,理由の記録なし',
    `${west.name},2,1,1,66.67,0,0,0,0,0,0,0,1`,
  ]);
});

test('a record counts on its own day, for the destination that either side knows', async () => {
  const { crew, hospital, departmentId } = await hub.region();
  const oa = await hub.client('FIRE_DEPARTMENT', departmentId);
  hub.time = +new Date('2027-02-02T00:10:00+09:00');
  const [recorded, unplaced] = [await crew.register(), await crew.register()];
  await crew.change('patientDestinationRecord', recorded, { hospitalId: hospital.id });
  const record = (row, { number }, destinationName?) => ({
    ...{ row, stationCode: '1', dispatchNumber: String(row), patientNumber: number },
    ...{ calledAt: '2027-02-01T23:58:00+09:00', destinationName },
  });
  const day = 'from: "2027-02-01", to: "2027-02-01"';

  await oa.mutate('transportsImport', { records: [record(1, recorded)] });
  expect(await oa.query(`{ transportStatistics(${day}) { funnel { toMembers } } }`)).toEqual({
    transportStatistics: { funnel: { toMembers: 1 } },
  });
  await oa.mutate('transportsImport', { records: [record(2, unplaced, hospital.name)] });
  expect(await hospital.query(`{ acceptanceStatistics(${day}) { nodes { accepted } } }`)).toEqual({
    acceptanceStatistics: { nodes: [{ accepted: 2 }] },
  });
});

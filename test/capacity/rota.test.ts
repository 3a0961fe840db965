import iconv from 'iconv-lite';
import { refreshDemoCapacity } from '../../cli/demo/capacity.ts';
import { tokensFor } from '../../cli/demo/cast.ts';
import { seedDemo } from '../../cli/demo/seed.ts';
import { DAY, HOUR } from '../../platform/clock.ts';
import { Client } from '../support/client.ts';
import { useHub } from '../support/hub.ts';

const hub = useHub();
let office;
beforeAll(async () => {
  office = await hub.user('PREFECTURE', await hub.organisation('PREFECTURE', '23'));
});

async function areaWith(names, prefecture = '23') {
  const area = await hub.area(prefecture);
  for (const name of names) await hub.create('hospital', { name, areaCode: area });
  return area;
}

async function rota(area, period = 'from: "2027-02-01", days: 28') {
  const { medicalAreas } = await hub.admin.query(
    `{ medicalAreas(codes: ["${area}"]) { nodes { rota(${period}) { hospital { name } department startsAt endsAt } } } }`,
  );
  return medicalAreas.nodes[0].rota.map(
    ({ hospital, department, startsAt, endsAt }) =>
      `${hospital.name} ${department} ${startsAt.slice(5, 16)} ${endsAt.slice(5, 16)}`,
  );
}

const file = (...rows) =>
  ['日付,開始時刻,終了時刻,二次医療圏,医療機関名,診療科,医療機関コード', ...rows].join('\n');
const notes = (list) => list.map(({ row, column, code }) => `${row} ${column} ${code}`);

test('a rota is tried, imported with its overnight shifts, and changed by nothing the second time', async () => {
  const area = await areaWith(['架空東病院', '架空西病院']);
  const body = file(
    `2027/2/1,18:00,8:00,${area},架空東病院,,`,
    `,9:00,17:00,,架空 西病院,内科・小児科,`,
    `令和9年2月2日,8:30,8:30,${Number(area).toExponential(3)},架空西病院,全科,`,
  );
  const dry = await office.import('rota', body, '?dryRun=true');
  expect(dry).toMatchObject({ status: 200, created: 3, rejected: [] });
  expect(dry.records[0]).toMatchObject({
    row: 2,
    name: '架空東病院',
    endsAt: '2027-02-02T08:00:00+09:00',
  });
  expect(await rota(area)).toEqual([]);

  expect(await office.import('rota', body)).toEqual({
    status: 200,
    created: 3,
    updated: 0,
    unchanged: 0,
    rejected: [],
    warnings: [],
  });
  expect(await rota(area)).toEqual([
    '架空西病院 INTERNAL_MEDICINE 02-01T09:00 02-01T17:00',
    '架空西病院 PAEDIATRICS 02-01T09:00 02-01T17:00',
    '架空東病院 null 02-01T18:00 02-02T08:00',
    '架空西病院 null 02-02T08:30 02-03T08:30',
  ]);
  expect(await rota(area, 'from: "2027-02-03"')).toEqual([
    '架空西病院 null 02-02T08:30 02-03T08:30',
  ]);

  const cursor = await office.query('{ capacityEventCursor }');
  expect(await office.import('rota', body)).toMatchObject({ created: 0, updated: 0, unchanged: 3 });
  expect(await office.query('{ capacityEventCursor }')).toEqual(cursor);
  expect(await office.import('rota', body.replace('18:00,8:00', '18:00,24:00'))).toMatchObject({
    updated: 1,
    unchanged: 2,
  });
  const swapped = await office.import('rota', file(`2027/2/1,18:00,8:00,${area},架空西病院,,`));
  expect(notes(swapped.warnings)).toEqual(['2 null SHIFT_KEPT']);
});

test('a CP932 file may give the hours in one column, the area by name, and the hospital by code', async () => {
  const area = await areaWith(['架空南病院']);
  await hub.create('hospital', {
    name: '架空北病院',
    areaCode: area,
    institutionCode: '0110000001',
  });
  const body = `2月の輪番表（架空）\n当番日,時間帯,医療圏,当番病院,医療機関コード
2027/2/6(土),８：００～翌９：００,Area ${area},架空南病院,\n2027/2/7,17時-22時,,北,110000001\n`;
  expect(await hub.admin.import('rota', iconv.encode(body, 'cp932'))).toMatchObject({
    created: 2,
    rejected: [],
  });
  expect(await rota(area)).toEqual([
    '架空南病院 null 02-06T08:00 02-07T09:00',
    '架空北病院 null 02-07T17:00 02-07T22:00',
  ]);
});

test('each wrong row is reported at its column, and the good one is applied', async () => {
  const area = await areaWith(['架空聖隷三方原病院', '架空双子病院', '架空双子病院']);
  const foreign = await areaWith(['架空県外病院'], '24');
  await hub.create('hospital', {
    name: '架空番号病院',
    areaCode: area,
    institutionCode: '2310000002',
  });
  const night = (rest) => `2027/2/1,18:00,8:00,${rest}`;
  const report = await office.import(
    'rota',
    file(
      night(`${area},架空聖隷三方原病院,,`),
      night(`${area},三方原病院,,`),
      night(`${area},架空双子病院,,`),
      night(`${area},架空県外病院,,`),
      night(`${foreign},架空県外病院,,`),
      night(`どこか,架空県外病院,,`),
      night(`${area},架空聖隷三方原病院,,`),
      night(`${area},架空聖隷三方原病院,占い科,`),
      night(`${area},架空聖隷三方原病院,,2310000002`),
      night(`${area},,,2319999999`),
      `2027/2/30,18:00,8:00,${area},架空番号病院,,`,
      `2027/2/1,25:61,8:00,${area},架空番号病院,,`,
      `2027/2/1,18:00,,${area},架空番号病院,,`,
      `2027/2/1,18:00,2027/1/31 8:00,${area},架空番号病院,,`,
    ),
  );
  expect(report.created).toBe(1);
  expect(notes(report.rejected)).toEqual([
    '3 医療機関名 HOSPITAL_UNKNOWN',
    '4 医療機関名 HOSPITAL_AMBIGUOUS',
    '5 医療機関名 HOSPITAL_UNKNOWN',
    '6 医療機関名 OTHER_PREFECTURE',
    '7 二次医療圏 AREA_UNKNOWN',
    '8 null DUPLICATE_SHIFT',
    '9 診療科 DEPARTMENT_UNKNOWN',
    '10 医療機関コード CODE_OF_ANOTHER',
    '11 医療機関コード HOSPITAL_UNKNOWN',
    '12 日付 DATE_INVALID',
    '13 開始時刻 TIME_INVALID',
    '14 終了時刻 TIME_MISSING',
    '15 終了時刻 SHIFT_LENGTH',
  ]);
});

test('a file without a needed column, or from a hospital, is refused whole', async () => {
  const hospital = await hub.hospital(await areaWith([]));
  expect(await office.import('rota', '日付,病院名\n2027/2/1,架空病院\n')).toMatchObject({
    status: 422,
    code: 'COLUMN_MISSING',
  });
  expect(await hospital.import('rota', file())).toMatchObject({ status: 403 });
});

test('a shift is announced as it starts and ends, and only its keepers change it', async () => {
  const area = await areaWith([]);
  const [hospital, other] = [await hub.hospital(area), await hub.hospital(area)];
  const input = { startsAt: hub.at(HOUR), endsAt: hub.at(2 * HOUR) };
  const { shift } = await hospital.mutate('rotaShiftSet', input, 'shift { id }');
  const duties = async () => {
    const found = await other.query(
      `{ hospital(id: "${hospital.id}") { capacity { duties { id } } } }`,
    );
    return found.hospital.capacity.duties;
  };
  expect(await duties()).toEqual([]);
  await hub.pass(HOUR);
  expect(await duties()).toEqual([shift]);
  await hub.pass(HOUR);
  expect(await duties()).toEqual([]);
  expect(await other.refusals('rotaShiftDelete', { shiftId: shift.id })).toEqual([
    'NOT_OWN_HOSPITAL shiftId',
  ]);
  await office.mutate('rotaShiftDelete', { shiftId: shift.id });
  const { capacityEvents } = await other.query(
    `{ capacityEvents(areaCodes: ["${area}"]) { nodes { kind } } }`,
  );
  expect(capacityEvents.nodes.map(({ kind }) => kind)).toEqual([
    'ROTA_CHANGED',
    'DUTY_STARTED',
    'DUTY_ENDED',
    'ROTA_CHANGED',
  ]);
});

test('each start of the demo gives it fresh beds and one hospital on duty a night, with A and B open to all', async () => {
  const cast = await seedDemo(hub.services);
  await refreshDemoCapacity(hub.services, cast);
  hub.time += DAY;
  await refreshDemoCapacity(hub.services, cast);
  const crew = new Client(hub, (await tokensFor(hub.services, cast)).crew);
  const patient = await crew.register({
    needs: ['BURNS', 'OBSTETRIC', 'PSYCHIATRIC', 'ISOLATION'],
  });
  const { candidates } = await crew.patient(
    patient,
    'candidates { available hospital { name capacity { availability } } }',
  );
  expect(candidates.map(({ hospital }) => hospital.capacity.availability)).toEqual(
    Array(8).fill('AVAILABLE'),
  );
  expect(
    candidates.filter(({ available }) => available).map(({ hospital }) => hospital.name),
  ).toEqual(['はままつ青空総合病院（架空）', '遠州つばき医療センター（架空）']);
  // The night that ends on the first day, and the seven that begin.
  expect(await rota('2208', 'days: 7')).toHaveLength(8);
});

import iconv from 'iconv-lite';
import { DAY, MINUTE } from '../../platform/clock.ts';
import { codeOf } from '../support/client.ts';
import { IDENTITY, useHub } from '../support/hub.ts';
import { realFile, withRealFiles } from '../support/real-files.ts';

const hub = useHub();

const square = (west, south, size = 0.1) => [
  [west, south],
  [west + size, south],
  [west + size, south + size],
  [west, south + size],
  [west, south],
];
const polygon = (...coordinates) => ({ type: 'Polygon', coordinates });
const feature = (N03_007, names, geometry) => ({
  type: 'Feature',
  properties: { N03_007, ...(typeof names === 'string' ? { N03_004: names } : names) },
  geometry,
});
const send = (features, query?) =>
  hub.admin.import(
    'boundaries',
    '\ufeff' + JSON.stringify({ type: 'FeatureCollection', features }),
    query,
  );

describe('a dispatch system', () => {
  let region, system;
  let posts = 0;
  beforeAll(async () => {
    region = await hub.region();
    system = await hub.client('DISPATCHER', region.departmentId, ['patients:write']);
  });
  const newCrew = () => hub.crew(region.departmentId, region.area);
  const call = (fields = {}) => ({
    number: `R9-${++posts}`,
    calledAt: hub.at(-MINUTE),
    callText: '架空太郎さんが倒れた',
    address: '架空市一町1',
    position: { latitude: 34.75, longitude: 137.75 },
    patientAge: 76,
    patientSex: 'MALE',
    ...fields,
  });
  const post = async (input, selection = '', caller = system) => {
    const fields = `created incident { id ${selection} }`;
    const { created, incident } = await caller.mutate('incidentDispatch', input, fields);
    return { created, ...incident };
  };
  const current = async (crew) =>
    (
      await crew.query(`{ currentDispatch { incident { number callText }
        prefill { incidentId address position { latitude longitude } estimatedAge sex } } }`)
    ).currentDispatch;

  test("sends a crew by name, and the crew's registration starts from the call", async () => {
    const crew = await newCrew();
    const input = call({ crewNames: [crew.name.replace('Invented ', 'Ｉｎｖｅｎｔｅｄ')] });
    const { id } = await post(input);
    const { address, position } = input;
    const described = { incidentId: id, address, position, estimatedAge: 76, sex: 'MALE' };
    expect(await current(crew)).toEqual({
      incident: { number: input.number, callText: input.callText },
      prefill: described,
    });
    expect(await current(region.crew)).toBeNull();

    const fields = 'age sex address complaint position { latitude }';
    const place = { address, complaint: null, position: { latitude: 34.75 } };
    const first = await crew.register({ incidentId: id, sex: 'FEMALE' }, fields);
    expect(first).toEqual({ ...place, age: 76, sex: 'FEMALE' });
    expect((await current(crew)).prefill).toEqual({ ...described, estimatedAge: null, sex: null });
    expect(await crew.register({ incidentId: id }, fields)).toEqual({
      ...place,
      age: null,
      sex: null,
    });
  });

  test('a registration that names no incident does not join the dispatch, or hide it', async () => {
    const crew = await newCrew();
    const { id } = await post(call({ crewIds: [crew.id] }));
    expect(await crew.register({}, 'address age')).toEqual({ address: null, age: null });
    expect((await current(crew)).prefill.incidentId).toBe(id);
  });

  test('simultaneous posts make one incident, which a later post corrects', async () => {
    const input = call({ crewIds: [region.crew.id] });
    const results = await Promise.all([1, 2, 3, 4, 5].map(() => post(input, 'version')));
    expect(results.filter(({ created }) => created)).toHaveLength(1);
    expect(new Set(results.map(({ id, version }) => `${id} ${version}`)).size).toBe(1);
    const correction = { number: input.number, calledAt: hub.at(-3 * MINUTE), address: '二町2' };
    expect(await post(correction, 'address patientAge activeCrews { id }')).toEqual({
      created: false,
      id: results[0].id,
      address: '二町2',
      patientAge: 76,
      activeCrews: [{ id: region.crew.id }],
    });
  });

  test('the same number on another day, in a drill or from another department is another call', async () => {
    const input = call();
    const other = await hub.client('DISPATCHER', await hub.organisation('FIRE_DEPARTMENT'));
    const results = [
      await post({ ...input, calledAt: hub.at(-DAY) }),
      await post(input),
      await post({ ...input, drill: true }),
      await post(input, '', other),
    ];
    expect(results.map(({ created }) => created)).toEqual([true, true, true, true]);
    expect(
      await other.refusals('incidentDispatch', call({ crewNames: [region.crew.name] })),
    ).toEqual(['CREW_UNKNOWN crewNames.0']);
  });

  test('a crew with a patient stays on, and only a new crew reopens a finished incident', async () => {
    const [recalled, crew, relief] = [await newCrew(), await newCrew(), await newCrew()];
    const input = call();
    const state = async (...crews) => {
      const crewIds = crews.map(({ id }) => id);
      const incident = await post({ ...input, crewIds }, 'closedAt activeCrews { id }');
      return incident.closedAt ? 'closed' : incident.activeCrews.map(({ id }) => id);
    };
    await state(recalled);
    expect(await state(crew)).toEqual([crew.id]);
    expect(await current(recalled)).toBeNull();
    const patient = await crew.register({ incidentId: (await current(crew)).prefill.incidentId });
    expect(await state()).toEqual([crew.id]);
    await crew.change('patientCancel', patient, { reason: 'REFUSED' });
    expect([await state(crew), await state(recalled)]).toEqual(['closed', 'closed']);
    expect(await current(crew)).toBeNull();
    expect(await state(crew, relief)).toEqual([relief.id]);
  });

  test('erasure keeps the municipality, and a repeat brings nothing back', async () => {
    const input = call({ crewIds: [region.crew.id] });
    const { id } = await post(input);
    const patient = await region.crew.register({ incidentId: id, identity: IDENTITY });
    const place = 'position { latitude } municipality { code name prefectureName }';
    expect((await region.hospital.patient(patient, place)).municipality).toBeNull();

    await send([feature('22901', '架空市', polygon(square(137.7, 34.7)))]);
    const municipality = { code: '22901', name: '架空市', prefectureName: '静岡県' };
    expect((await region.hospital.patient(patient, place)).municipality).toEqual(municipality);

    await hub.pass((hub.services.settings.retentionDays + 1) * DAY);
    await hub.sql('TRUNCATE hospitals.municipalities CASCADE');
    const erased = { position: null, municipality };
    expect(await region.dispatcher.patient(patient, place)).toEqual(erased);
    expect(await region.hospital.patient(patient, place)).toBeNull();
    expect(await post(input, `callText address ${place}`)).toEqual({
      ...erased,
      created: false,
      id,
      callText: null,
      address: null,
    });
  });
});

describe('boundaries', () => {
  beforeEach(() => hub.sql('TRUNCATE hospitals.municipalities CASCADE'));
  const counts = ({ created, updated, unchanged }) => [created, updated, unchanged];
  const notes = (list) => list.map(({ row, column, code }) => [row, column, code]);
  const at = async (points, field = 'name') => {
    const { found } = await hub.admin.query(
      `query ($positions: [PositionInput!]!) { found: municipalitiesAt(positions: $positions) { ${field} } }`,
      { positions: points.map(([longitude, latitude]) => ({ latitude, longitude })) },
    );
    return found.map((each) => each?.[field] ?? null);
  };
  const ward = (name) => ({ N03_003: '架空市', N03_004: name });
  const INVENTED = [
    feature(
      '22901',
      ward('西区'),
      polygon(square(137, 35), square(137.02, 35.02, 0.02), square(137.06, 35.06, 0.03)),
    ),
    feature('22902', ward('東区'), polygon(square(137.1, 35))),
    feature('22903', { N03_003: '架空郡', N03_004: '中村' }, polygon(square(137.02, 35.02, 0.02))),
    feature('22902', ward('東区'), {
      type: 'MultiPolygon',
      coordinates: [[square(137.5, 35, 0.01)], [square(137.6, 35, 0.01)]],
    }),
    feature(null, '所属未定地', polygon(square(138, 35))),
  ];

  test('enclaves, lakes, islands and a shore within 500 m are told apart', async () => {
    const dry = await send(INVENTED, '?dryRun=true');
    expect(dry.records[0]).toEqual({ row: 1, code: '22901', name: '架空市西区' });
    expect([counts(dry), await at([[137.01, 35.01]])]).toEqual([[3, 0, 0], [null]]);
    const report = await send(INVENTED);
    expect(counts(report)).toEqual([3, 0, 0]);
    expect(notes(report.warnings)).toEqual([[5, 'N03_007', 'FEATURE_WITHOUT_CODE']]);
    // At 35° north, 0.001° is 91 m east and 111 m north.
    const expected = [
      [137.01, 35.01, '架空市西区'],
      [137.021, 35.021, '中村'],
      [137.075, 35.075, null],
      [137.061, 35.075, '架空市西区'],
      [137.605, 35.005, '架空市東区'],
      [137.2052, 35.05, '架空市東区'],
      [137.2058, 35.05, null],
      [137.15, 35.1043, '架空市東区'],
      [137.15, 35.1048, null],
      [138.05, 35.05, null],
      [0, 0, null],
    ];
    expect(await at(expected)).toEqual(expected.map(([, , name]) => name));
    expect(counts(await send(INVENTED.toReversed()))).toEqual([0, 0, 3]);
  });

  test('a newer file removes the wards that it covers, and leaves the others', async () => {
    await send(INVENTED);
    const newer = await send([
      feature('22904', { N03_004: '架空市', N03_005: '中央区' }, polygon(square(137.1, 35))),
      feature('22903', '中町', polygon(square(137.02, 35.02, 0.02))),
    ]);
    expect(counts(newer)).toEqual([1, 1, 0]);
    expect(notes(newer.warnings)).toEqual([[1, null, 'MUNICIPALITY_REPLACED']]);
    expect(
      await at([
        [137.15, 35.05],
        [137.605, 35.005],
        [137.03, 35.03],
        [137.01, 35.01],
      ]),
    ).toEqual(['架空市中央区', null, '中町', '架空市西区']);
  });

  test('bad features are reported while good ones apply, and spoil no known boundary', async () => {
    await send(INVENTED);
    const report = await send([
      feature('22902', ward('東区'), polygon(square(35, 137.1))),
      INVENTED[3],
      feature('99001', '無効市', polygon(square(139, 35))),
      feature('22905', '点町', { type: 'Point', coordinates: [139, 35] }),
      null,
      feature(1901, '北村', polygon(square(142, 43))),
    ]);
    expect(notes(report.rejected)).toEqual([
      [1, 'geometry', 'GEOMETRY_OUTSIDE_JAPAN'],
      [3, 'N03_007', 'MUNICIPALITY_CODE_INVALID'],
      [4, 'geometry', 'GEOMETRY_INVALID'],
      [5, null, 'FEATURE_INVALID'],
    ]);
    expect(notes(report.warnings)).toEqual([[2, null, 'BOUNDARY_KEPT']]);
    expect(
      await at(
        [
          [137.15, 35.05],
          [142.05, 43.05],
        ],
        'code',
      ),
    ).toEqual(['22902', '01901']);
  });

  test('a file is read in UTF-16 and Shift_JIS, and refused in an encoding that would garble it', async () => {
    const ring = [
      [141, 43],
      [141.1, 43],
      [141.1, 43.1],
      [141, 43],
    ];
    const properties = { N03_003: '札幌市', N03_004: '中央区', N03_007: '01101' };
    const text = JSON.stringify({
      features: [{ properties, geometry: { type: 'Polygon', coordinates: [ring] } }],
    });
    const sendIn = (encoding) =>
      hub.admin.import('boundaries', iconv.encode(text, encoding), '?dryRun=true');
    for (const encoding of ['utf-16', 'cp932'])
      expect((await sendIn(encoding)).records).toMatchObject([{ name: '札幌市中央区' }]);
    expect(await sendIn('gbk')).toMatchObject({ status: 422, code: 'FILE_NOT_TEXT' });
  });

  test('a file that is not N03 or is too large, and a position outside Japan, are refused', async () => {
    const cut = await hub.admin.import('boundaries', '{"features": [');
    expect(cut).toMatchObject({ status: 422, code: 'FILE_NOT_GEOJSON' });
    expect(await send([{ properties: {} }])).toMatchObject({ status: 422, code: 'FILE_NOT_N03' });
    expect(await send(Array(50_001).fill(null))).toMatchObject({ status: 413 });
    const swapped = '{ municipalityAt(position: { latitude: 137, longitude: 35 }) { code } }';
    expect(codeOf(await hub.admin.send(swapped))).toBe('OUT_OF_RANGE');
  });

  withRealFiles('of Shizuoka and Tottori', () => {
    test("every municipality's office lies in it", async () => {
      const load = (name) => hub.admin.import('boundaries', realFile(`boundaries/${name}.geojson`));
      expect(await load('shizuoka')).toMatchObject({ created: 43, rejected: [], warnings: [] });
      expect(await load('tottori')).toMatchObject({ created: 19, rejected: [], warnings: [] });
      expect(counts(await load('shizuoka'))).toEqual([0, 0, 43]);
      // The list also has the halls of the two designated cities, which stand in one of their wards.
      const offices = String(realFile('boundaries/municipal-offices.csv'))
        .split('\n')
        .map((line) => line.split(','))
        .filter(
          ([pid, , code]) => ['22', '31'].includes(pid) && !['22100', '22130'].includes(code),
        );
      expect(offices).toHaveLength(62);
      const positions = offices.map((cells) => [Number(cells[6]), Number(cells[5])]);
      expect(await at(positions, 'code')).toEqual(offices.map((cells) => cells[2]));
      const aoi = `{ municipalityAt(position: { latitude: 34.97528, longitude: 138.38306 }) { name prefectureCode } }`;
      expect((await hub.admin.query(aoi)).municipalityAt).toEqual({
        name: '静岡市葵区',
        prefectureCode: '22',
      });
    });
  });
});

import { writeFileSync } from 'node:fs';
import { useCommand } from '../support/command.ts';
import { useHub } from '../support/hub.ts';

const hub = useHub();
const { run, inScratch } = useCommand();

const onHub = (...args) =>
  run(args, {
    DATABASE_URL: hub.databaseUrl,
    KYUKYU_ENCRYPTION_KEYS: hub.keys[0].toString('base64'),
  });

function given(name, content) {
  writeFileSync(inScratch(name), content);
  return inScratch(name);
}

test('a profile is drafted from a file, finished, and saved for the only department', async () => {
  const office = await hub.user('FIRE_DEPARTMENT', await hub.organisation('FIRE_DEPARTMENT'));
  const table = '事案No,入電日時,重症度CD,天候\r\n7,2025/2/3 23:50,03,晴\r\n';
  const drafted = await run(['profile', 'draft', given('oa.csv', table)]);
  expect(drafted).toMatchObject({ status: 0, stderr: '' });
  const draft = JSON.parse(drafted.stdout);
  expect(draft).toMatchObject({ codes: { severity: { '03': '' } }, unusedHeaders: ['天候'] });

  const finished = { ...draft, name: 'ours', codes: { severity: { '03': '軽症' } } };
  const withBom = `\uFEFF${JSON.stringify(finished)}`;
  expect(await onHub('profile', 'save', given('ours.json', withBom))).toEqual({
    status: 0,
    stdout: 'Saved the profile ours.\n',
    stderr: '',
  });
  await office.import('fire-oa', table, '?profile=ours');
  expect((await office.query('{ transports { nodes { severity } } }')).transports.nodes).toEqual([
    { severity: 'MILD' },
  ]);
});

test('a profile that is not JSON gets one clear line', async () => {
  expect(await onHub('profile', 'save', given('cut.json', '{"name":\n'))).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/^kyukyu-hub: .*cut\.json is not JSON: .*\n$/),
  });
});

test('boundaries are imported from GeoJSON, and a position then has its municipality', async () => {
  const square = [
    [
      [138, 35],
      [138.1, 35],
      [138.1, 35.1],
      [138, 35.1],
      [138, 35],
    ],
  ];
  const town = {
    type: 'Feature',
    properties: { N03_007: '22901', N03_004: '架空町' },
    geometry: { type: 'Polygon', coordinates: square },
  };
  const file = given(
    'n03.geojson',
    JSON.stringify({ type: 'FeatureCollection', features: [town] }),
  );
  expect(await onHub('import', 'boundaries', file)).toEqual({
    status: 0,
    stdout: '1 created, 0 updated, 0 unchanged, 0 rejected\n',
    stderr: '',
  });
  const inside =
    '{ municipalityAt(position: { latitude: 35.05, longitude: 138.05 }) { code name } }';
  expect((await hub.admin.query(inside)).municipalityAt).toEqual({ code: '22901', name: '架空町' });
});

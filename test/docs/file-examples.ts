// The blocks that read and write files. A page's sample file is what its commands are given.
import { readFileSync } from 'node:fs';
import { codeOf } from './pages.ts';

const ONE_NEW = { created: 1, rejected: [], warnings: [] };
const SQUARE = '[[[137, 34], [138, 34], [138, 35], [137, 35], [137, 34]]]';
const BOUNDARIES = `{ "type": "FeatureCollection", "features": [{ "type": "Feature",
  "properties": { "N03_001": "静岡県", "N03_004": "湖西市", "N03_007": "22221" },
  "geometry": { "type": "Polygon", "coordinates": ${SQUARE} } }] }`;

const imports = (who, kind) => async (code, reader) =>
  expect(await reader.as[who].import(kind, code, '?dryRun=true')).toMatchObject(ONE_NEW);

/** Runs a script that downloads a workbook, and resolves with what it printed. */
async function downloads(reader, script, caller) {
  await reader.shell('rm -f ./*.xlsx');
  const printed = await reader.shell(script, caller);
  expect(await reader.shell('head -c 2 ./*.xlsx')).toBe('PK');
  return printed;
}

export const fileExamples = {
  'capacity.md#the-rota csv': imports('prefecture', 'rota'),
  async 'capacity.md#the-rota sh'(code, reader) {
    reader.save('rota.csv', codeOf('capacity.md#the-rota csv'));
    const report = JSON.parse(await reader.shell(code, reader.as.prefecture));
    expect(report).toMatchObject(ONE_NEW);
  },
  async 'deployment.md#another-router sh'(code, reader) {
    // The command only prints these.
    const names = ['directory', 'hospitals', 'patients', 'guidance', 'heli', 'messaging'];
    const urls = names.map((name) => `${name}=http://${name}.invalid`);
    await reader.shell(code, undefined, { KYUKYU_SUBGRAPH_URLS: urls.join() });
    const supergraph = readFileSync(reader.inScratch('supergraph.graphql'), 'utf8');
    expect(supergraph).toContain('http://heli.invalid/graphql');
  },
  async 'dispatch.md#municipalities sh'(code, reader) {
    reader.save('N03.geojson', BOUNDARIES);
    expect(JSON.parse(await reader.shell(code, reader.as.admin))).toMatchObject(ONE_NEW);
  },
  'emis.md#files csv': imports('prefecture', 'emis'),
  async 'emis.md#files sh'(code, reader) {
    reader.save('status.csv', codeOf('emis.md#files csv'));
    expect(JSON.parse(await downloads(reader, code, reader.as.prefecture))).toMatchObject(ONE_NEW);
  },
  async 'emis.md#profiles json'(code, { as }) {
    await as.prefecture.mutate('emisProfileSave', JSON.parse(code));
    const file = await as.prefecture.fetch(
      '/exports/emis?from=2026-01-05&to=2026-01-05&profile=own',
    );
    expect(await file.text()).toContain('施設番号,報告日,報告時刻,電気,要転送（赤）');
  },
  async 'fire-oa.md#fire-oa-files sh'(code, reader) {
    const report = JSON.parse(await downloads(reader, code, reader.as.fireDepartment));
    expect([report.records.length, report.rejected]).toEqual([4, []]);
  },
  async 'fire-oa.md#profiles json'(code, { as }) {
    await as.fireDepartment.mutate('oaProfileSave', { json: code });
    const file = '事案番号,年,月,日,入電時間,程度CD\n7,7,2,3,9:05,2\n';
    const report = await as.fireDepartment.import('fire-oa', file, '?dryRun=true&profile=our-oa');
    expect(report).toMatchObject({ ...ONE_NEW, records: [{ severity: 'SEVERE' }] });
  },
  async 'fire-oa-commands.md#fire-oa-from-the-command-line sh'(code, reader) {
    await downloads(reader, code);
    const { name } = JSON.parse(readFileSync(reader.inScratch('profile.json'), 'utf8'));
    await reader.as.fireDepartment.mutate('oaProfileDelete', { name });
  },
  'imports.md#hospitals csv': imports('admin', 'hospitals'),
  async 'imports.md#imports-and-exports sh'(code, reader) {
    reader.save('list.csv', codeOf('imports.md#hospitals csv'));
    expect(await reader.shell(code, reader.as.admin)).toMatch(/1 created[^]*"created":1/);
  },
  'statistics.md#export sh': (code, reader) => downloads(reader, code, reader.as.prefecture),
};

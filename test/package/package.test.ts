import { execFile } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import path from 'node:path';
import { promisify } from 'node:util';
import { useCommand } from '../support/command.ts';
import { photo } from '../support/media.ts';

const ROOT = path.resolve(import.meta.dirname, '../..');
const IMPORT = /(?:^(?:import|export) (?:.* from )?|\bimport\()['"]((?:@[\w-]+\/)?\w[\w:.-]*)/gm;
const { demo, run, inScratch } = useCommand('node_modules/.bin/kyukyu-hub');
const installed = (file) => readFileSync(inScratch(`node_modules/kyukyu-hub/${file}`), 'utf8');
let files, hub;
// The package must work for someone who has only Node.
delete process.env.KYUKYU_POSTGRES_BIN;

async function npm(cwd, ...args) {
  // What `npm run` passes on would make the checkout the project to install into.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_.*prefix$/.test(name)),
  );
  return (await promisify(execFile)('npm', args, { cwd, env, maxBuffer: Infinity })).stdout;
}

beforeAll(async () => {
  const [packed] = JSON.parse(
    await npm(ROOT, 'pack', '--json', '--pack-destination', inScratch('.')),
  );
  files = packed.files.map((file) => file.path);
  writeFileSync(inScratch('package.json'), '{ "private": true }');
  // Without its install script, the embedded PostgreSQL lacks the links to its libraries.
  const flags = ['--ignore-scripts', '--engine-strict', '--prefer-offline', '--no-audit'];
  await npm(inScratch('.'), 'install', ...flags, `./${packed.filename}`);
  hub = await demo(inScratch('data'));
});

test('the package holds the build, the schema, the manual and the examples, and nothing else', () => {
  const wanted = [
    /^(package\.json|README(\.ja)?\.md|schema\.graphql)$/,
    /^docs\/[\w/-]+\.(md|png)$/,
    /^examples\/[\w/-]+\.(md|js|json|csv)$/,
    /^dist\/[\w/-]+\.(js|graphql)$/,
    /^dist\/(console|explorer)\/[\w/.-]+(?<!\.map)$/,
  ];
  expect(files.filter((file) => !wanted.some((pattern) => pattern.test(file)))).toEqual([]);
});

test('whatever it imports is a dependency, at an exact version', () => {
  const { dependencies } = JSON.parse(installed('package.json'));
  const imported = files
    .filter((file) => /^(examples|dist(?!\/console|\/explorer))\/.*\.js$/.test(file))
    .flatMap((file) => [...installed(file).matchAll(IMPORT)])
    .map(([, name]) => name);
  expect(imported).toContain('fastify');
  expect(imported.filter((name) => !isBuiltin(name) && !(name in dependencies))).toEqual([]);
  expect(
    Object.values(dependencies).filter((version) => !/^\d+\.\d+\.\d+\S*$/.test(version)),
  ).toEqual([]);
});

test('its demo places a patient with a photo, live, and serves them as FHIR', async () => {
  const { crew, hospitalA, emrA } = hub.as;
  const follow = 'subscription ($after: String) { patientEvents(after: $after) { patientNumber } }';
  const live = hospitalA.subscribe(follow, { after: await hospitalA.cursor() });
  const patient = await crew.register({ identity: { name: '架空 太郎' } });
  expect(await live.take(1).finally(live.close)).toEqual([{ patientNumber: patient.number }]);
  expect((await crew.upload(patient, await photo())).status).toBe(201);
  await hospitalA.confirm(patient);
  expect(await (await emrA.fetch('/fhir/Patient')).text()).toContain('架空 太郎');
});

test('its plan and protocols are there', async () => {
  const { heliPlan, guidanceProtocol } = await hub.as.crew.query(
    '{ heliPlan(key: "tottori") { key } guidanceProtocol(key: "akita") { key } }',
  );
  expect([heliPlan, guidanceProtocol]).toEqual([{ key: 'tottori' }, { key: 'akita' }]);
});

test.each(['/', '/graphql'])('the page at %s is served with all that it loads', async (page) => {
  const address = new URL(page, hub.url);
  const html = await (await fetch(address, { headers: { accept: 'text/html' } })).text();
  const loaded = [...html.matchAll(/(?:src|href)="(?!data:)([^"]+)"/g)].map(([, link]) => link);
  expect(loaded).toContainEqual(expect.stringMatching(/\.js$/));
  for (const link of loaded)
    expect([link, (await fetch(new URL(link, address))).status]).toEqual([link, 200]);
});

test('it prints the schema that it ships', async () => {
  const { status, stdout } = await run(['schema']);
  expect([status, stdout]).toEqual([0, installed('schema.graphql').replace(/^#.*\n\n/, '')]);
});

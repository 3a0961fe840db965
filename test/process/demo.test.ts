import { execSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { Client } from '../support/client.ts';
import { useCommand } from '../support/command.ts';
import { IDENTITY } from '../support/hub.ts';
import { until } from '../support/until.ts';

const { demo, run, inScratch } = useCommand();
const directory = inScratch('デモ data/with a long name'.padEnd(120, '.'));
const readme = readFileSync(new URL('../../README.md', import.meta.url), 'utf8');
const pidFile = `${directory}/postgres/data/postmaster.pid`;
const postgresPid = () => Number(readFileSync(pidFile, 'utf8').split('\n')[0]);
let hub;
beforeAll(async () => (hub = await demo(directory)));

test('demo.json is its owner’s alone, and has a token for each role', async () => {
  expect(statSync(`${directory}/demo.json`).mode & 0o777).toBe(0o600);
  expect(JSON.parse(readFileSync(`${directory}/demo.json`, 'utf8')).url).toMatch(
    /^http:\/\/127\.0\.0\.1:\d+$/,
  );
  const roles = {
    crew: 'CREW',
    otherCrew: 'CREW',
    fireDepartment: 'FIRE_DEPARTMENT',
    dispatcher: 'DISPATCHER',
    hospitalA: 'HOSPITAL',
    hospitalB: 'HOSPITAL',
    farHospital: 'HOSPITAL',
    emrA: 'EMR',
    emrB: 'EMR',
    heliDesk: 'HELI_DESK',
    prefecture: 'PREFECTURE',
    admin: 'ADMIN',
  };
  for (const [name, role] of Object.entries(roles))
    expect((await hub.as[name].query('{ viewer { role } }')).viewer).toEqual({ role });
});

test('the region is the pilot’s size, and says that it is invented', async () => {
  const { crews, medicalAreas } = await hub.as.admin.query(`{
    crews { nodes { areas { code } fireDepartment { name } } } medicalAreas { nodes { code memberHospitals { name } } }
  }`);
  const inPilot = crews.nodes.filter(({ areas }) => areas[0].code === '2208');
  expect([
    inPilot.length,
    new Set(inPilot.map(({ fireDepartment }) => fireDepartment.name)).size,
  ]).toEqual([29, 2]);
  expect(
    medicalAreas.nodes.map(({ code, memberHospitals }) => [code, memberHospitals.length]),
  ).toEqual([
    ['2208', 8],
    ['3103', 2],
  ]);
  for (const { name } of medicalAreas.nodes.flatMap((area) => area.memberHospitals))
    expect(name).toContain('（架空）');
  expect([(await hub.as.hospitalA.numbers()).length, await hub.as.farHospital.numbers()]).toEqual([
    3,
    [],
  ]);
});

test('the request that it prints registers a patient', () => {
  const [command] = /curl [^]*?-d '.*'/.exec(hub.stdout);
  const answer = JSON.parse(execSync(`${command} --silent --noproxy '*'`, { encoding: 'utf8' }));
  expect(answer.data.patientRegister.patient).toMatchObject({
    number: 'PA-000004',
    status: 'COORDINATING',
  });
});

test('the README’s example prints what it says', () => {
  const [, example] = /```sh\n(demo\(\)[^]*?)```/.exec(readme);
  symlinkSync(directory, inScratch('.data'));
  const env = { PATH: process.env.PATH };
  const printed = execSync(example, { cwd: inScratch('.'), env, encoding: 'utf8' });
  expect(printed.trim().split(/\n+/)).toEqual(example.match(/(?<=^# → ).*/gm));
});

test('a command imports into the running demo', async () => {
  writeFileSync(inScratch('list.csv'), '名称,住所\n架空第一病院,静岡県磐田市1\n,静岡県磐田市2\n');
  const { status, stdout } = await run([
    'import',
    'hospitals',
    inScratch('list.csv'),
    '--data-dir',
    directory,
  ]);
  expect(status).toBe(2);
  expect(stdout).toMatch(
    /^rejected: Row 3, column "名称".*\n1 created, 0 updated, 0 unchanged, 1 rejected\n/,
  );
  expect(
    (await hub.as.crew.query('{ hospitals(search: "架空第一") { nodes { name } } }')).hospitals
      .nodes,
  ).toHaveLength(1);
});

test('a second hub is refused the directory, the port, and a demo’s data', async () => {
  const refusal = (text) => ({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(new RegExp(`^kyukyu-hub: .*${text}.*\n$`)),
  });
  expect(await run(['demo', '--port', '0', '--data-dir', directory])).toEqual(
    refusal('in use by another kyukyu-hub'),
  );
  expect(await run(['serve', '--port', '0', '--data-dir', directory])).toEqual(
    refusal('holds a demo'),
  );
  const { port } = new URL(hub.url);
  expect(await run(['demo', '--port', port, '--data-dir', inScratch('unused')])).toEqual(
    refusal(`port ${port} is already in use`),
  );
  expect([existsSync(inScratch('unused')), existsSync(`${directory}/demo.json`)]).toEqual([
    false,
    true,
  ]);
});

test('PostgreSQL is started again when it is killed', async () => {
  const killed = postgresPid();
  process.kill(killed, 'SIGKILL');
  await until(
    async () =>
      existsSync(pidFile) && postgresPid() !== killed && (await hub.as.crew.fetch('/readyz')).ok,
  );
  expect(await hub.as.hospitalA.numbers()).toHaveLength(4);
});

test('SIGTERM lets a request in progress finish, tells subscribers to reconnect, and stops PostgreSQL', async () => {
  const { crew, hospitalA } = hub.as;
  const live = hospitalA.subscribe('{ __typename }');
  await live.next();
  const headers = {
    authorization: `Bearer ${crew.token}`,
    'content-type': 'application/json',
    expect: '100-continue',
  };
  const slow = request(`${hub.url}/graphql`, { method: 'POST', headers });
  await once(slow, 'continue');

  const ended = hub.stop();
  expect(await live.closed).toBe(1001);
  slow.end(
    JSON.stringify({ query: 'mutation { patientRegister(input: {}) { patient { status } } }' }),
  );
  const [response] = await once(slow, 'response');
  expect(JSON.parse((await response.toArray()).join('')).data.patientRegister.patient).toEqual({
    status: 'COORDINATING',
  });
  expect([(await ended).status, existsSync(pidFile)]).toEqual([0, false]);
});

test.each([
  ['the hub', () => undefined],
  ['the hub and PostgreSQL', () => process.kill(-postgresPid(), 'SIGKILL')],
])(
  'after kill -9 of %s the next start works, with the data and fresh tokens',
  async (_, killMore) => {
    const first = await demo(directory);
    const cursor = await first.as.hospitalA.cursor();
    const patient = await first.as.crew.register({ identity: IDENTITY });
    const board = await first.as.hospitalA.numbers();
    const killed = first.stop('SIGKILL');
    killMore();
    await killed;

    const second = await demo(directory);
    expect(second.as.crew.token).not.toBe(first.as.crew.token);
    expect(await second.as.hospitalA.numbers()).toEqual(board);
    expect(await new Client(second, first.as.hospitalA.token).eventsAfter(cursor)).toEqual([
      `REGISTERED ${patient.number}`,
    ]);
    expect(await second.as.hospitalA.confirm(patient, 'identity { name }')).toEqual({
      identity: { name: IDENTITY.name },
    });

    await second.stop('SIGKILL');
    await until(() => !existsSync(pidFile));
  },
);

import { execFile } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { parse } from 'yaml';
import { Client } from '../support/client.ts';
import { useCommand } from '../support/command.ts';
import { sql } from '../support/database.ts';
import { IDENTITY, TestHub } from '../support/hub.ts';
import { freePort } from '../support/ports.ts';
import { loopback, SUBGRAPHS } from '../support/separate.ts';
import { until } from '../support/until.ts';

const read = (name) => readFileSync(new URL(`../../${name}`, import.meta.url), 'utf8');
const { start, run } = useCommand();

/** The file's services, with variables filled in as Compose does it. */
function servicesWith(variables) {
  const fill = (_, name, operator, otherwise) => {
    if (!variables[name] && operator === '?') throw new Error(`${name}: ${otherwise}`);
    return variables[name] || otherwise;
  };
  const filled = (_, value) =>
    typeof value === 'string' ? value.replace(/\$\{(\w+):([?-])([^}]*)\}/g, fill) : value;
  return parse(read('docker-compose.yml'), filled, { merge: true }).services;
}

const secrets = {
  POSTGRES_PASSWORD: randomBytes(24).toString('hex'),
  KYUKYU_ENCRYPTION_KEYS: randomBytes(32).toString('base64'),
  KYUKYU_PUBLIC_URL: 'https://hub.example.invalid',
};

test.each(Object.keys(secrets))('the file has no default for %s', (name) => {
  expect(() => servicesWith({ ...secrets, [name]: undefined })).toThrow(name);
});

test('only the gateway is published, and the image does not run as root', () => {
  const published = Object.entries(servicesWith(secrets)).filter(([, { ports }]) => ports);
  expect(published.map(([name]) => name)).toEqual(['gateway']);
  expect(read('Dockerfile').split('FROM').at(-1)).toMatch(/^USER [1-9]/m);
});

test('the commands and settings of the file, run as processes, place a patient', async () => {
  const { postgres, ...services } = servicesWith(secrets);
  expect(Object.keys(services)).toEqual([...SUBGRAPHS, 'worker', 'gateway']);
  const server = process.env.KYUKYU_TEST_DATABASE_URL;
  const { POSTGRES_USER: user, POSTGRES_PASSWORD: password, POSTGRES_DB } = postgres.environment;
  await sql(server, `CREATE ROLE ${user} LOGIN PASSWORD '${password}'`);
  await sql(server, `CREATE DATABASE ${POSTGRES_DB} OWNER ${user} TEMPLATE template0`);

  const ports = {};
  const hosts = { 'postgres:5432': new URL(server).host };
  for (const [name, { environment }] of Object.entries(services)) {
    ports[name] = await freePort();
    hosts[`${name}:${environment.KYUKYU_PORT}`] = `127.0.0.1:${ports[name]}`;
  }
  const onLoopback = (value) =>
    value.replace(/(?<=\/\/|@)\w+:\d+\b(?![^/,]*@)/g, (host) => hosts[host]);
  const environmentOf = (name) => ({
    ...Object.fromEntries(
      Object.entries(services[name].environment).map(([key, value]) => [key, onLoopback(value)]),
    ),
    KYUKYU_PORT: String(ports[name]),
  });
  function isHealthy(name) {
    const [, , ...args] = services[name].healthcheck.test;
    const check = promisify(execFile)(process.execPath, args, { env: environmentOf(name) });
    return check.then(
      () => true,
      () => false,
    );
  }
  expect(await isHealthy('gateway')).toBe(false);

  // All at once, on an empty database: they take turns to migrate it.
  const names = Object.keys(services);
  const processes = names.map((name) => start(services[name].command, environmentOf(name)));
  const admin = await run(
    ['admin', 'create', '--name', 'Invented', '--email', 'admin@example.invalid'],
    environmentOf('gateway'),
  );
  for (const each of processes) await each.ready();
  for (const name of names) expect([name, await isHealthy(name)]).toEqual([name, true]);

  const hub = Object.assign(new TestHub(), { url: loopback(ports.gateway) });
  hub.admin = new Client(hub, admin.stdout.trim());
  const areaCode = await hub.area();
  const crew = await hub.crew(await hub.organisation('FIRE_DEPARTMENT'), areaCode);
  const organisationId = await hub.create('hospital', { name: 'Invented hospital', areaCode });
  const email = 'ward@example.invalid';
  await hub.create('user', { name: 'Invented', email, role: 'HOSPITAL', organisationId });
  const token = await run(['token', '--email', email], environmentOf('gateway'));
  const hospital = new Client(hub, token.stdout.trim());

  const live = hospital.subscribe(
    `subscription { patientEvents(after: "${await hospital.cursor()}") { kind patient { crew { name } } } }`,
  );
  const patient = await crew.register({ identity: IDENTITY });
  expect(await live.take(1)).toEqual([
    { kind: 'REGISTERED', patient: { crew: { name: crew.name } } },
  ]);
  const notices = async (caller) =>
    (await caller.query('{ notices { nodes { kind } } }')).notices.nodes;
  await until(async () => (await notices(hospital)).length > 0);
  expect(await hospital.confirm(patient, 'identity { name } destination { name }')).toEqual({
    identity: { name: IDENTITY.name },
    destination: { name: 'Invented hospital' },
  });
  await live.close();

  const ended = await Promise.all(processes.map((each) => each.stop()));
  expect(ended.map(({ status }) => status)).toEqual(names.map(() => 0));
}, 300_000);

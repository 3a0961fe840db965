import { randomBytes, randomUUID } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { owners } from '../../cli/maintenance.ts';
import { Keyring, parseKeys } from '../../platform/keyring.ts';
import { reseal } from '../../platform/keys/reseal.ts';
import { countSealed } from '../../platform/keys/sealed-columns.ts';
import { newUser, withPassword } from '../access/support/visitor.ts';
import { controlRoom } from '../guidance/control-room.ts';
import { Client } from '../support/client.ts';
import { useCommand } from '../support/command.ts';
import { connect } from '../support/database.ts';
import { IDENTITY, useHub } from '../support/hub.ts';
import { photo } from '../support/media.ts';
import { startReceiver } from '../support/receiver.ts';

const hub = useHub({ KYUKYU_OUTBOUND_ALLOW_LIST: 'http://127.0.0.1:*' });
const { start, run, inScratch } = useCommand();
const columns = owners.flatMap(({ sealed = [] }) => sealed);
const nameOf = ({ table, column }) => `${table}.${column}`;
const identities = columns.find(({ table }) => table === 'patients.identities');
let region, patient;

/** Hashes, digests and public keys. A new binary column goes here, or in its subgraph's `sealed`. */
const NOT_SEALED = [
  'directory.accounts.secret_hash',
  'directory.challenges.hash',
  'directory.passkeys.public_key',
  'directory.qr_codes.secret_hash',
  'directory.sign_in_links.secret_hash',
  'directory.throttles.key',
  'platform.idempotency_records.request_digest',
  'platform.sessions.token_hash',
];

/** Every sealed value is written as a user would have it written. */
beforeAll(async () => {
  hub.time = Date.now();
  region = await hub.region();
  const { crew, hospital } = region;
  patient = await crew.register({ identity: IDENTITY, idempotencyKey: 'first' });
  await crew.change('patientUpdate', patient, { complaint: '胸痛' });
  await crew.upload(patient, await photo());
  await withPassword(hub, await newUser(hub));
  const call = await (await controlRoom(hub)).call();
  await call.step('guidanceLogCorrect', { form: { town: '架空町' } });

  const server = await startReceiver(() => ({
    json: { issuer: url, authorization_endpoint: url, jwks_uri: url, token_endpoint: url },
  }));
  const { url } = server;
  const provider = { name: 'Invented', issuer: url, clientId: 'hub', clientSecret: randomUUID() };
  await hub.admin.mutate('oidcProviderSet', { organisationId: hospital.id, ...provider });
  await (await hub.client('EMR', hospital.id)).mutate('fhirEndpointSet', { url, bearerToken: 'x' });
  await (await hub.client('HOSPITAL', hospital.id)).mutate('webhookCreate', { url });
  await server.stop();
});

async function opened(keys) {
  const values = {};
  for (const { table, column, keys: names, placeOf } of columns) {
    const rows = await hub.sql(
      `SELECT ${column} AS value, ${names} FROM ${table} WHERE ${column} IS NOT NULL`,
    );
    for (const { value, ...row } of rows) {
      const place = placeOf(...Object.values(row));
      values[place] = new Keyring(keys).open(value, place).toString('base64');
    }
  }
  return values;
}

const fromSetting = (...keys) => ({
  DATABASE_URL: hub.databaseUrl,
  KYUKYU_ENCRYPTION_KEYS: keys.map((key) => key.toString('base64')).join(),
});

async function refusalOf(args, environment) {
  const { status, stderr } = await run(['keys', ...args], environment);
  expect(status).toBe(1);
  return stderr;
}

test('every binary column is one that a rotation reseals, or is known to hold nothing sealed', async () => {
  const binary = await hub.sql(
    `SELECT concat_ws('.', table_schema, table_name, column_name) AS name FROM information_schema.columns
     WHERE table_schema = ANY($1) AND udt_name IN ('bytea', '_bytea')`,
    [owners.map(({ name }) => name)],
  );
  expect(binary.map(({ name }) => name).sort()).toEqual(
    [...columns.map(nameOf), ...NOT_SEALED].sort(),
  );
});

test('these tests have a value in every sealed column', async () => {
  const found = await countSealed(hub.services.db, owners, hub.services.keyring.ids);
  expect(found.map(({ column }) => column).sort()).toEqual(columns.map(nameOf).sort());
});

test('keys from a setting rotate only once every running process writes with the new one', async () => {
  const [[old], fresh] = [hub.keys, randomBytes(32)];
  const before = await opened([old]);
  expect(await refusalOf(['rotate'], fromSetting(old, fresh))).toContain('that key first');
  expect(await refusalOf(['rotate'], fromSetting(fresh, old))).toContain(
    'do not write with the key',
  );

  hub.keys = [fresh, old];
  await hub.restart();
  expect(await refusalOf(['drop', '--now'], fromSetting(fresh, old))).toContain(
    '1 in patients.identities.sealed',
  );
  expect(await run(['keys', 'rotate'], fromSetting(fresh, old))).toMatchObject({
    status: 0,
    stderr: '',
  });
  expect(await opened([fresh])).toEqual(before);

  expect(await region.crew.register({ identity: IDENTITY, idempotencyKey: 'first' })).toEqual(
    patient,
  );
  expect(await refusalOf(['drop'], fromSetting(fresh, old))).toContain("a client's retry");
  expect(await run(['keys', 'drop', '--now'], fromSetting(fresh, old))).toMatchObject({
    status: 0,
  });
  hub.keys = [fresh];
  await hub.restart();
  expect(await region.crew.patient(patient, 'identity { name }')).toEqual({
    identity: { name: IDENTITY.name },
  });
});

test('a hub that runs on a key file takes up the new key, and an unfinished rotation resumes', async () => {
  await hub.stop();
  const [old] = hub.keys;
  const directory = inScratch('hub');
  const keysInFile = () => parseKeys(readFileSync(`${directory}/encryption.keys`, 'utf8'));
  mkdirSync(directory);
  writeFileSync(`${directory}/encryption.keys`, old.toString('base64'));
  const settings = { DATABASE_URL: hub.databaseUrl, KYUKYU_DATA_DIR: directory };
  const serving = await start(['serve', '--port', '0'], settings).ready();
  const crew = new Client(serving, region.crew.token);

  const writer = await connect(hub.databaseUrl);
  await writer.query('BEGIN; SELECT FROM patients.identities FOR UPDATE');
  expect(await refusalOf(['rotate'], settings)).toContain(
    'seal values: 1 in patients.identities.sealed.',
  );
  await writer.end();
  const second = await crew.register({ identity: IDENTITY });
  expect((await run(['keys', 'rotate'], settings)).stdout).toMatch(
    /^Finishing.*patients.identities: 1 encrypted afresh\npatients.revisions: 0 /s,
  );
  expect(keysInFile()).toEqual([expect.anything(), old]);
  expect((await run(['keys', 'list'], settings)).stdout).toMatch(
    /^\w{16}: seals [1-9]\d* values;.* 1 write with it\n\w{16}: seals 0 values;.* 1 have it and 0 write with it\n$/,
  );

  expect(await run(['keys', 'drop', '--now'], settings)).toMatchObject({ status: 0 });
  expect(keysInFile()).toHaveLength(1);
  for (const each of [patient, second])
    expect((await crew.patient(each, 'identity { name }')).identity.name).toBe(IDENTITY.name);
  await serving.stop();
  await expect(hub.start()).rejects.toThrow('a key');
  hub.keys = keysInFile();
  await hub.start();
});

test('batches reach every row, and a damaged value is named and left as it is', async () => {
  const { db, keyring } = hub.services;
  const ids = Array.from({ length: 1100 }, () => randomUUID());
  const many = { ...identities, table: 'public.many' };
  const values = ids.map((id) => keyring.seal(Buffer.from(id), many.placeOf(id)));
  values[7] = values[8];
  await hub.sql('CREATE TABLE public.many (patient_id uuid PRIMARY KEY, sealed bytea)');
  await hub.sql('INSERT INTO public.many SELECT * FROM unnest($1::uuid[], $2::bytea[])', [
    ids,
    values,
  ]);

  const fresh = randomBytes(32);
  expect(await reseal(db, new Keyring([fresh, ...hub.keys]), many)).toEqual({
    count: 1099,
    unreadable: [`identity ${ids[7]}`],
  });
  for (const { patient_id: id, sealed } of await hub.sql('SELECT * FROM public.many')) {
    if (id === ids[7]) expect(sealed).toEqual(values[7]);
    else expect(new Keyring([fresh]).open(sealed, many.placeOf(id)).toString()).toBe(id);
  }
});

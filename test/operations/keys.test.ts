import { randomBytes, randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dropKeys, listKeys, rotateKeys } from '../../cli/commands/keys.ts';
import { withHub } from '../../cli/lifecycle.ts';
import { owners } from '../../cli/maintenance.ts';
import { Keyring, parseKeys } from '../../platform/keyring.ts';
import { reseal } from '../../platform/keys/reseal.ts';
import { countSealed } from '../../platform/keys/sealed-columns.ts';
import { readSettings } from '../../platform/settings.ts';
import { controlRoom } from '../guidance/control-room.ts';
import { Client } from '../support/client.ts';
import { useCommand } from '../support/command.ts';
import { connect } from '../support/database.ts';
import { IDENTITY, useHub } from '../support/hub.ts';
import { DONE, inProcess, keysSetting, refusalOf } from './in-process.ts';
import { FIRST_PATIENT, openedValues, sealedColumns, sealEverywhere } from './sealed-values.ts';

const hub = useHub({ KYUKYU_OUTBOUND_ALLOW_LIST: 'http://127.0.0.1:*' });
const { run, inScratch } = useCommand();
const nameOf = ({ table, column }) => `${table}.${column}`;
const identities = sealedColumns.find(({ table }) => table === 'patients.identities');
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

beforeAll(async () => {
  hub.time = Date.now();
  region = await controlRoom(hub);
  const written = await sealEverywhere(hub, region);
  patient = written.patient;
  await written.server.stop();
});

const fromSetting = (...keys) => ({
  databaseUrl: hub.databaseUrl,
  encryptionKeys: keysSetting(...keys),
});

test('every binary column is one that a rotation reseals, or is known to hold nothing sealed', async () => {
  const binary = await hub.sql(
    `SELECT concat_ws('.', table_schema, table_name, column_name) AS name FROM information_schema.columns
     WHERE table_schema = ANY($1) AND udt_name IN ('bytea', '_bytea')`,
    [owners.map(({ name }) => name)],
  );
  expect(binary.map(({ name }) => name).sort()).toEqual(
    [...sealedColumns.map(nameOf), ...NOT_SEALED].sort(),
  );
});

test('these tests have a value in every sealed column', async () => {
  const found = await countSealed(hub.services.db, owners, hub.services.keyring.ids);
  expect(found.map(({ column }) => column).sort()).toEqual(sealedColumns.map(nameOf).sort());
});

test('with a wrong key each command names the missing one, and advises no restart', async () => {
  for (const command of [listKeys, rotateKeys, dropKeys]) {
    expect(await refusalOf(command, fromSetting(randomBytes(32)))).toContain(
      `(id ${hub.services.keyring.ids[0]}) that the hub was not given`,
    );
  }
});

test('with no keys at all, none is made up', async () => {
  const dataDir = inScratch('keyless');
  expect(await refusalOf(listKeys, { databaseUrl: hub.databaseUrl, dataDir })).toContain(
    `there is no encryption.keys in ${dataDir}`,
  );
  expect(existsSync(dataDir)).toBe(false);
});

test('keys from a setting rotate only once every running process writes with the new one', async () => {
  const [[old], fresh] = [hub.keys, randomBytes(32)];
  const both = fromSetting(fresh, old);
  const before = await openedValues(hub, [old]);
  expect(await refusalOf(rotateKeys, fromSetting(old, fresh))).toContain('that key first');
  expect(await refusalOf(rotateKeys, both)).toContain('do not write with the key');

  hub.keys = [fresh, old];
  await hub.restart();
  expect(await refusalOf(dropKeys, { ...both, now: true })).toContain(
    '1 in patients.identities.sealed',
  );
  expect(await inProcess(rotateKeys, both)).toMatchObject(DONE);
  expect(await openedValues(hub, [fresh])).toEqual(before);

  expect(await region.crew.register(FIRST_PATIENT)).toEqual(patient);
  expect(await refusalOf(dropKeys, both)).toContain("a client's retry");
  const settings = { DATABASE_URL: both.databaseUrl, KYUKYU_ENCRYPTION_KEYS: both.encryptionKeys };
  expect(await run(['keys', 'drop', '--now'], settings)).toMatchObject(DONE);
  hub.keys = [fresh];
  await hub.restart();
  expect(await region.crew.patient(patient, 'identity { name }')).toEqual({
    identity: { name: IDENTITY.name },
  });
});

test('a hub that runs on a key file takes up the new key, and an unfinished rotation resumes', async () => {
  await hub.stop();
  const [old] = hub.keys;
  const flags = { databaseUrl: hub.databaseUrl, dataDir: inScratch('hub') };
  const keysInFile = () => parseKeys(readFileSync(`${flags.dataDir}/encryption.keys`, 'utf8'));
  mkdirSync(flags.dataDir);
  writeFileSync(`${flags.dataDir}/encryption.keys`, old.toString('base64'));

  await withHub(
    readSettings({}, { ...flags, port: '0', logLevel: 'warn' }),
    'real',
    async (serving) => {
      const crew = new Client({ url: await serving.listen() }, region.crew.token);
      const writer = await connect(hub.databaseUrl);
      await writer.query('BEGIN; SELECT FROM patients.identities FOR UPDATE');
      expect(await refusalOf(rotateKeys, flags)).toContain(
        'seal values: 1 in patients.identities.sealed.',
      );
      await writer.end();
      const second = await crew.register({ identity: IDENTITY });
      const rotate = ['keys', 'rotate', '--data-dir', flags.dataDir];
      expect((await run(rotate, { DATABASE_URL: hub.databaseUrl })).stdout).toMatch(
        /^Finishing.*patients.identities: 1 encrypted afresh\npatients.revisions: 0 /s,
      );
      expect(keysInFile()).toEqual([expect.anything(), old]);
      expect((await inProcess(listKeys, flags)).stdout).toMatch(
        /^\w{16}: seals [1-9]\d* values;.* 1 write with it\n\w{16}: seals 0 values;.* 1 have it and 0 write with it\n$/,
      );

      expect(await inProcess(dropKeys, { ...flags, now: true })).toMatchObject(DONE);
      expect(keysInFile()).toHaveLength(1);
      for (const each of [patient, second])
        expect((await crew.patient(each, 'identity { name }')).identity.name).toBe(IDENTITY.name);
    },
  );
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

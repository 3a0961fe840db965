import { randomBytes, randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { open, writeFile } from 'node:fs/promises';
import { syncFolder } from '../../adapters/fire-oa/sync/index.ts';
import { backUp, restoreBackup } from '../../cli/commands/backup.ts';
import { withHub } from '../../cli/lifecycle.ts';
import { owners } from '../../cli/maintenance.ts';
import { operatorActor } from '../../platform/access/actor.ts';
import { enqueue, migrateJobs } from '../../platform/background/jobs.ts';
import { envelop } from '../../platform/backup/envelope.ts';
import { openBackup, restore } from '../../platform/backup/restore.ts';
import { snapshot } from '../../platform/backup/snapshot.ts';
import { HOUR } from '../../platform/clock.ts';
import { openDatabase } from '../../platform/database/database.ts';
import { sqlMigration } from '../../platform/database/migrate.ts';
import { parseKeys } from '../../platform/keyring.ts';
import { actingAs } from '../../platform/services.ts';
import { readSettings } from '../../platform/settings.ts';
import { imageOf } from '../released/reading.ts';
import { Client, codeOf } from '../support/client.ts';
import { useCommand } from '../support/command.ts';
import { connect, createDatabase, dump, sql } from '../support/database.ts';
import { IDENTITY, TestHub, useHub } from '../support/hub.ts';
import { photo } from '../support/media.ts';
import { until } from '../support/until.ts';
import { DONE, inProcess, keysSetting, refusalOf } from './in-process.ts';

const hub = useHub();
const { run, inScratch } = useCommand();
const PASSPHRASE = '架空の合言葉 for the backup';
const secret = { backupPassphrase: PASSPHRASE };
const file = inScratch('hub.backup');
const COMPLAINT = 'タブ\tと改行\n\\.\nと \\N';
const POLL = 'query ($after: String) { patientEvents(after: $after) { nodes { kind } } }';
const WAITING_BACKUP = `SELECT FROM pg_stat_activity WHERE datname = current_database()
  AND application_name = 'kyukyu-hub backup' AND wait_event_type = 'Lock'`;
let region, oa, patient, image, before, since;

const flagsOf = ({ databaseUrl, keys }) => ({
  ...secret,
  databaseUrl,
  encryptionKeys: keysSetting(...keys),
});
const keysIn = (directory) => parseKeys(readFileSync(`${directory}/encryption.keys`, 'utf8'));
// Left to itself, the command would take over this process's signals.
const UNSTOPPED = new AbortController().signal;
const markOf = async (client) => (await client.query('{ mark: transportChangeMark }')).mark;
const changedSince = (client, mark) =>
  client.send(`{ transports(changedSince: "${mark}") { nodes { patientNumber } } }`);

async function syncWith({ services }) {
  const said = [];
  const actor = {
    ...operatorActor,
    role: 'FIRE_DEPARTMENT',
    organisationId: region.departmentId,
    prefectureCode: '22',
  };
  const options = {
    folder: inScratch('oa'),
    quiet: 1,
    format: 'csv-utf-8',
    say: (line) => said.push(line),
  };
  await syncFolder(actingAs(services, actor), options);
  return said;
}

beforeAll(async () => {
  hub.time = Date.now();
  region = await hub.region();
  oa = await hub.user('FIRE_DEPARTMENT', region.departmentId);
  const { crew, hospital } = region;
  before = { cursor: await hospital.cursor() };
  patient = await crew.register({ identity: IDENTITY, complaint: COMPLAINT });
  await crew.upload(patient, await photo());
  image = await imageOf(crew, patient);
  await enqueue(hub.services.db, 'invented', { id: 1 }, { delay: HOUR, lane: 'one', key: 'only' });
  // Enough for a table to take several records.
  await hub.sql(
    `INSERT INTO patients.oa_profiles (department_id, name, json) VALUES ($1, 'long', $2)`,
    [randomUUID(), randomBytes(1_200_000).toString('hex')],
  );
  expect(await inProcess(backUp, file, flagsOf(hub), UNSTOPPED)).toMatchObject(DONE);

  const { number } = await crew.register();
  since = { number, cursor: await hospital.cursor(), mark: await markOf(oa) };
  mkdirSync(inScratch('oa'));
  await syncWith(hub);
});

/** What the command does, but as a release with these schemas. */
async function restoreInto(url, from, schemas = owners) {
  const { log } = hub.services;
  const source = await openDatabase({
    url,
    tables: [],
    poolSize: 1,
    requestTimeout: HOUR,
    copies: true,
    log,
  });
  const handle = await open(from);
  try {
    const backup = await openBackup(handle, 'FILE', PASSPHRASE, schemas);
    await migrateJobs(url, log);
    await source.transaction((db) => restore(db, schemas, backup, new Date()));
  } finally {
    await Promise.all([handle.close(), source.destroy()]);
  }
}

test("the file is its owner's alone, and shows nothing", () => {
  expect(statSync(file).mode & 0o777).toBe(0o600);
  for (const text of ['patients', hub.keys[0].toString('base64')])
    expect(readFileSync(file).includes(text)).toBe(false);
});

describe('restored to an external database, by a role that is no superuser', () => {
  const restored = new TestHub();
  let crew, hospital;

  beforeAll(async () => {
    const url = new URL(await createDatabase());
    const role = url.pathname.slice(1);
    await hub.sql(
      `CREATE ROLE ${role} LOGIN PASSWORD 'invented'; ALTER DATABASE ${role} OWNER TO ${role}`,
    );
    const databaseUrl = Object.assign(url, { username: role, password: 'invented' }).href;
    const dataDir = inScratch('external');
    expect(await inProcess(restoreBackup, file, { ...secret, databaseUrl, dataDir })).toMatchObject(
      DONE,
    );
    const keys = keysIn(dataDir);
    await Object.assign(restored, { databaseUrl, keys, time: hub.time }).start();
    crew = await restored.device(region.crew);
    hospital = await restored.signIn(region.hospital.accountId);
  });
  afterAll(() => restored.stop());

  test('names, texts and images read as they did, with the keys from the file', async () => {
    expect(restored.keys).toEqual(hub.keys);
    expect(await crew.patient(patient, 'complaint identity { name nameKana birthDate }')).toEqual({
      complaint: COMPLAINT,
      identity: IDENTITY,
    });
    expect(await imageOf(crew, patient)).toEqual(image);
    const long = 'SELECT md5(json) FROM patients.oa_profiles';
    expect(await restored.sql(long)).toEqual(await hub.sql(long));
  });

  test('the audit log goes on from where it was, and is still append-only', async () => {
    const entries = await restored.sql('SELECT * FROM platform.audit_entries ORDER BY serial');
    const at = entries.findIndex(({ action }) => action === 'restore');
    expect(entries[at - 1].action).toBe('backup');
    expect(entries.slice(0, at)).toEqual(
      await hub.sql('SELECT * FROM platform.audit_entries ORDER BY serial LIMIT $1', [at]),
    );
    await expect(restored.sql('DELETE FROM platform.audit_entries')).rejects.toThrow('append-only');
  });

  test('jobs and foreign keys are as they were', async () => {
    for (const query of [
      `SELECT task_identifier, queue_name, jobs.key, jobs.run_at, payload
       FROM jobs.jobs JOIN jobs._private_jobs USING (id) WHERE jobs.key = 'only'`,
      "SELECT conname, pg_get_constraintdef(oid) FROM pg_constraint WHERE contype = 'f' ORDER BY 1, 2",
    ]) {
      expect(await restored.sql(query)).toEqual(await hub.sql(query));
      expect(await restored.sql(query)).not.toEqual([]);
    }
  });

  test('no session comes back', async () => {
    expect((await new Client(restored, region.crew.token).send('{ __typename }')).status).toBe(401);
  });

  test('a number given out since is not given again, and a cursor from since has expired', async () => {
    const { number } = await crew.register();
    expect(Number(number.slice(3))).toBeGreaterThan(Number(since.number.slice(3)));
    expect(codeOf(await hospital.send(POLL, { after: since.cursor }))).toBe('CURSOR_EXPIRED');
    const events = await hospital.eventsAfter(before.cursor);
    expect(events.filter((event) => event.startsWith('REGISTERED'))).toEqual([
      `REGISTERED ${patient.number}`,
      `REGISTERED ${number}`,
    ]);
  });

  test("an OA's mark has expired, a new one works, and its folder begins anew", async () => {
    const office = await restored.signIn(oa.accountId);
    expect(codeOf(await changedSince(office, since.mark))).toBe('CURSOR_EXPIRED');
    const mark = await markOf(office);
    const { number } = await crew.register();
    expect((await changedSince(office, mark)).data.transports.nodes).toEqual([
      { patientNumber: number },
    ]);
    const [notice, written] = await syncWith(restored);
    expect(notice).toContain('has been restored');
    expect(readFileSync(inScratch(`oa/${written}`), 'utf8')).toContain(patient.number);
    expect(await syncWith(restored)).toEqual([]);
  });

  test('a second restore is refused while it runs', async () => {
    expect(await refusalOf(restoreBackup, file, flagsOf(restored))).toContain('a hub is running');
  });
});

test('an embedded hub on another cluster is restored, serves, and is backed up as it runs', async () => {
  const [dataDir, passphraseFile] = [inScratch('embedded'), inScratch('passphrase')];
  writeFileSync(passphraseFile, `${PASSPHRASE}\n`);
  expect(await inProcess(restoreBackup, file, { dataDir, passphraseFile })).toMatchObject(DONE);
  const again = inScratch('embedded.backup');
  const settings = readSettings({}, { dataDir, port: '0' });
  await withHub(settings, 'real', async (serving) => {
    const crew = await TestHub.prototype.device.call({ url: await serving.listen() }, region.crew);
    expect((await crew.patient(patient, 'identity { name }')).identity.name).toBe(IDENTITY.name);
    expect(await imageOf(crew, patient)).toEqual(image);
    const flags = ['--data-dir', dataDir, '--passphrase-file', passphraseFile];
    expect(await run(['backup', again, ...flags])).toMatchObject(DONE);
  });
  const url = await createDatabase();
  await restoreInto(url, again);
  expect(await sql(url, 'SELECT number, changed_by FROM patients.hub_facts')).toEqual([
    { number: patient.number, changed_by: '2' },
  ]);
});

test('what is written during a backup is wholly absent from it', async () => {
  const count = 'SELECT count(*) FROM patients.patients';
  const atStart = await hub.sql(count);
  async function* interrupted() {
    let isFirst = true;
    for await (const record of snapshot({ ...hub, owners, keyring: hub.services.keyring })) {
      if (isFirst) await region.crew.register({ identity: IDENTITY });
      // A replica that starts meanwhile does not wait for the backup.
      if (isFirst) await hub.restart();
      isFirst = false;
      yield record;
    }
  }
  await writeFile(inScratch('busy'), envelop(interrupted(), PASSPHRASE));
  const url = await createDatabase();
  await restoreInto(url, inScratch('busy'));
  expect(await sql(url, count)).toEqual(atStart);
});

describe('another release', () => {
  const changing = (change) =>
    owners.map((owner) =>
      owner.name === 'patients' ? { ...owner, migrations: change(owner.migrations) } : owner,
    );

  test('that is newer migrates what it restores', async () => {
    const later = sqlMigration(
      'Later1900000000000',
      'ALTER TABLE patients.patients RENAME complaint TO reason',
    );
    const url = await createDatabase();
    await restoreInto(
      url,
      file,
      changing((migrations) => [...migrations, later]),
    );
    expect(await sql(url, 'SELECT reason FROM patients.patients')).toEqual([{ reason: COMPLAINT }]);
  });

  test('that is older refuses', async () => {
    const older = changing((migrations) => migrations.slice(0, 1));
    await expect(restoreInto(hub.databaseUrl, file, older)).rejects.toThrow('from a newer release');
  });
});

describe('a hub that was started but never used', () => {
  const unused = new TestHub();
  beforeAll(async () => {
    unused.databaseUrl = await createDatabase(process.env.KYUKYU_TEST_MIGRATED_URL);
  });

  test('is left as it was by a restore that fails at its very end', async () => {
    const asItWas = await dump(unused.databaseUrl);
    const failing = {
      name: 'last',
      migrations: [sqlMigration('Fail1900000000000', 'SELECT 1 / 0')],
    };
    await expect(restoreInto(unused.databaseUrl, file, [...owners, failing])).rejects.toThrow(
      'zero',
    );
    expect(await dump(unused.databaseUrl)).toBe(asItWas);
  });

  test('is not restored to under other keys', async () => {
    expect(await refusalOf(restoreBackup, file, flagsOf(unused))).toContain(
      'lacks a key of the backup',
    );
  });

  test('is restored to, and a hub that follows the same key file goes on writing with its own key', async () => {
    const { databaseUrl, keys } = unused;
    const dataDir = inScratch('shared');
    mkdirSync(dataDir);
    writeFileSync(`${dataDir}/encryption.keys`, keysSetting(...keys));
    expect(await inProcess(restoreBackup, file, { ...secret, databaseUrl, dataDir })).toMatchObject(
      DONE,
    );
    expect(await unused.sql('SELECT id FROM patients.patients')).toEqual([{ id: patient.id }]);
    expect(keysIn(dataDir)).toEqual([...keys, ...hub.keys]);
  });

  test('is then refused as not empty, which leaves no key behind', async () => {
    const flags = { ...secret, databaseUrl: unused.databaseUrl, dataDir: inScratch('refused') };
    expect(await refusalOf(restoreBackup, file, flags)).toContain('the hub is not empty');
    expect(readdirSync(flags.dataDir)).toEqual(['kind']);
  });
});

describe('a file is refused before anything is made', () => {
  const flipped = (bytes, at) => bytes.fill(bytes.at(at) ^ 1, at, at + 1);
  async function refusalFor(from, more = {}) {
    const flags = { ...secret, databaseUrl: hub.databaseUrl, dataDir: inScratch('never'), ...more };
    const refusal = await refusalOf(restoreBackup, from, flags);
    expect(existsSync(flags.dataDir)).toBe(false);
    return refusal;
  }

  test.each([
    ['is cut short', (bytes) => bytes.subarray(0, bytes.length / 2), 'cut short'],
    ['lacks its last record', (bytes) => bytes.subarray(0, -22), 'cut short'],
    ['has a changed bit', (bytes) => flipped(bytes, bytes.length >> 1), 'altered'],
    ['goes on after its end', (bytes) => Buffer.concat([bytes, Buffer.from('x')]), 'altered'],
    ['is in a later format', (bytes) => bytes.fill(2, 18, 19), 'format 2, from a newer release'],
    ['is empty', () => '', 'not a backup'],
  ])('if it %s', async (_, damage, cause) => {
    writeFileSync(inScratch('damaged'), damage(readFileSync(file)));
    expect(await refusalFor(inScratch('damaged'))).toContain(cause);
  });

  test('if it is missing, is a folder, or has another passphrase', async () => {
    expect(await refusalFor(inScratch('absent'))).toContain('ENOENT');
    expect(await refusalFor(inScratch('oa'))).toContain('not a regular file');
    expect(await refusalFor(file, { backupPassphrase: `${PASSPHRASE}!` })).toContain(
      'the passphrase does not open',
    );
  });
});

test('a check tells when a whole file was taken, and makes nothing', async () => {
  const check = ['restore', file, '--check', '--data-dir', inScratch('never')];
  expect(await run(check, { KYUKYU_BACKUP_PASSPHRASE: PASSPHRASE })).toEqual({
    ...DONE,
    stdout: expect.stringMatching(/is a whole backup, taken at 20.*\+09:00\.\n$/),
  });
  expect(existsSync(inScratch('never'))).toBe(false);
});

describe('a backup leaves no file, and replaces none', () => {
  const folder = inScratch('backups');
  const target = `${folder}/new`;
  const refusalFor = (to, more = {}, signal = UNSTOPPED) =>
    refusalOf(backUp, to, { ...flagsOf(hub), ...more }, signal);
  beforeAll(() => mkdirSync(folder));

  test('with a short passphrase, a wrong key or no folder, none of which is audited as a backup', async () => {
    const audited = () =>
      hub.sql("SELECT serial FROM platform.audit_entries WHERE action = 'backup'");
    const earlier = await audited();
    expect(await refusalFor(target, { backupPassphrase: 'short' })).toContain('16 characters');
    expect(await refusalFor(target, { encryptionKeys: keysSetting(randomBytes(32)) })).toContain(
      'that the hub was not given',
    );
    expect(await refusalFor(`${folder}/absent/new`)).toContain('ENOENT');
    expect(await refusalFor(file)).toContain('exists already');
    expect([readdirSync(folder), await audited()]).toEqual([[], earlier]);
  });

  test('when it is stopped', async () => {
    expect(await refusalFor(target, {}, AbortSignal.abort())).toContain('no backup was written');
    expect(readdirSync(folder)).toEqual([]);
  });

  test('when another takes its name meanwhile', async () => {
    const blocker = await connect(hub.databaseUrl);
    await blocker.query('BEGIN; LOCK platform.restores');
    const refusal = refusalFor(target);
    await until(async () => (await hub.sql(WAITING_BACKUP)).length > 0);
    writeFileSync(target, 'the other');
    await blocker.end();
    expect(await refusal).toContain('exists already');
    expect([readdirSync(folder), readFileSync(target, 'utf8')]).toEqual([['new'], 'the other']);
  });
});

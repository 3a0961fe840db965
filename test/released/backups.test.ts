// Each release leaves a backup in released/backups/, and every later one must read it as it did.
import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { restoreBackup } from '../../cli/commands/backup.ts';
import { Visitor } from '../access/support/visitor.ts';
import { DONE, inProcess } from '../operations/in-process.ts';
import { FIRST_PATIENT, openedValues } from '../operations/sealed-values.ts';
import { postForm } from '../support/client.ts';
import { createDatabase } from '../support/database.ts';
import { IDENTITY, TestHub } from '../support/hub.ts';
import { BACKUPS, digestOf, imageOf, PUBLIC_URL, readerOf } from './reading.ts';

const versions = readdirSync(BACKUPS).flatMap((name) => /^(.*)\.backup$/.exec(name)?.[1] ?? []);

describe.each(versions)('the backup of %s', (version) => {
  const named = (ending) => fileURLToPath(new URL(`${version}.${ending}`, BACKUPS));
  const facts = JSON.parse(readFileSync(named('json'), 'utf8'));
  const answers = readFileSync(named('jsonl'), 'utf8').trim().split('\n');
  // No worker runs, so nothing is sent to the addresses that it holds.
  const hub = new TestHub({ KYUKYU_PUBLIC_URL: PUBLIC_URL });

  beforeAll(async () => {
    const databaseUrl = await createDatabase();
    const flags = { databaseUrl, encryptionKeys: facts.key, backupPassphrase: facts.passphrase };
    expect(await inProcess(restoreBackup, named('backup'), flags)).toMatchObject(DONE);
    const keys = [Buffer.from(facts.key, 'base64')];
    await Object.assign(hub, { databaseUrl, keys, time: Date.parse(facts.time) }).start();
  });
  afterAll(() => hub.running && hub.stop());

  test('every record reads as it did in that release', async () => {
    const ask = await readerOf(hub, facts.accounts);
    for (const { data, ...question } of answers.map((line) => JSON.parse(line)))
      expect(await ask(question)).toEqual(data);
  });

  test('every encrypted value opens, and a delivery still has its job', async () => {
    expect(Object.keys(await openedValues(hub, hub.keys))).toHaveLength(facts.sealed);
    expect(await hub.sql('SELECT id FROM jobs.jobs')).not.toEqual([]);
  });

  test("a crew's QR code opens its patient's name and image, and its retry is recognised", async () => {
    const crew = await hub.device(facts);
    expect(await crew.patient(facts.patient, 'identity { name nameKana birthDate }')).toEqual({
      identity: IDENTITY,
    });
    expect(digestOf(await imageOf(crew, facts.patient))).toBe(facts.image);
    expect(await crew.register(FIRST_PATIENT)).toEqual(facts.patient);
    expect((await crew.register()).number > facts.patient.number).toBe(true);
  });

  test("a user's password and app, and a client's secret, sign in", async () => {
    expect((await new Visitor(hub, PUBLIC_URL).signIn(facts.user)).status).toBe(200);
    const form = { grant_type: 'client_credentials', ...facts.client };
    expect((await postForm(hub, '/oauth/token', form)).status).toBe(200);
  });
});

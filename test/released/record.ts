// Adds this version's backup to released/backups/, with what the hub answered when it was taken.
import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { backUp } from '../../cli/commands/backup.ts';
import { createLog } from '../../platform/log.ts';
import { startPostgres } from '../../platform/postgres/server.ts';
import { openedValues } from '../operations/sealed-values.ts';
import { TestHub } from '../support/hub.ts';
import { questions } from './questions.ts';
import { BACKUPS, digestOf, imageOf, PUBLIC_URL, readerOf } from './reading.ts';
import { fillWithSample } from './sample.ts';

const passphrase = 'invented data, and no secret';

async function record(databaseUrl, backup) {
  const hub = new TestHub({ work: true, KYUKYU_OUTBOUND_ALLOW_LIST: 'http://127.0.0.1:*' });
  await Object.assign(hub, { databaseUrl }).start();
  const sample = await fillWithSample(hub).finally(() => hub.stop());
  const key = hub.keys[0].toString('base64');
  await backUp(backup, { databaseUrl, encryptionKeys: key, backupPassphrase: passphrase });

  Object.assign(hub, {
    work: false,
    environment: { KYUKYU_PORT: '0', KYUKYU_PUBLIC_URL: PUBLIC_URL },
  });
  await hub.start();
  try {
    const ask = await readerOf(hub, sample.accounts);
    const answers = [];
    for (const question of questions()) answers.push({ ...question, data: await ask(question) });
    const image = digestOf(await imageOf(await hub.device(sample), sample.patient));
    const sealed = Object.values(await openedValues(hub, hub.keys)).length;
    return { passphrase, key, time: hub.at(), ...sample, image, sealed, answers };
  } finally {
    await hub.stop();
  }
}

const { version } = JSON.parse(await readFile(new URL('../../package.json', import.meta.url)));
const named = (ending) => fileURLToPath(new URL(`${version}.${ending}`, BACKUPS));
if (existsSync(named('json'))) {
  console.error(`${version} has its backup, which is never replaced. Raise the package's version.`);
  process.exit(1);
}

const scratch = await mkdtemp(path.join(tmpdir(), 'kyukyu-hub-test-'));
const postgres = await startPostgres(scratch, createLog('warn'));
try {
  const { answers, ...facts } = await record(postgres.url, path.join(scratch, 'backup'));
  await mkdir(BACKUPS, { recursive: true });
  await writeFile(named('backup'), await readFile(path.join(scratch, 'backup')));
  await writeFile(named('jsonl'), answers.map((each) => `${JSON.stringify(each)}\n`).join(''));
  await writeFile(named('json'), `${JSON.stringify(facts, null, 2)}\n`);
} finally {
  await postgres.stop();
  await rm(scratch, { recursive: true });
}

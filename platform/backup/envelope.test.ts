import { mkdtemp, open, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { Envelope } from './envelope.ts';

// Operators keep files like this one, so it is never made afresh.
const FORMAT_1 =
  'a3l1a3l1LWh1YiBiYWNrdXAKAQXkMGrwnT0qjCSmDcM/hXkAAAAI0rRZD44f+YB6kYpIWsFwKcv7BbG4AHX9AAAAApc91Q3N3prmGfNdFn6BYehK9g==';

test('a file in format 1 opens, even with its passphrase typed in full width', async () => {
  const folder = await mkdtemp(path.join(tmpdir(), 'kyukyu-hub-test-'));
  await writeFile(path.join(folder, 'backup'), FORMAT_1, 'base64');
  const file = await open(path.join(folder, 'backup'));
  try {
    const envelope = await Envelope.open(file, 'backup', 'ａｎ invented passphrase');
    expect([String(await envelope.next()), String(await envelope.next())]).toEqual(['架空', '']);
    await envelope.requireEnd();
  } finally {
    await file.close();
    await rm(folder, { recursive: true });
  }
});

import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { chmodSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { Client } from '../support/client.ts';
import { useCommand } from '../support/command.ts';
import { createDatabase } from '../support/database.ts';

const { start, run, inScratch } = useCommand();

const ADMIN = ['admin', 'create', '--name', '架空 管理者', '--email', 'Admin@example.invalid'];

function expectOneLine({ status, stdout, stderr }, cause) {
  expect({ status, stdout, lines: stderr.trimEnd().split('\n') }).toEqual({
    status: 1,
    stdout: '',
    lines: [expect.stringMatching(cause)],
  });
}

test('a real hub starts empty, and the command line makes its first administrator', async () => {
  const place = ['--data-dir', inScratch('real')];
  const { stdout: token } = await run([...ADMIN, ...place]);
  const hub = await start(['serve', '--port', '0', ...place]).ready();
  const everything =
    '{ users { nodes { email role } } hospitals { nodes { id } } crews { nodes { id } } }';
  expect(await new Client(hub, token.trim()).query(everything)).toEqual({
    users: { nodes: [{ email: 'admin@example.invalid', role: 'ADMIN' }] },
    hospitals: { nodes: [] },
    crews: { nodes: [] },
  });
  expect(existsSync(inScratch('real/demo.json'))).toBe(false);

  const { stdout: another } = await run(['token', '--email', 'admin@example.invalid', ...place]);
  expect((await new Client(hub, another.trim()).query('{ viewer { name } }')).viewer.name).toBe(
    '架空 管理者',
  );
  expectOneLine(await run([...ADMIN, ...place]), 'email: A user with this e-mail address exists');
  await hub.stop();

  expectOneLine(await run(['demo', '--port', '0', ...place]), 'holds a real hub');
  rmSync(inScratch('real/encryption.keys'));
  expectOneLine(await run(['serve', '--port', '0', ...place]), 'there is no encryption.keys');
});

test('two hubs that start together on an external database migrate it once, and share it', async () => {
  const environment = {
    DATABASE_URL: await createDatabase(),
    KYUKYU_ENCRYPTION_KEYS: randomBytes(32).toString('base64'),
    KYUKYU_PORT: '0',
  };
  const hubs = await Promise.all([1, 2].map(() => start(['serve'], environment).ready()));
  const token = (await run(ADMIN, environment)).stdout.trim();
  const [first, second] = hubs.map((hub) => new Client(hub, token));
  const live = second.subscribe('{ viewer { id } }');
  const { data } = await live.next();
  await first.mutate('userUpdate', { userId: data.viewer.id, disabled: true });
  expect(await live.closed).toBe(4403);
  await Promise.all(hubs.map((hub) => hub.stop()));
});

test('a wrong setting, an unusable directory or an absent database gets one clear line', async () => {
  writeFileSync(inScratch('file'), '');
  const vacated = createServer().listen(0, '127.0.0.1');
  await once(vacated, 'listening');
  const DATABASE_URL = `postgres://hub:hunter2@127.0.0.1:${vacated.address().port}/hub`;
  await once(vacated.close(), 'close');
  const serve = (directory, environment?) =>
    run(['serve', '--port', '0', '--data-dir', inScratch(directory)], environment);

  expectOneLine(
    await run(['demo', '--port', 'eighty']),
    '--port must be a whole number from 0 to 65535',
  );
  expectOneLine(
    await serve('a', { KYUKYU_RETENTION_DAYS: '0' }),
    'KYUKYU_RETENTION_DAYS must be a whole number',
  );
  expectOneLine(
    await serve('file/inside'),
    /cannot use the data directory .*file\/inside: not a directory/,
  );
  expectOneLine(
    await run(['import', 'hospitals', inScratch('absent.csv')]),
    /cannot read .*absent\.csv/,
  );
  expectOneLine(
    await run(['token', '--email', 'a@example.invalid', '--data-dir', inScratch('typo')]),
    'there is no hub in',
  );
  const unreachable = await serve('b', { DATABASE_URL });
  expectOneLine(unreachable, /cannot use PostgreSQL at 127\.0\.0\.1:\d+\/hub: .*ECONNREFUSED/);
  expect(unreachable.stderr).not.toContain('hunter2');
});

test('a folder that does not hold a working PostgreSQL 18 is refused, and no database is made', async () => {
  // Outside the scratch folder, which PostgreSQL's account cannot enter.
  const bin = mkdtempSync(`${tmpdir()}/kyukyu-hub-test-`);
  chmodSync(bin, 0o755);
  const install = (name, script) =>
    writeFileSync(`${bin}/${name}`, `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  const serve = () =>
    run(['serve', '--port', '0', '--data-dir', inScratch('refused')], { KYUKYU_POSTGRES_BIN: bin });
  try {
    expectOneLine(await serve(), /KYUKYU_POSTGRES_BIN: .*initdb does not exist/);
    install('initdb', 'exit 127');
    expectOneLine(await serve(), /initdb does not run/);
    install('initdb', 'echo "initdb (PostgreSQL) 18.1"');
    install('postgres', 'echo "postgres (PostgreSQL) 15.18 (Debian 15.18-0+deb12u1)"');
    expectOneLine(await serve(), /postgres is PostgreSQL 15, and the hub needs 18/);
    expect(existsSync(inScratch('refused/postgres/data'))).toBe(false);
  } finally {
    rmSync(bin, { recursive: true });
  }
});

const installed = process.env.KYUKYU_POSTGRES_BIN;
(installed ? test : test.skip).each([
  ['npm’s PostgreSQL', 'the installed one', '', installed],
  ['the installed PostgreSQL', 'npm’s', installed, ''],
])('a data directory made by %s opens with %s', async (name, _, before, after) => {
  const place = ['--data-dir', inScratch(name)];
  const ranInstalled = () =>
    readFileSync(inScratch(`${name}/postgres/data/postmaster.opts`), 'utf8').startsWith(installed);
  const { stdout: token } = await run([...ADMIN, ...place], { KYUKYU_POSTGRES_BIN: before });
  expect(ranInstalled()).toBe(before === installed);

  const hub = await start(['serve', '--port', '0', ...place], {
    KYUKYU_POSTGRES_BIN: after,
  }).ready();
  expect(ranInstalled()).toBe(after === installed);
  const { viewer } = await new Client(hub, token.trim()).query('{ viewer { name } }');
  expect(viewer.name).toBe('架空 管理者');
  await hub.stop();
});

import { useCommand } from '../support/command.ts';
import { useHub } from '../support/hub.ts';
import { withPassword } from '../access/support/visitor.ts';

const hub = useHub();
const { run } = useCommand();

test('the command line gives the first administrator a link, and another once they are locked out', async () => {
  // A command goes by the real clock.
  hub.time = Date.now();
  const environment = {
    DATABASE_URL: hub.databaseUrl,
    KYUKYU_ENCRYPTION_KEYS: hub.keys[0].toString('base64'),
  };
  const email = ['--email', 'First@example.invalid'];
  const created = await run(['admin', 'create', '--name', '架空 管理者', ...email], environment);
  expect(created.stdout).toMatch(/^kht_\S+\n$/);
  const { visitor } = await withPassword(hub, {}, created.stderr);
  const id = await visitor.who();

  const { stdout } = await run(['setup-link', '--reset', ...email], environment);
  expect(stdout).toMatch(/^http:\/\/localhost:4000\/#\/sign-in\/link\/\S+\n$/);
  expect(await visitor.who()).toBeUndefined();
  const again = await withPassword(hub, {}, stdout);
  expect((await again.visitor.query('{ viewer { id role } }')).viewer).toEqual({
    id,
    role: 'ADMIN',
  });
});

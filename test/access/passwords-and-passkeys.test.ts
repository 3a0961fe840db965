import { DAY, HOUR, MINUTE, SECOND } from '../../platform/clock.ts';
import { useCommand } from '../support/command.ts';
import { dump } from '../support/database.ts';
import { TestHub, useHub } from '../support/hub.ts';
import { Authenticator } from './support/authenticator.ts';
import {
  codeAt,
  historyOf,
  newUser,
  nextCode,
  PASSWORD,
  secretIn,
  setupLink,
  Visitor,
  withPassword,
} from './support/visitor.ts';

const hub = useHub();
const replica = new TestHub();
const { run } = useCommand();
let hospital;

beforeAll(async () => {
  ({ hospital } = await hub.region());
  await Object.assign(replica, {
    databaseUrl: hub.databaseUrl,
    keys: hub.keys,
    clock: hub.clock,
  }).start();
});
afterAll(() => replica.stop());

const nurse = async () => withPassword(hub, await newUser(hub, hospital.id));
const fullWidth = (text) =>
  text.replace(/[!-~]/g, (letter) => String.fromCharCode(letter.charCodeAt(0) + 0xfee0));

async function openSocket(visitor) {
  const live = visitor.bearer.subscribe('{ viewer { id } }');
  await live.next();
  return live;
}

describe('a password', () => {
  test('signs in only with a code that has not been used, in full width too', async () => {
    const user = await nurse();
    const visitor = new Visitor(hub);
    const refused = await visitor.signIn(user, { code: '' });
    expect(refused).toMatchObject({ status: 422, code: 'SIGN_IN_REFUSED' });
    expect(await visitor.signIn(user, { password: 'not her password' })).toEqual(refused);
    expect(await visitor.signIn(user, { email: 'nobody@example.invalid' })).toEqual(refused);
    expect(visitor.cookie).toBe('');

    const code = nextCode(hub, user.key);
    const typed = {
      email: fullWidth(user.email.toUpperCase()),
      password: fullWidth(PASSWORD),
      code: fullWidth(code),
    };
    const other = new Visitor(replica);
    const answers = await Promise.all([visitor, other].map((each) => each.post('password', typed)));
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 422]);
    expect((await visitor.who()) ?? (await other.who())).toBe(user.id);
    expect(await historyOf(hub, user)).toEqual([
      'SETUP_LINK SUCCEEDED',
      'PASSWORD WRONG_CODE',
      'PASSWORD REFUSED',
      'PASSWORD SUCCEEDED',
      'PASSWORD WRONG_CODE',
    ]);

    const stored = (await dump(hub.databaseUrl)) + hub.logLines.join();
    for (const secret of [PASSWORD, user.key, 'nobody@example.invalid'])
      expect(stored).not.toContain(secret);
  });

  test('costs the same statements for an unknown address as for a known one', async () => {
    const user = await nurse();
    const statements = async (email) => {
      const all = await hub.statementsOf(() =>
        new Visitor(hub).signIn(user, { email, password: 'wrong' }),
      );
      return all.filter((statement) => !statement.includes('platform.sessions'));
    };
    expect(await statements('unknown@example.invalid')).toEqual(await statements(user.email));
  });

  test('is never stored without an app, and changing it signs out the other devices', async () => {
    const { visitor, ...user } = await nurse();
    await new Authenticator().addFor(visitor);
    await visitor.mutate('passwordRemove', {});
    const password = 'another invented phrase';
    const { enrolment } = await visitor.mutate('totpStart', {}, 'enrolment { key uri }');
    const { key } = enrolment;
    expect(new URL(enrolment.uri).searchParams.get('secret')).toBe(key);
    const app = { totpKey: key, code: codeAt(hub.time, key) };
    expect(await visitor.refusals('passwordSet', { password })).toEqual(['REQUIRED totpKey']);
    expect(await visitor.refusals('passwordSet', { ...app, password: 'short' })).toEqual([
      'PASSWORD_LENGTH password',
    ]);
    expect(await visitor.refusals('passwordSet', { ...app, password, code: '' })).toEqual([
      'CODE_WRONG code',
    ]);
    expect(
      await visitor.refusals('passwordSet', {
        password,
        totpKey: user.key,
        code: codeAt(hub.time, user.key),
      }),
    ).toEqual(['TOTP_KEY_EXPIRED totpKey']);
    await visitor.mutate('passwordSet', { ...app, password });

    const other = new Visitor(hub);
    expect((await other.signIn({ ...user, password, key })).status).toBe(200);
    await visitor.mutate('passwordSet', { password: PASSWORD });
    expect([await visitor.who(), await other.who()]).toEqual([user.id, undefined]);
  });
});

describe('guesses', () => {
  test('are stopped across replicas and in parallel, for an unknown address alike, and for a while only', async () => {
    const user = await nurse();
    const passkey = await new Authenticator().addFor(user.visitor);
    const stranger = new Visitor(hub);
    const twin = Object.assign(new Visitor(replica), {
      address: stranger.address.replace(/1$/, '2'),
    });
    for (const email of [user.email, 'invented@example.invalid']) {
      const guesses = Array.from({ length: 8 }, (_, index) =>
        (index % 2 ? stranger : twin).post('password', {
          email,
          password: 'guess',
          code: '000000',
        }),
      );
      expect((await Promise.all(guesses)).map(({ status }) => status).sort()).toEqual([
        422, 422, 422, 422, 422, 422, 429, 429,
      ]);
    }
    expect(await stranger.signIn(user)).toMatchObject({ status: 429, code: 'TOO_MANY_ATTEMPTS' });
    expect((await historyOf(hub, user)).at(-1)).toBe('PASSWORD THROTTLED');

    expect((await new Visitor(hub).signIn(user)).status).toBe(200);
    expect((await passkey.signIn(stranger)).status).toBe(200);
    hub.time += 15 * MINUTE;
    expect((await stranger.signIn(user)).status).toBe(200);
  });

  test('from many addresses stop an account’s password, and never its passkey', async () => {
    const user = await nurse();
    const passkey = await new Authenticator().addFor(user.visitor);
    await hub.sql('DELETE FROM directory.throttles');
    await new Visitor(hub).signIn(user, { password: 'guess' });
    // Stands in for the 39 further guesses, each of which would cost a slow hash.
    await hub.sql('UPDATE directory.throttles SET count = 40 WHERE ends_at > $1', [
      hub.at(30 * MINUTE),
    ]);
    expect((await new Visitor(hub).signIn(user)).status).toBe(429);
    expect((await passkey.signIn(new Visitor(hub))).status).toBe(200);
  });

  test('at many accounts stop their address', async () => {
    const user = await nurse();
    const stranger = new Visitor(hub);
    await stranger.signIn(user, { email: 'first@example.invalid' });
    await hub.sql('UPDATE directory.throttles SET count = 60');
    expect((await stranger.signIn(user)).status).toBe(429);
    expect((await new Visitor(hub).signIn(user)).status).toBe(200);
  });
});

describe('a passkey', () => {
  test('signs in with no name typed, once for each challenge, and only at the hub’s origin', async () => {
    const user = await nurse();
    const passkey = await new Authenticator().addFor(user.visitor);
    // As a synced passkey does, whose counter stops no replay.
    await hub.sql('UPDATE directory.passkeys SET counter = 0');
    passkey.counter = -1;
    const visitor = new Visitor(hub);
    const options = await visitor.post('passkey/start');
    expect(options).toMatchObject({ rpId: 'localhost', userVerification: 'required' });
    expect(options.allowCredentials).toBeUndefined();
    const credential = passkey.get(options, visitor.origin);
    await visitor.post('passkey', { credential });
    expect(await visitor.who()).toBe(user.id);

    const refused = { status: 422, code: 'PASSKEY_REFUSED' };
    const other = new Visitor(hub);
    expect(await other.post('passkey', { credential })).toMatchObject(refused);
    expect(await passkey.signIn(other, 'https://elsewhere.example.invalid')).toMatchObject(refused);
    expect(await new Authenticator().signIn(other)).toMatchObject(refused);
    expect(await other.post('passkey', { credential: '{"id":' })).toMatchObject(refused);
    for (const fault of [
      { verifiesUser: false },
      { userHandle: 'b3RoZXI' },
      { keys: new Authenticator().keys },
    ]) {
      expect(await Object.assign(new Authenticator(), passkey, fault).signIn(other)).toMatchObject(
        refused,
      );
    }
    const late = passkey.get(await other.post('passkey/start'), other.origin);
    hub.time += 5 * MINUTE;
    expect(await other.post('passkey', { credential: late })).toMatchObject(refused);
    expect(await other.who()).toBeUndefined();
    expect((await new Visitor(hub, hub.url).post('passkey/start')).code).toBe(
      'PASSKEY_NEEDS_HOST_NAME',
    );
  });

  test('is renamed and removed by its user alone, but not as the last way in', async () => {
    const [{ visitor }, colleague] = [await nurse(), await nurse()];
    const [first, second] = [
      await new Authenticator().addFor(visitor),
      await new Authenticator().addFor(visitor),
    ];
    const { passkeyId } = first;
    expect(await colleague.visitor.refusals('passkeyRemove', { passkeyId })).toEqual([
      'NOT_FOUND passkeyId',
    ]);
    expect(await colleague.visitor.refusals('passkeyRename', { passkeyId, name: 'x' })).toEqual([
      'NOT_FOUND passkeyId',
    ]);
    expect(
      await visitor.refusals('passkeyStart', { origin: 'https://elsewhere.example.invalid' }),
    ).toEqual(['FOREIGN_ORIGIN origin']);

    await visitor.mutate('passwordRemove', {});
    await visitor.mutate('passkeyRemove', { passkeyId: second.passkeyId });
    expect(await visitor.refusals('passkeyRemove', { passkeyId })).toEqual(['LAST_SIGN_IN_METHOD']);
    const { user } = await visitor.mutate(
      'passkeyRename',
      { passkeyId, name: '救急外来' },
      'user { signInMethods { isSetUp passwordSetAt passkeys { name } } }',
    );
    expect(user.signInMethods).toEqual({
      isSetUp: true,
      passwordSetAt: null,
      passkeys: [{ name: '救急外来' }],
    });
    expect((await second.signIn(new Visitor(hub))).status).toBe(422);
  });
});

describe('a session', () => {
  test('changes credentials only in its first quarter of an hour, and a client’s never', async () => {
    const { visitor, ...user } = await withPassword(hub, await newUser(hub));
    const passkey = await new Authenticator().addFor(visitor);
    hub.time += 15 * MINUTE;
    const changes = {
      passkeyStart: { origin: visitor.origin },
      passkeyAdd: { name: 'x', credential: '{}' },
      passkeyRemove: { passkeyId: passkey.passkeyId },
      totpStart: {},
      passwordSet: { password: PASSWORD },
      passwordRemove: {},
      userSetupLinkIssue: { userId: user.id },
    };
    for (const [name, input] of Object.entries(changes))
      expect(await visitor.refusals(name, input)).toEqual(['RECENT_SIGN_IN_NEEDED']);
    await passkey.signIn(visitor);
    expect(await visitor.refusals('totpStart', {})).toEqual([]);
    expect(await (await hub.client('HOSPITAL', hospital.id)).refusals('totpStart', {})).toEqual([
      'USERS_ONLY',
    ]);
  });

  test('outlasts a shift of 24 hours, and then ends with its socket', async () => {
    const { visitor, id } = await nurse();
    const { viewer } = await visitor.query('{ viewer { sessionExpiresAt } }');
    expect(Date.parse(viewer.sessionExpiresAt)).toBe(hub.time + 25 * HOUR);
    const live = await openSocket(visitor);
    hub.time += 25 * HOUR - SECOND;
    expect(await visitor.who()).toBe(id);
    hub.time += SECOND;
    expect(await live.closed).toBe(4403);
  });

  test('is ended on every replica by its user, or by the administrator', async () => {
    const { visitor, ...user } = await nurse();
    const other = new Visitor(replica);
    hub.time += MINUTE;
    await other.post('password', { ...user, code: codeAt(hub.time, user.key) });
    const [here, there] = [await openSocket(visitor), await openSocket(other)];
    await visitor.mutate('viewerSignOut', {});
    expect(await there.closed).toBe(4403);
    expect(await visitor.who()).toBe(user.id);
    await visitor.mutate('viewerSignOut', { thisSessionToo: true });
    expect(await here.closed).toBe(4403);

    await visitor.signIn(user);
    const again = await openSocket(visitor);
    await hub.admin.mutate('userSignOut', { userId: user.id });
    expect(await again.closed).toBe(4403);
  });

  test('is not opened for a disabled user, and a deleted one leaves no credential', async () => {
    const { visitor, ...user } = await nurse();
    const passkey = await new Authenticator().addFor(visitor);
    await hub.admin.mutate('userUpdate', { userId: user.id, disabled: true });
    expect((await visitor.signIn(user)).code).toBe('SIGN_IN_REFUSED');
    expect((await passkey.signIn(visitor)).code).toBe('PASSKEY_REFUSED');
    expect((await historyOf(hub, user)).slice(1)).toEqual([
      'PASSWORD SHUT_OUT',
      'PASSKEY SHUT_OUT',
    ]);
    const deleted = await hub.admin.mutate(
      'userDelete',
      { userId: user.id },
      'user { signInMethods { isSetUp } }',
    );
    expect(deleted.user.signInMethods.isSetUp).toBe(false);
  });
});

describe('a set-up link', () => {
  const opens = async (link) =>
    (await new Visitor(hub).post('link', { secret: secretIn(link) })).status === 200;

  test('works once, even when used twice at the same moment', async () => {
    const user = await newUser(hub, hospital.id);
    const secret = secretIn(await setupLink(hub, user));
    const visitors = [new Visitor(hub), new Visitor(replica)];
    const credentials = await Promise.all(
      visitors.map(async (visitor) =>
        new Authenticator().create(
          await visitor.post('link/passkey/start', { secret }),
          visitor.origin,
        ),
      ),
    );
    const answers = await Promise.all(
      visitors.map((visitor, index) =>
        visitor.post('link/passkey', { secret, name: '端末', credential: credentials[index] }),
      ),
    );
    expect(answers.map(({ code = 'OK' }) => code).sort()).toEqual(['LINK_INVALID', 'OK']);
  });

  test('is ended by a newer one, another address, disabling, or three days; and is stored nowhere', async () => {
    const user = await newUser(hub, hospital.id);
    const update = (changes) => hub.admin.mutate('userUpdate', { userId: user.id, ...changes });
    for (const end of [
      () => setupLink(hub, user),
      () => update({ email: 'corrected@example.invalid' }),
      () => update({ disabled: true }).then(() => update({ disabled: false })),
      () => (hub.time += 3 * DAY),
    ]) {
      const link = await setupLink(hub, user, { idempotencyKey: String(end).slice(0, 50) });
      expect(await opens(link)).toBe(true);
      expect(await dump(hub.databaseUrl)).not.toContain(secretIn(link));
      await end();
      expect(await opens(link)).toBe(false);
    }
  });

  test('for a lost device erases the old credentials and sessions at once', async () => {
    const { visitor, ...user } = await nurse();
    const passkey = await new Authenticator().addFor(visitor);
    const link = await setupLink(hub, user, { resetCredentials: true });
    expect(await visitor.who()).toBeUndefined();
    expect([(await passkey.signIn(visitor)).status, (await visitor.signIn(user)).status]).toEqual([
      422, 422,
    ]);
    expect(await (await withPassword(hub, user, link)).visitor.who()).toBe(user.id);

    const { auditEntries } = await hub.admin.query(
      `{ auditEntries(subjectId: "${user.id}") { nodes { action } } }`,
    );
    expect(auditEntries.nodes.map(({ action }) => action)).toEqual(
      expect.arrayContaining([
        'userSetupLinkIssue',
        'credentialsReset',
        'passkeyAdd',
        'passwordSet',
        'signInFail',
        'sessionOpen',
      ]),
    );
  });

  test('is the only way when there is no mail server', async () => {
    const { id, email } = await newUser(hub, hospital.id);
    expect(await hub.admin.refusals('userInvite', { userId: id })).toEqual(['EMAIL_NOT_SET_UP']);
    expect((await new Visitor(hub).post('forgot', { email })).code).toBe('EMAIL_NOT_SET_UP');
  });
});

test('the history gives a user their own attempts only, and is erased after six months', async () => {
  await nurse();
  const { visitor, ...user } = await nurse();
  const stranger = new Visitor(hub);
  await stranger.signIn(user, { password: 'guess' });
  const { viewer } = await visitor.query(
    '{ viewer { signIns { nodes { outcome address userAgent } } } }',
  );
  expect(viewer.signIns.nodes).toEqual([
    { outcome: 'REFUSED', address: stranger.address, userAgent: 'Invented browser' },
    { outcome: 'SUCCEEDED', address: visitor.address, userAgent: 'Invented browser' },
  ]);
  const { signIns } = await hub.admin.query(
    `{ signIns(userId: "${user.id}", failuresOnly: true) { nodes { user { id } } } }`,
  );
  expect(signIns.nodes).toEqual([{ user: { id: user.id } }]);

  await hub.pass(183 * DAY);
  expect(await historyOf(hub, user)).toHaveLength(2);
  await hub.pass(2 * DAY);
  for (const table of ['sign_ins', 'throttles', 'challenges', 'sign_in_links']) {
    expect(await hub.sql(`SELECT * FROM directory.${table}`)).toEqual([]);
  }
});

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

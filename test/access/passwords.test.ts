import { MINUTE } from '../../platform/clock.ts';
import { dump } from '../support/database.ts';
import { useHub } from '../support/hub.ts';
import { Authenticator } from './support/authenticator.ts';
import { useReplica } from './support/replica.ts';
import {
  codeAt,
  historyOf,
  newUser,
  nextCode,
  PASSWORD,
  Visitor,
  withPassword,
} from './support/visitor.ts';

const hub = useHub();
const replica = useReplica(hub);
let hospital;

beforeAll(async () => {
  ({ hospital } = await hub.region());
});

const nurse = async () => withPassword(hub, await newUser(hub, hospital.id));
const fullWidth = (text) =>
  text.replace(/[!-~]/g, (letter) => String.fromCharCode(letter.charCodeAt(0) + 0xfee0));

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

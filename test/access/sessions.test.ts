import { DAY, HOUR, MINUTE, SECOND } from '../../platform/clock.ts';
import { useHub } from '../support/hub.ts';
import { Authenticator } from './support/authenticator.ts';
import { useReplica } from './support/replica.ts';
import { codeAt, historyOf, newUser, PASSWORD, Visitor, withPassword } from './support/visitor.ts';

const hub = useHub();
const replica = useReplica(hub);
let hospital;

beforeAll(async () => {
  ({ hospital } = await hub.region());
});

const nurse = async () => withPassword(hub, await newUser(hub, hospital.id));

async function openSocket(visitor) {
  const live = visitor.bearer.subscribe('{ viewer { id } }');
  await live.next();
  return live;
}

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

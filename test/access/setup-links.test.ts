import { DAY } from '../../platform/clock.ts';
import { dump } from '../support/database.ts';
import { useHub } from '../support/hub.ts';
import { Authenticator } from './support/authenticator.ts';
import { useReplica } from './support/replica.ts';
import { newUser, secretIn, setupLink, Visitor, withPassword } from './support/visitor.ts';

const hub = useHub();
const replica = useReplica(hub);
let hospital;

beforeAll(async () => {
  ({ hospital } = await hub.region());
});

const nurse = async () => withPassword(hub, await newUser(hub, hospital.id));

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

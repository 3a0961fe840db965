import { MINUTE } from '../../platform/clock.ts';
import { useHub } from '../support/hub.ts';
import { Authenticator } from './support/authenticator.ts';
import { newUser, Visitor, withPassword } from './support/visitor.ts';

const hub = useHub();
let hospital;

beforeAll(async () => {
  ({ hospital } = await hub.region());
});

const nurse = async () => withPassword(hub, await newUser(hub, hospital.id));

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

import { HOUR, MINUTE } from '../../platform/clock.ts';
import { dump } from '../support/database.ts';
import { useHub } from '../support/hub.ts';
import { useReceivers } from '../support/receiver.ts';
import { Authenticator } from './support/authenticator.ts';
import { useMailServer } from './support/mail-server.ts';
import { ALLOW_LOOPBACK, useProvider } from './support/provider.ts';
import {
  historyOf,
  newUser,
  nextCode,
  secretIn,
  Visitor,
  withPassword,
} from './support/visitor.ts';

const mail = await useMailServer();
const hub = useHub({ work: true, ...mail.settings, ...ALLOW_LOOPBACK });
const provider = useProvider(hub);
const receiver = useReceivers();

const newHospital = async () => (await hub.hospital(await hub.area())).id;

describe('e-mail', () => {
  const password = 'a new invented phrase';
  const nurse = async () => withPassword(hub, await newUser(hub, await newHospital()));

  async function resetSecret({ email }) {
    await new Visitor(hub).post('forgot', { email });
    return secretIn(await mail.take(email));
  }

  test('invites a new user, after the mail server has come back, and nobody who is set up', async () => {
    const user = await newUser(hub, await newHospital());
    mail.isDown = true;
    await hub.admin.mutate('userInvite', { userId: user.id });
    await hub.settled();
    expect(mail.inbox).toEqual([]);
    mail.isDown = false;
    await hub.pass(MINUTE);
    const letter = await mail.take(user.email);
    expect(letter).toContain(`架空 花子 様`);
    expect(letter).toContain(`${hub.url}/#/sign-in/link/`);
    expect(letter).toContain('2027/01/12 10:01（日本時間）');
    expect(await dump(hub.databaseUrl)).not.toContain(secretIn(letter));
    expect(hub.logLines.join()).not.toContain(user.email);

    expect(await (await withPassword(hub, user, letter)).visitor.who()).toBe(user.id);
    expect(await hub.admin.refusals('userInvite', { userId: user.id })).toEqual([
      'ALREADY_SET_UP userId',
    ]);
  });

  test('answers a request for a reset alike for any address, and sends no link to a user without a password', async () => {
    const user = await newUser(hub, await newHospital());
    const ask = (email) => new Visitor(hub).post('forgot', { email });
    for (const status of [200, 200, 200, 429]) {
      const known = await ask(user.email);
      expect(known.status).toBe(status);
      expect(await ask('nobody@example.invalid')).toEqual(known);
    }
    await hub.settled();
    expect(mail.inbox.splice(0).map(({ to, text }) => [to, secretIn(text)])).toEqual(
      Array(3).fill([user.email, undefined]),
    );
  });

  test('resets a password only with the enrolled app’s code, once, and ends the other sessions', async () => {
    const { visitor: ward, ...user } = await nurse();
    const passkey = await new Authenticator().addFor(ward);
    const [secret, spare] = [await resetSecret(user), await resetSecret(user)];
    const visitor = new Visitor(hub);
    for (const path of [
      'link/passkey/start',
      'link/password/start',
      'link/password',
      'link/passkey',
    ]) {
      const enrolment = {
        secret,
        password,
        code: '000000',
        totpKey: 'AAAA',
        name: 'x',
        credential: '{}',
      };
      expect((await visitor.post(path, enrolment)).code).toBe('LINK_INVALID');
    }
    expect((await visitor.post('link/reset', { secret, password, code: '' })).code).toBe(
      'CODE_WRONG',
    );
    expect([await visitor.who(), await ward.who()]).toEqual([undefined, user.id]);

    await visitor.post('link/reset', { secret, password, code: nextCode(hub, user.key) });
    expect([await visitor.who(), await ward.who()]).toEqual([user.id, undefined]);
    for (const used of [secret, spare])
      expect((await visitor.post('link', { secret: used })).code).toBe('LINK_INVALID');
    expect((await ward.signIn(user)).status).toBe(422);
    expect((await ward.signIn({ ...user, password })).status).toBe(200);
    expect((await passkey.signIn(ward)).status).toBe(200);
  });

  test('gives the holder of a reset link an hour, and ten tries at the code', async () => {
    const user = await nurse();
    const secret = await resetSecret(user);
    const reset = (code) => new Visitor(hub).post('link/reset', { secret, password, code });
    await Promise.all(Array.from({ length: 10 }, () => reset('')));
    expect((await reset(nextCode(hub, user.key))).status).toBe(429);
    hub.time += HOUR;
    expect((await reset(nextCode(hub, user.key))).code).toBe('LINK_INVALID');
  });

  test('gives up a reset that could not be sent within its hour', async () => {
    const user = await nurse();
    mail.isDown = true;
    expect((await new Visitor(hub).post('forgot', { email: user.email })).status).toBe(200);
    await hub.settled();
    mail.isDown = false;
    await hub.pass(HOUR);
    expect(mail.inbox).toEqual([]);
    const { auditEntries } = await hub.admin.query(
      `{ auditEntries(subjectId: "${user.id}", first: 2) { nodes { action } } }`,
    );
    expect(auditEntries.nodes).toEqual([
      { action: 'signInMailAbandon' },
      { action: 'passwordResetRequest' },
    ]);
  });
});

describe('a provider', () => {
  const personOf = ({ id, email }, more = {}) => ({
    sub: `staff-${id}`,
    email,
    email_verified: true,
    ...more,
  });

  async function organisation() {
    const id = await newHospital();
    return { id, providerId: await provider.giveTo(id), user: await newUser(hub, id) };
  }

  async function through(providerId, person, fresh = false) {
    const visitor = new Visitor(hub);
    const { url } = await visitor.post('oidc/start', { providerId, fresh });
    const { code } = await visitor.post('oidc', { answer: await provider.answerTo(url, person) });
    return { visitor, result: code ?? (await visitor.who()) };
  }

  test('signs a user in by a verified address at first, and by their subject from then on', async () => {
    const { providerId, user } = await organisation();
    const result = async (more) => (await through(providerId, personOf(user, more))).result;
    expect(await result({ email_verified: false })).toBe('PROVIDER_USER_UNKNOWN');
    expect(await result({ email: user.email.toUpperCase() })).toBe(user.id);
    expect(await result({ email: 'married@example.invalid' })).toBe(user.id);
    expect(await result({ sub: 'a successor' })).toBe('PROVIDER_USER_UNKNOWN');
    await hub.admin.mutate('userUpdate', { userId: user.id, disabled: true });
    expect(await result({})).toBe('PROVIDER_USER_UNKNOWN');
    expect(await historyOf(hub, user)).toEqual([
      'OIDC SUCCEEDED',
      'OIDC SUCCEEDED',
      'OIDC REFUSED',
      'OIDC SHUT_OUT',
    ]);
    expect(await dump(hub.databaseUrl)).not.toContain(provider.clientSecret);
  });

  test('takes an address without email_verified only if the administrator trusts it', async () => {
    const { id, providerId, user } = await organisation();
    const result = async (email_verified?) =>
      (await through(providerId, personOf(user, { email_verified }))).result;
    expect(await result()).toBe('PROVIDER_USER_UNKNOWN');
    await provider.giveTo(id, { trustsEmail: true });
    expect(await result(false)).toBe('PROVIDER_USER_UNKNOWN');
    expect(await result()).toBe(user.id);
  });

  test('signs in no administrator, no stranger, and no user of another organisation with the same issuer', async () => {
    const [own, other] = [await organisation(), await organisation()];
    expect((await through(other.providerId, personOf(other.user))).result).toBe(other.user.id);
    for (const user of [
      await newUser(hub),
      other.user,
      { id: 'x', email: 'stranger@example.invalid' },
    ]) {
      expect((await through(own.providerId, personOf(user))).result).toBe('PROVIDER_USER_UNKNOWN');
    }
  });

  test('answers only the browser that asked, once, and within ten minutes', async () => {
    const { providerId, user } = await organisation();
    const [visitor, other] = [new Visitor(hub), new Visitor(hub)];
    const answerFor = async (asker, change = (url) => url) => ({
      answer: await provider.answerTo(
        change((await asker.post('oidc/start', { providerId })).url),
        personOf(user),
      ),
    });
    const answer = await answerFor(visitor);
    const cookies = new Map(visitor.cookies);
    await answerFor(other);
    expect((await other.post('oidc', answer)).code).toBe('PROVIDER_REFUSED');
    expect((await visitor.post('oidc', answer)).status).toBe(200);
    expect((await Object.assign(other, { cookies }).post('oidc', answer)).code).toBe(
      'PROVIDER_REFUSED',
    );

    const withOtherNonce = await answerFor(other, (url) => url.replace('nonce=', 'nonce=x'));
    expect((await other.post('oidc', withOtherNonce)).code).toBe('PROVIDER_REFUSED');
    const late = await answerFor(other);
    hub.time += 10 * MINUTE;
    expect((await other.post('oidc', late)).code).toBe('PROVIDER_REFUSED');
  });

  test('is proof enough to change credentials only when it has asked again', async () => {
    const { providerId, user } = await organisation();
    const refusals = async (fresh) =>
      (await through(providerId, personOf(user), fresh)).visitor.refusals('totpStart', {});
    expect(await refusals(false)).toEqual(['RECENT_SIGN_IN_NEEDED']);
    expect(await refusals(true)).toEqual([]);
  });

  test('is corrected in part, and keeps the other settings', async () => {
    const { id: organisationId } = await organisation();
    const update = (changes) =>
      hub.admin.mutate(
        'oidcProviderUpdate',
        { organisationId, ...changes },
        'oidcProvider { name issuer trustsEmail }',
      );
    await update({ trustsEmail: true });
    expect((await update({ name: '架空の職員証' })).oidcProvider).toEqual({
      name: '架空の職員証',
      issuer: provider.issuer,
      trustsEmail: true,
    });
    expect(
      await hub.admin.refusals('oidcProviderUpdate', { organisationId, clientId: 'other' }),
    ).toEqual(['REQUIRED clientSecret']);
  });

  test('is checked when it is set, and keeps to the allow-list', async () => {
    const { id } = await organisation();
    const refusals = (more) => hub.admin.refusals('oidcProviderSet', provider.input(id, more));
    const { url: issuer } = await receiver(() => ({
      json: {
        issuer,
        authorization_endpoint: issuer,
        jwks_uri: issuer,
        token_endpoint: issuer.replace('127.0.0.1', 'localhost'),
      },
    }));
    expect(await refusals({ issuer: provider.issuer.replace('127.0.0.1', 'localhost') })).toEqual([
      'URL_NOT_ALLOWED issuer',
    ]);
    expect(await refusals({ issuer: `${provider.issuer}/typo` })).toEqual([
      'PROVIDER_NOT_DISCOVERED issuer',
    ]);
    expect(await refusals({ issuer })).toEqual(['PROVIDER_ORIGIN_NOT_ALLOWED issuer']);
    expect(await refusals({ issuer, clientSecret: null })).toEqual(['REQUIRED clientSecret']);
  });

  test('keeps its users when renamed, and signs them out when removed', async () => {
    const { id, providerId, user } = await organisation();
    const offered = async () =>
      (await (await new Visitor(hub).fetch('/session/options')).json()).providers;
    await provider.giveTo(id, { name: '架空の新しい名前', clientSecret: null });
    expect(await offered()).toContainEqual({ id: providerId, name: '架空の新しい名前' });
    const { oidcProviders } = await hub.admin.query(
      `{ oidcProviders(organisationId: "${id}") { nodes { hospital { id } organisation { id } } } }`,
    );
    expect(oidcProviders.nodes).toEqual([{ hospital: { id }, organisation: null }]);
    const { visitor, result } = await through(providerId, personOf(user));
    expect(result).toBe(user.id);

    await hub.admin.mutate('oidcProviderRemove', { organisationId: id });
    expect(await visitor.who()).toBeUndefined();
    expect((await offered()).map((each) => each.id)).not.toContain(providerId);
  });
});

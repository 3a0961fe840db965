import { randomUUID } from 'node:crypto';
import { exportJWK, generateKeyPair, SignJWT } from 'jose';
import { MINUTE } from '../../platform/clock.ts';
import { Client, postForm } from '../support/client.ts';
import { IDENTITY, useHub } from '../support/hub.ts';
import { useReceivers } from '../support/receiver.ts';

const hub = useHub({ KYUKYU_OUTBOUND_ALLOW_LIST: 'http://127.0.0.1:*' });
const receiver = useReceivers();
const keys = {};
let emr, patient, jwks, tokenUrl;

beforeAll(async () => {
  for (const alg of ['RS384', 'ES384'])
    keys[alg] = await generateKeyPair(alg, { extractable: true });
  jwks = {
    keys: await Promise.all(
      Object.entries(keys).map(async ([kid, { publicKey }]) => ({
        ...(await exportJWK(publicKey)),
        kid,
      })),
    ),
  };
  const { crew, hospital } = await hub.region();
  emr = await hub.client('EMR', hospital.id);
  patient = await crew.register({ identity: IDENTITY, vitals: { pulse: 70 } });
  await hospital.confirm(patient);
  ({ token_endpoint: tokenUrl } = await (
    await fetch(`${hub.url}/fhir/.well-known/smart-configuration`)
  ).json());
});
beforeEach(() =>
  hub.admin.mutate('clientKeysSet', { clientId: emr.accountId, jwks: JSON.stringify(jwks) }),
);

function assertion(claims = {}, alg = 'ES384', key = keys[alg].privateKey) {
  const usual = {
    iss: emr.accountId,
    sub: emr.accountId,
    aud: tokenUrl,
    jti: randomUUID(),
    exp: hub.time / 1000 + 300,
  };
  return new SignJWT({ ...usual, ...claims })
    .setProtectedHeader({ alg, kid: alg, typ: 'JWT' })
    .sign(key);
}

const exchange = (client_assertion, scope = 'system/*.read') =>
  postForm(hub, tokenUrl, {
    grant_type: 'client_credentials',
    client_assertion_type: 'urn:ietf:params:oauth:client-assertion-type:jwt-bearer',
    client_assertion,
    scope,
  });

test.each(['RS384', 'ES384'])('an %s assertion gives a token for five minutes', async (alg) => {
  const granted = await exchange(await assertion({}, alg));
  expect(granted).toMatchObject({ status: 200, expires_in: 300, scope: 'system/*.read' });
  const read = () => new Client(hub, granted.access_token).fetch(`/fhir/Patient/${patient.id}`);
  expect((await (await read()).json()).name[0].text).toBe(IDENTITY.name);
  hub.time += 5 * MINUTE;
  expect((await read()).status).toBe(401);
});

test('an assertion works once, even when sent twice at the same moment', async () => {
  const signed = await assertion();
  expect(
    (await Promise.all([1, 2, 3].map(() => exchange(signed)))).map(({ status }) => status).sort(),
  ).toEqual([200, 401, 401]);
});

test('a wrong assertion is refused with the reason', async () => {
  const now = hub.time / 1000;
  for (const [signed, reason] of [
    [assertion({ aud: 'https://elsewhere.example/token' }), 'aud'],
    [assertion({ sub: 'another' }), 'sub'],
    [assertion({ exp: now - 1 }), 'expired'],
    [assertion({ exp: now + 3600 }), 'five minutes'],
    [assertion({ jti: undefined }), 'jti'],
    [assertion({}, 'ES384', (await generateKeyPair('ES384')).privateKey), 'signature'],
    [assertion({}, 'HS384', new Uint8Array(48)), 'alg'],
    ['not.a.jwt', 'not a JWT'],
  ]) {
    expect(await exchange(await signed)).toMatchObject({
      error: 'invalid_client',
      error_description: expect.stringContaining(reason),
    });
  }
  expect(await exchange(await assertion(), 'system/*.write')).toMatchObject({
    status: 400,
    error: 'invalid_scope',
  });
});

test('a token is held to its resource types, and to the FHIR server', async () => {
  const narrow = new Client(
    hub,
    (await exchange(await assertion(), 'system/Observation.rs')).access_token,
  );
  const bundle = await (
    await narrow.fetch('/fhir/Observation?_include=Observation:patient')
  ).json();
  expect(bundle.entry.map(({ resource }) => resource.resourceType)).toEqual(['Observation']);
  for (const path of [
    `/fhir/Patient/${patient.id}`,
    `/fhir/Patient/${patient.id}/$everything`,
    '/graphql?query={__typename}',
  ]) {
    expect((await narrow.fetch(path)).status).toBe(403);
  }
  expect(await narrow.socket().closed).toBe(4403);
});

test('keys can be fetched from an allowed URL, and only public keys are registered', async () => {
  const { url } = await receiver(() => ({ json: jwks }));
  const clientId = emr.accountId;
  await hub.admin.mutate('clientKeysSet', { clientId, jwksUrl: `${url}/keys` });
  expect((await exchange(await assertion())).status).toBe(200);
  await hub.admin.mutate('clientKeysSet', { clientId });
  expect((await exchange(await assertion())).error_description).toContain('no registered keys');

  const secret = JSON.stringify({ keys: [await exportJWK(keys.ES384.privateKey)] });
  expect(await hub.admin.refusals('clientKeysSet', { clientId, jwks: secret })).toEqual([
    'INVALID_KEY_SET jwks',
  ]);
  expect(
    await hub.admin.refusals('clientKeysSet', { clientId, jwksUrl: 'https://keys.invalid/' }),
  ).toEqual(['URL_NOT_ALLOWED jwksUrl']);
});

import { HOUR, SECOND } from '../../platform/clock.ts';
import { Client, codeOf, postForm } from '../support/client.ts';
import { IDENTITY, useHub } from '../support/hub.ts';

const hub = useHub();

const QR = 'urn:kyukyu-hub:qr-code';
const token = (form, headers?) => postForm(hub, '/oauth/token', form, headers);
const credentials = ({ accountId, secret }) => ({
  grant_type: 'client_credentials',
  client_id: accountId,
  client_secret: secret,
});
const works = async (caller) => (await caller.send('{ viewer { role } }')).status === 200;

describe('client credentials', () => {
  test('give a token for an hour, by form or by HTTP Basic', async () => {
    const { hospital } = await hub.region();
    const emr = await hub.client('EMR', hospital.id, ['patients:read']);
    const basic = Buffer.from(`${emr.accountId.replaceAll('-', '%2D')}:${emr.secret}`).toString(
      'base64',
    );
    const granted = await token(
      { grant_type: 'client_credentials' },
      { authorization: `Basic ${basic}` },
    );
    expect(granted).toMatchObject({
      status: 200,
      token_type: 'Bearer',
      expires_in: 3600,
      scope: 'patients:read',
    });

    const partner = new Client(hub, (await token(credentials(emr))).access_token);
    expect(
      (await partner.query('{ viewer { role scopes hospital { name } organisation { id } } }'))
        .viewer,
    ).toEqual({
      role: 'EMR',
      scopes: ['patients:read'],
      hospital: { name: hospital.name },
      organisation: null,
    });
    hub.time += HOUR - SECOND;
    expect(await works(partner)).toBe(true);
    hub.time += SECOND;
    const refused = await partner.fetch('/graphql?query={__typename}');
    expect([refused.status, refused.headers.get('www-authenticate')]).toEqual([
      401,
      'Bearer error="invalid_token"',
    ]);
  });

  test('can be narrowed, and never widened', async () => {
    const { crew, departmentId } = await hub.region();
    const oa = await hub.client('FIRE_DEPARTMENT', departmentId, [
      'patients:write',
      'identity:read',
    ]);
    const patient = await crew.register({ identity: IDENTITY });
    const narrow = new Client(
      hub,
      (await token({ ...credentials(oa), scope: 'patients:read' })).access_token,
    );
    expect(await narrow.patient(patient, 'number identity { name }')).toEqual({
      number: patient.number,
      identity: null,
    });
    expect(
      codeOf(
        await narrow.send(
          `mutation { patientCancel(input: { patientId: "${patient.id}" }) { __typename } }`,
        ),
      ),
    ).toBe('FORBIDDEN');
    expect(await token({ ...credentials(oa), scope: 'patients:read audit:read' })).toMatchObject({
      status: 400,
      error: 'invalid_scope',
    });
  });

  test('are refused in the words of RFC 6749', async () => {
    const { hospital } = await hub.region();
    const good = credentials(await hub.client('EMR', hospital.id));
    for (const [form, status, error] of [
      [{ ...good, client_secret: 'wrong' }, 401, 'invalid_client'],
      [{ ...good, client_id: 'nobody' }, 401, 'invalid_client'],
      [{ ...good, client_id: hospital.accountId }, 401, 'invalid_client'],
      [{ grant_type: 'client_credentials' }, 401, 'invalid_client'],
      [{ ...good, grant_type: 'password' }, 400, 'unsupported_grant_type'],
      [{}, 400, 'invalid_request'],
      [[...Object.entries(good), ['client_id', 'twice']], 400, 'invalid_request'],
      [{ grant_type: QR, code: 'khq_unknown' }, 400, 'invalid_grant'],
      [{ grant_type: QR, code: 'x', device_name: '\0' }, 400, 'invalid_request'],
    ]) {
      expect(await token(form)).toMatchObject({
        status,
        error,
        error_description: expect.any(String),
      });
    }
  });

  test.each([
    ['clientSecretRotate', {}, 401],
    ['clientUpdate', { disabled: true }, 401],
    ['clientUpdate', { scopes: ['patients:read'] }, 200],
    ['clientDelete', {}, 401],
  ])('%s %j ends the tokens that are out', async (mutation, changes, status) => {
    const emr = await hub.client('EMR', (await hub.region()).hospital.id);
    await hub.admin.mutate('clientUpdate', { clientId: emr.accountId, name: 'Renamed' });
    expect(await works(emr)).toBe(true);
    await hub.admin.mutate(mutation, { clientId: emr.accountId, ...changes });
    expect([await works(emr), (await token(credentials(emr))).status]).toEqual([false, status]);
  });

  test('are described where OAuth libraries look', async () => {
    const metadata = await (
      await fetch(`${hub.url}/.well-known/oauth-authorization-server`)
    ).json();
    expect(metadata).toMatchObject({ issuer: hub.url, token_endpoint: `${hub.url}/oauth/token` });
  });
});

describe('a QR code', () => {
  test('is shown once, and is not itself a token', async () => {
    const { crew } = await hub.region();
    const issue = () =>
      hub.admin.mutate(
        'qrCodeIssue',
        { crewId: crew.id, idempotencyKey: 'sheet' },
        'qrCode { id } secret url svg',
      );
    const { qrCode, secret, url, svg } = await issue();
    expect([url, svg.startsWith('<svg')]).toEqual([`${hub.url}/#qr=${secret}`, true]);
    expect(await issue()).toEqual({ qrCode, secret: null, url: null, svg: null, userErrors: [] });
    expect(await works(new Client(hub, secret))).toBe(false);
  });

  test('gives each device its own session, which can be revoked alone or with the code', async () => {
    const { crew: lost } = await hub.region();
    const kept = new Client(
      hub,
      (await token({ grant_type: QR, code: lost.qrSecret, device_name: '予備機' })).access_token,
    );
    await hub.admin.mutate('qrCodeUpdate', { qrCodeId: lost.qrCodeId, vehicle: '浜松800あ9999' });
    expect((await kept.query('{ viewer { role name vehicle crew { id } } }')).viewer).toEqual({
      role: 'CREW',
      name: '予備機',
      vehicle: '浜松800あ9999',
      crew: { id: lost.id },
    });

    const { devices } = await hub.admin.query(
      `{ devices(qrCodeId: "${lost.qrCodeId}") { nodes { id name } } }`,
    );
    await hub.admin.mutate('deviceRevoke', {
      deviceId: devices.nodes.find(({ name }) => !name).id,
    });
    expect([await works(lost), await works(kept)]).toEqual([false, true]);
    await hub.admin.mutate('qrCodeRevoke', { qrCodeId: lost.qrCodeId });
    expect([
      await works(kept),
      (await token({ grant_type: QR, code: lost.qrSecret })).error,
    ]).toEqual([false, 'invalid_grant']);
  });
});

test('archiving shuts out everyone who belongs, and restoring a hospital lets them back', async () => {
  const { crew, dispatcher, hospital, departmentId, area } = await hub.region();
  const [retired, oa] = [
    await hub.crew(departmentId, area),
    await hub.client('FIRE_DEPARTMENT', departmentId),
  ];
  await hub.admin.mutate('crewArchive', { crewId: retired.id });
  expect([await works(retired), await works(crew)]).toEqual([false, true]);
  await hub.admin.mutate('organisationArchive', { organisationId: departmentId });
  await hub.admin.mutate('hospitalArchive', { hospitalId: hospital.id });
  expect(await Promise.all([crew, dispatcher, oa, hospital].map(works))).toEqual([
    false,
    false,
    false,
    false,
  ]);
  expect([
    (await token(credentials(oa))).status,
    (await token({ grant_type: QR, code: crew.qrSecret })).status,
  ]).toEqual([401, 400]);
  await hub.admin.mutate('hospitalRestore', { hospitalId: hospital.id });
  expect(await works(hospital)).toBe(true);
});

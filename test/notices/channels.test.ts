import { Webhook } from 'standardwebhooks';
import { MINUTE, SECOND } from '../../platform/clock.ts';
import { IDENTITY, TestHub } from '../support/hub.ts';
import { never, startReceiver, useReceivers } from '../support/receiver.ts';
import { until } from '../support/until.ts';

const ACCOUNT = `AC${'0'.repeat(32)}`;
const queued = () => ({ status: 201, json: { status: 'queued' } });
const receiver = useReceivers();
let hub, twilio;

beforeAll(async () => {
  twilio = await startReceiver(queued);
  hub = new TestHub({
    work: true,
    KYUKYU_TWILIO_URL: twilio.url,
    KYUKYU_TWILIO_ACCOUNT_SID: ACCOUNT,
    KYUKYU_TWILIO_AUTH_TOKEN: 'token',
    KYUKYU_TWILIO_FROM: 'KYUKYU',
    KYUKYU_OUTBOUND_ALLOW_LIST: 'http://127.0.0.1:*',
  });
  await hub.start();
});
afterAll(async () => {
  await twilio.stop();
  await hub.stop();
});
beforeEach(async () => {
  await hub.sql('DELETE FROM messaging.deliveries');
  // The Standard Webhooks library checks a message's time against the real clock.
  hub.time = Date.now();
  Object.assign(twilio, { answer: queued, requests: [] });
});

const texts = () =>
  twilio.requests.map(({ body }) => Object.fromEntries(new URLSearchParams(body)));

async function deliveries(caller) {
  await hub.settled();
  return (
    await caller.query('{ deliveries { nodes { id state remark } } }')
  ).deliveries.nodes.reverse();
}

async function withPhone() {
  const region = await hub.region({ hospitals: 2 });
  const phoneNumberId = await hub.create('phoneNumber', {
    hospitalId: region.hospital.id,
    number: '090-0000-0001',
  });
  return { ...region, phoneNumberId };
}

describe('SMS', () => {
  test('goes through Twilio’s API, to registered numbers only', async () => {
    const { crew, hospital } = await withPhone();
    await hub.create('phoneNumber', { crewId: crew.id, number: '090-0000-0002' });
    const { id } = await crew.register({ identity: IDENTITY, complaint: '胸痛' });
    const link = `${hub.url}/#/patients/${id}`;
    expect(await deliveries(hospital)).toMatchObject([{ state: 'DELIVERED' }]);
    expect(twilio.requests[0]).toMatchObject({
      method: 'POST',
      url: `/2010-04-01/Accounts/${ACCOUNT}/Messages.json`,
      headers: { authorization: `Basic ${btoa(`${ACCOUNT}:token`)}` },
    });
    expect(texts().sort((a, b) => a.To.localeCompare(b.To))).toMatchObject([
      {
        To: '+819000000001',
        From: 'KYUKYU',
        Body: expect.stringMatching(`^【新規傷病者】[^]*主訴: 胸痛\n${link}$`),
      },
      { To: '+819000000002', Body: expect.stringMatching(`^【登録完了】[^]*\n${link}$`) },
    ]);
    expect(JSON.stringify(texts()).replaceAll(link, '')).not.toMatch(/架空|カクウ|1950/);
  });

  test('is retried, but not about a patient who has been placed, nor to a number since removed', async () => {
    const {
      crew,
      hospitals: [hospital, other],
      phoneNumberId,
    } = await withPhone();
    twilio.answer = () => ({ status: 503, json: {} });
    const [placed, waiting] = [await crew.register(), await crew.register()];
    await hub.settled();
    await other.confirm(placed);
    Object.assign(twilio, { answer: queued, requests: [] });
    await hub.pass(MINUTE);
    expect(texts().map(({ Body }) => Body.includes(waiting.number))).toEqual([true]);

    twilio.answer = () => ({ status: 503, json: {} });
    await crew.register();
    await hub.settled();
    await hub.admin.mutate('phoneNumberDelete', { phoneNumberId });
    await hub.pass(MINUTE);
    expect((await deliveries(hospital)).map(({ remark }) => remark)).toEqual([
      'The patient has moved on since.',
      null,
      'The number is no longer registered.',
    ]);
  });

  test('that Twilio refuses is a dead letter, which the administrator can retry', async () => {
    const { crew } = await withPhone();
    twilio.answer = () => ({ status: 400, json: { code: 21211 } });
    await crew.register();
    const [{ id: deliveryId, state }] = await deliveries(hub.admin);
    twilio.answer = queued;
    await hub.admin.mutate('deliveryRetry', { deliveryId });
    expect([state, (await deliveries(hub.admin))[0].state]).toEqual(['FAILED', 'DELIVERED']);
  });

  test('that fails for one of a notice’s phones is sent again to that one alone', async () => {
    const { crew, hospitals } = await withPhone();
    await hub.create('phoneNumber', { hospitalId: hospitals[1].id, number: '090-0000-0002' });
    const isSecond = ({ body }) => new URLSearchParams(body).get('To') === '+819000000002';
    twilio.answer = (request) => (isSecond(request) ? { status: 503, json: {} } : queued());
    await crew.register();
    const states = async () => (await deliveries(hub.admin)).map(({ state }) => state).sort();
    expect(await states()).toEqual(['DELIVERED', 'PENDING']);
    Object.assign(twilio, { answer: queued, requests: [] });
    await hub.pass(MINUTE);
    expect(texts().map(({ To }) => To)).toEqual(['+819000000002']);
    expect(await states()).toEqual(['DELIVERED', 'DELIVERED']);
  });

  test('that hangs holds up neither registration nor the inbox', async () => {
    const { crew, hospital } = await withPhone();
    twilio.answer = never;
    await crew.register();
    await until(() => twilio.requests.length === 1);
    await crew.register();
    await until(
      async () => (await hospital.query('{ notices { nodes { id } } }')).notices.nodes.length === 2,
    );
    expect(twilio.requests).toHaveLength(1);
    await twilio.stop();
    await hub.settled();
    await twilio.resume();
  });
});

describe('a webhook', () => {
  async function withWebhook(answer?) {
    const region = await hub.region();
    const [partner, server] = [
      await hub.client('HOSPITAL', region.hospital.id),
      await receiver(answer),
    ];
    const { secret, webhook } = await partner.mutate(
      'webhookCreate',
      { url: `${server.url}/in` },
      'secret webhook { id }',
    );
    return { ...region, partner, server, secret, webhookId: webhook.id };
  }

  test('verifies with the Standard Webhooks library, and keeps its id when retried', async () => {
    const { crew, server, secret } = await withWebhook(() => ({
      status: server.requests.length === 1 ? 500 : 204,
    }));
    const patient = await crew.register({ identity: IDENTITY });
    await hub.settled();
    await hub.pass(5 * SECOND);
    const [first, second] = server.requests;
    expect(second.headers['webhook-id']).toBe(first.headers['webhook-id']);
    expect(new Webhook(secret).verify(second.body, second.headers)).toMatchObject({
      type: 'notice.new_patient',
      data: { kind: 'NEW_PATIENT', patientId: patient.id, patientNumber: patient.number },
    });
    expect(() => new Webhook(secret).verify(`${second.body} `, second.headers)).toThrow(
      'No matching signature',
    );
    expect(second.body).not.toMatch(/架空|1950/);
  });

  test('stops when its client is disabled, or when it is deleted', async () => {
    const [shutOut, deleted] = [await withWebhook(), await withWebhook()];
    await hub.admin.mutate('clientUpdate', { clientId: shutOut.partner.accountId, disabled: true });
    expect(
      await shutOut.hospital.refusals('webhookDelete', { webhookId: deleted.webhookId }),
    ).toEqual(['NOT_FOUND webhookId']);
    await deleted.hospital.mutate('webhookDelete', { webhookId: deleted.webhookId });
    for (const { crew } of [shutOut, deleted]) await crew.register();
    await hub.settled();
    expect([shutOut.server.requests, deleted.server.requests]).toEqual([[], []]);
  });

  test('must be on the allow-list when it is made, and each time it is called', async () => {
    const { crew, partner, hospital, server } = await withWebhook();
    expect(await partner.refusals('webhookCreate', { url: 'https://partner.invalid/in' })).toEqual([
      'URL_NOT_ALLOWED url',
    ]);
    expect(await hospital.refusals('webhookCreate', { url: server.url })).toEqual([
      'CLIENT_NEEDED',
    ]);
    delete hub.environment.KYUKYU_OUTBOUND_ALLOW_LIST;
    await hub.restart();
    await crew.register();
    expect(await deliveries(partner)).toMatchObject([
      { state: 'FAILED', remark: expect.stringContaining('allow-list') },
    ]);
    expect(server.requests).toEqual([]);
  });
});

import { DAY, HOUR } from '../../platform/clock.ts';
import { Client, codeOf, postForm } from '../support/client.ts';
import { IDENTITY, useHub } from '../support/hub.ts';
import { until } from '../support/until.ts';

const hub = useHub();

const EVENTS = `subscription ($after: String) { patientEvents(after: $after) {
  cursor kind patientNumber patient { status identity { name } destination { name } crew { name } }
} }`;
const follow = async (caller) => caller.subscribe(EVENTS, { after: await caller.cursor() });
const watched = () => hub.services.watchers.watchedKeys;

test('one subscription crosses three subgraphs, and each subscriber gets their own view', async () => {
  const {
    crew,
    hospitals: [first, second],
  } = await hub.region({ hospitals: 2 });
  const { crew: farCrew, hospital: far } = await hub.region();
  const emr = await hub.client('EMR', first.id);
  const [ofFirst, ofSecond, ofEmr, ofFar] = await Promise.all(
    [first, second, emr, far].map(follow),
  );

  const patient = await crew.register({ identity: IDENTITY });
  const waiting = {
    status: 'COORDINATING',
    identity: null,
    destination: null,
    crew: { name: crew.name },
  };
  for (const live of [ofFirst, ofSecond]) {
    expect(await live.take(1)).toMatchObject([
      { kind: 'REGISTERED', patientNumber: patient.number, patient: waiting },
    ]);
  }

  await first.confirm(patient);
  const placed = {
    status: 'CONFIRMED',
    identity: { name: IDENTITY.name },
    destination: { name: first.name },
  };
  for (const live of [ofFirst, ofEmr])
    expect(await live.take(1)).toMatchObject([{ kind: 'CONFIRMED', patient: placed }]);
  expect(await ofSecond.take(1)).toMatchObject([
    { kind: 'CONFIRMED', patientNumber: patient.number, patient: null },
  ]);

  await crew.change('patientUpdate', patient, { complaint: '胸痛' });
  await first.change('patientConfirmationWithdraw', patient);
  expect(await ofSecond.take(1)).toMatchObject([
    { kind: 'CONFIRMATION_WITHDRAWN', patient: waiting },
  ]);
  expect((await ofEmr.take(2))[1]).toMatchObject({ kind: 'CONFIRMATION_WITHDRAWN', patient: null });

  const farPatient = await farCrew.register();
  expect(await ofFar.take(1)).toMatchObject([{ patientNumber: farPatient.number }]);
  await Promise.all([ofFirst, ofSecond, ofEmr, ofFar].map((live) => live.close()));
});

test('answers have their own feed, which shows nothing once the patient is hidden', async () => {
  const {
    crew,
    hospitals: [first, second],
  } = await hub.region({ hospitals: 2 });
  const { answerEventCursor: after } = await crew.query('{ answerEventCursor }');
  const answers = `subscription ($after: String) { answerEvents(after: $after) {
    kind patientNumber answer { decision hospital { name } } patient { complaint crew { name } }
  } }`;
  const live = crew.subscribe(answers, { after });
  const patient = await crew.register({ complaint: '胸痛' });
  await first.answer(patient, 'ACCEPT');
  expect(await live.take(1)).toEqual([
    {
      kind: 'ANSWERED',
      patientNumber: patient.number,
      answer: { decision: 'ACCEPT', hospital: { name: first.name } },
      patient: { complaint: '胸痛', crew: { name: crew.name } },
    },
  ]);
  await first.answer(patient, 'ACCEPT');
  await first.answer(patient, 'DECLINE');
  expect(await live.take(1)).toMatchObject([{ kind: 'CHANGED', answer: { decision: 'DECLINE' } }]);

  await first.confirm(patient);
  const late = second.subscribe(answers, { after });
  expect(await late.take(1)).toEqual([
    { kind: 'ANSWERED', patientNumber: patient.number, answer: null, patient: null },
  ]);
  await Promise.all([live.close(), late.close()]);
});

test('aliases, fragments, variables and directives hold in a subscription', async () => {
  const { crew, hospital } = await hub.region();
  const live = hospital.subscribe(
    `subscription Live($from: String, $more: Boolean!, $count: Int = 1) { ...Root e: patientEvents(after: $from) { kind } }
     fragment Root on Subscription { e: patientEvents(after: $from) { who: patient { ...Who } } }
     fragment Who on Patient { why: complaint sex @include(if: $more) crew @skip(if: $more) { name } history(first: $count) { nodes { version } } }`,
    { from: await hospital.cursor(), more: true },
  );
  await crew.register({ complaint: '胸痛', sex: 'MALE' });
  expect(await live.next()).toEqual({
    data: {
      e: {
        kind: 'REGISTERED',
        who: { why: '胸痛', sex: 'MALE', history: { nodes: [{ version: 1 }] } },
      },
    },
  });
  await live.close();
});

test('without a cursor a subscription starts from now', async () => {
  const { crew, hospital } = await hub.region();
  await crew.register();
  await until(() => watched() === 0);
  const live = hospital.subscribe(EVENTS);
  await until(() => watched() > 0);
  const { number } = await crew.register();
  expect(await live.take(1)).toMatchObject([{ patientNumber: number }]);
  await live.close();
});

test('a refused operation ends alone, and the socket’s others go on', async () => {
  const { crew, hospital } = await hub.region();
  const socket = hospital.socket();
  const live = socket.run(EVENTS, { after: await hospital.cursor() });
  const { answerEventCursor } = await hospital.query('{ answerEventCursor }');
  for (const [query, variables, code] of [
    ['subscription {', {}, 'GRAPHQL_PARSE_FAILED'],
    ['subscription { patientEvents { nothing } }', {}, 'GRAPHQL_VALIDATION_FAILED'],
    [
      'subscription ($on: Boolean!) { patientEvents @include(if: $on) { kind } }',
      { on: true },
      'SUBSCRIPTION_CONDITIONAL',
    ],
    ['subscription { patientEvents { patient { id: complaint } } }', {}, 'ALIAS_RESERVED'],
    [EVENTS, { after: 7 }, 'BAD_USER_INPUT'],
    [EVENTS, { after: 'nonsense' }, 'CURSOR_INVALID'],
    [EVENTS, { after: answerEventCursor }, 'CURSOR_INVALID'],
    ['{ nothing }', {}, 'GRAPHQL_VALIDATION_FAILED'],
  ]) {
    expect(codeOf(await socket.run(query, variables).next())).toBe(code);
  }
  expect(await socket.run('{ viewer { role } }').next()).toEqual({
    data: { viewer: { role: 'HOSPITAL' } },
  });
  await crew.register();
  expect(await live.take(1)).toMatchObject([{ kind: 'REGISTERED' }]);
  await socket.close();
});

test('a socket carries 100 subscriptions, and none is left after they end', async () => {
  const { crew, hospital } = await hub.region();
  const socket = hospital.socket();
  const after = await hospital.cursor();
  const all = Array.from({ length: 100 }, () => socket.run(EVENTS, { after }));
  expect(codeOf(await socket.run(EVENTS).next())).toBe('TOO_MANY_SUBSCRIPTIONS');
  await crew.register();
  for (const live of all) expect(await live.take(1)).toMatchObject([{ kind: 'REGISTERED' }]);
  all.forEach((live) => live.stop());
  await until(() => watched() === 0);

  for (let churn = 0; churn < 30; churn++) socket.run(EVENTS).stop();
  socket.run(EVENTS);
  await until(() => watched() > 0);
  await socket.close();
  await until(() => watched() === 0);
});

test('an event wakes only the readers that it is for', async () => {
  const [busy, quiet] = [await hub.region(), await hub.region()];
  const [ofBusy, ofQuiet] = [await follow(busy.hospital), await follow(quiet.hospital)];
  await quiet.crew.register();
  await ofQuiet.take(1);
  const readers = [];
  const { subscribers } = hub.services.db.dataSource;
  subscribers.push({
    beforeQuery: ({ parameters }) => void readers.push(JSON.stringify(parameters)),
  });
  await busy.crew.register();
  await ofBusy.take(1);
  subscribers.pop();
  expect(readers.join()).toContain(busy.hospital.id);
  expect(readers.join()).not.toContain(quiet.hospital.id);
  await Promise.all([ofBusy.close(), ofQuiet.close()]);
});

describe('a socket is closed', () => {
  async function expectClosedBy(caller, crew, end) {
    const live = await follow(caller);
    await crew.register();
    await live.take(1);
    await end();
    expect(await live.closed).toBe(4403);
  }

  test('that has no valid token', async () => {
    expect(await new Client(hub, 'kht_wrong').socket().closed).toBe(4403);
  });

  test('when its user is disabled', async () => {
    const { crew, hospital } = await hub.region();
    await expectClosedBy(hospital, crew, () =>
      hub.admin.mutate('userUpdate', { userId: hospital.accountId, disabled: true }),
    );
  });

  test('when its QR code is revoked', async () => {
    const { crew } = await hub.region();
    await expectClosedBy(crew, crew, () =>
      hub.admin.mutate('qrCodeRevoke', { qrCodeId: crew.qrCodeId }),
    );
  });

  test('when its holder signs out', async () => {
    const { crew, hospital } = await hub.region();
    await expectClosedBy(hospital, crew, () =>
      postForm(hub, '/oauth/revoke', { token: hospital.token }),
    );
  });

  test('when its hospital moves to another area', async () => {
    const { crew, hospital } = await hub.region();
    const areaCode = await hub.area();
    await expectClosedBy(hospital, crew, () =>
      hub.admin.mutate('hospitalUpdate', { hospitalId: hospital.id, areaCode }),
    );
    expect(await hospital.numbers()).toEqual([]);
  });

  test('when its token expires, and no event gets out first', async () => {
    const { crew, departmentId } = await hub.region();
    const { accountId, secret } = await hub.client('FIRE_DEPARTMENT', departmentId);
    const form = { grant_type: 'client_credentials', client_id: accountId, client_secret: secret };
    const live = await follow(
      new Client(hub, (await postForm(hub, '/oauth/token', form)).access_token),
    );
    await crew.register();
    await live.take(1);
    hub.time += HOUR;
    await crew.register();
    expect(await live.closed).toBe(4403);
    expect(live.received.filter(({ data }) => data)).toEqual([]);
  });
});

test('a subscriber that was idle for longer than the feed is kept misses nothing', async () => {
  const [idle, busy] = [await hub.region(), await hub.region()];
  const [live, ofBusy] = [await follow(idle.hospital), await follow(busy.hospital)];
  const first = await idle.crew.register();
  await idle.crew.change('patientCancel', first);
  await live.take(2);
  await busy.crew.register();
  await busy.crew.register();
  await ofBusy.take(2);
  await hub.pass(8 * DAY);
  const { number } = await idle.crew.register();
  expect(await live.take(1)).toMatchObject([{ kind: 'REGISTERED', patientNumber: number }]);
  await Promise.all([live.close(), ofBusy.close()]);
});

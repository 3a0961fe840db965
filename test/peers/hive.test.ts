import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { HOUR } from '../../platform/clock.ts';
import { Client, codeOf, postForm } from '../support/client.ts';
import { useCommand } from '../support/command.ts';
import { IDENTITY, useHub } from '../support/hub.ts';

const HIVE = new URL('../../bench/peers/hive.js', import.meta.url).pathname;
const hub = useHub({ shape: 'separate' });
const { run, inScratch } = useCommand();
const hive = {};
const viaHive = (caller) => new Client(hive, caller.token, { id: caller.id, name: caller.name });

beforeAll(async () => {
  const urls = hub.services.settings.subgraphUrls.map(({ name, url }) => `${name}=${url}`);
  const { stdout } = await run(['schema', '--supergraph'], { KYUKYU_SUBGRAPH_URLS: urls.join() });
  writeFileSync(inScratch('supergraph.graphql'), stdout);
  hive.process = spawn(process.execPath, [HIVE, inScratch('supergraph.graphql')], {
    env: { NODE_ENV: 'production' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  hive.closed = once(hive.process, 'close');
  const [line] = await Promise.race([once(hive.process.stdout, 'data'), hive.closed]);
  hive.url = /ready at (\S+)/.exec(line)[1];
});

afterAll(async () => {
  // Hive catches SIGTERM, and stays.
  hive.process.kill('SIGKILL');
  await hive.closed;
});

async function region() {
  const { crew, hospitals, departmentId } = await hub.region({ hospitals: 2 });
  return { crew: viaHive(crew), hospitals: hospitals.map(viaHive), departmentId };
}

/** Hive's answer, which must also be our own gateway's. */
async function ask(caller, query, variables?) {
  const answer = await caller.query(query, variables);
  expect(answer).toEqual(await new Client(hub, caller.token).query(query, variables));
  return answer;
}

const BOARD = `query ($first: Int = 50) { patients(status: COORDINATING, first: $first) {
  eventCursor pageInfo { endCursor hasNextPage }
  nodes { number age sex registeredAt complaint crew { name } identity { birthDate name }
    answers { hospital { name } decision } } } }`;
const RECORD = `query ($id: ID!) { patient(id: $id) {
  status version identity { name nameKana birthDate } latestVitals { pulse spo2 } destination { name }
  answers { decision hospital { id } }
  candidates { hospital { name } available reasons { message code } } } }`;

test('a patient is registered, corrected, answered, confirmed and given back', async () => {
  const { crew, hospitals } = await region();
  const [first, second] = hospitals;
  expect(await ask(first, '{ viewer { hospital { name id } } }')).toEqual({
    viewer: { hospital: { id: first.id, name: first.name } },
  });

  const input = { idempotencyKey: 'one', identity: IDENTITY, vitals: { pulse: 78, spo2: 97 } };
  const patient = await crew.register(input, 'id number status age');
  expect(patient).toMatchObject({ status: 'COORDINATING', age: 76 });
  expect((await crew.register(input)).id).toBe(patient.id);
  await crew.change('patientUpdate', patient, { expectedVersion: 1, complaint: '胸痛' });
  await first.answer(patient, 'ACCEPT');
  expect((await ask(second, BOARD)).patients.nodes).toMatchObject([
    {
      complaint: '胸痛',
      identity: null,
      crew: { name: crew.name },
      answers: [{ decision: 'ACCEPT', hospital: { name: first.name } }],
    },
  ]);
  const { candidates } = (await ask(crew, RECORD, { id: patient.id })).patient;
  expect(candidates.map(({ hospital }) => hospital.name)).toEqual([first.name, second.name]);

  expect(await first.confirm(patient, 'status identity { name }')).toEqual({
    status: 'CONFIRMED',
    identity: { name: IDENTITY.name },
  });
  expect((await ask(first, RECORD, { id: patient.id })).patient).toMatchObject({
    identity: IDENTITY,
    latestVitals: { pulse: 78, spo2: 97 },
    destination: { name: first.name },
  });
  expect(await ask(second, RECORD, { id: patient.id })).toEqual({ patient: null });
  expect((await first.change('patientConfirmationWithdraw', patient)).status).toBe('COORDINATING');
});

test('subscriptions cross subgraphs, resume from a cursor, and show each their own', async () => {
  const { crew, hospitals } = await region();
  const [first, second] = hospitals;
  const after = await first.cursor();
  const { answerEventCursor } = await crew.query('{ answerEventCursor }');
  const patient = await crew.register({ identity: IDENTITY });
  const patientEvents = `subscription ($after: String) { patientEvents(after: $after) {
    kind cursor patientNumber patient { identity { name } crew { name } destination { name } } } }`;
  const [winner, loser] = hospitals.map((each) => each.subscribe(patientEvents, { after }));
  const answers = crew.subscribe(
    `subscription ($after: String) { answerEvents(after: $after) {
      patientNumber patient { status } answer { hospital { name } decision } } }`,
    { after: answerEventCursor },
  );
  for (const live of [winner, loser]) {
    expect(await live.take(1)).toMatchObject([
      { kind: 'REGISTERED', patient: { identity: null, crew: { name: crew.name } } },
    ]);
  }

  await second.answer(patient, 'DECLINE');
  expect(await answers.take(1)).toEqual([
    {
      patientNumber: patient.number,
      patient: { status: 'COORDINATING' },
      answer: { decision: 'DECLINE', hospital: { name: second.name } },
    },
  ]);
  await first.confirm(patient);
  expect(await winner.take(1)).toMatchObject([
    {
      kind: 'CONFIRMED',
      patient: { identity: { name: IDENTITY.name }, destination: { name: first.name } },
    },
  ]);
  expect(await loser.take(1)).toMatchObject([{ kind: 'CONFIRMED', patient: null }]);

  await postForm(hub, '/oauth/revoke', { token: second.token });
  expect(await loser.next()).toHaveProperty('errors');
  await Promise.all([winner, loser, answers].map((live) => live.close()));
});

test('capacity, disasters, statistics, the helicopter and guidance answer too', async () => {
  const { crew, hospitals, departmentId } = await region();
  const [hospital] = hospitals;
  const staff = viaHive(await hub.user('FIRE_DEPARTMENT', departmentId));
  const declared = await hospital.mutate(
    'diversionDeclare',
    { until: hub.at(HOUR), note: 'CT故障' },
    'diversion { until }',
  );
  expect(declared.diversion).toEqual({ until: '2027-01-05T11:00:00+09:00' });
  expect(
    await ask(crew, `{ hospital(id: "${hospital.id}") { disasterStatus { support } } }`),
  ).toEqual({ hospital: { disasterStatus: { support: 'NOT_REPORTED' } } });

  const { transportStatistics, heliRequestWindow, heliCriteriaMatches, guidanceRoute } = await ask(
    staff,
    `query ($day: Date!, $answers: [GuidanceAnswerInput!]!) {
      transportStatistics(from: $day, to: $day) { transports difficultCases meanSceneMinutes }
      heliRequestWindow(plan: "tottori", municipalityCode: "31202", date: $day) {
        flightMinutes lastRequestAt opensAt }
      heliCriteriaMatches(plan: "tottori", callText: "車外放出") { matchedText criterion }
      guidanceRoute(protocol: "akita", answers: $answers) { topic } }`,
    { day: '2027-01-05', answers: [{ question: 'situation', answer: 'arrest-keyword' }] },
  );
  expect(transportStatistics.transports).toBe(0);
  expect(heliRequestWindow.opensAt).toBe('2027-01-05T08:30:00+09:00');
  expect(heliCriteriaMatches).not.toEqual([]);
  expect(guidanceRoute).toEqual({ topic: 'CPR' });
});

test('the subgraphs refuse what Hive lets through: no token, and an alias on a key', async () => {
  const { crew } = await region();
  expect(codeOf(await new Client(hive).send(BOARD))).toBe('UNAUTHENTICATED');
  const other = (await region()).crew;
  const hidden = await other.register();
  const own = await crew.register({ complaint: hidden.id });
  const answer = await crew.send(
    `{ patient(id: "${own.id}") { id: complaint candidates { hospital { name } } } }`,
  );
  expect(codeOf(answer)).toBe('ALIAS_RESERVED');
});

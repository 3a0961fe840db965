import { MINUTE, SECOND } from '../../platform/clock.ts';
import { useHub } from '../support/hub.ts';
import { controlRoom, TO_COMPRESSIONS } from './control-room.ts';

const hub = useHub({ work: true });
let room;

beforeAll(async () => {
  room = await controlRoom(hub);
});

async function change(name, { incidentId }, input = {}) {
  await room.dispatcher.mutate(name, { incidentId, ...input });
  await hub.settled();
}

async function endOf(call) {
  await hub.settled();
  const { endedAt, ...end } = await call.read('state endedAutomatically endedAt');
  return { ...end, at: endedAt && Date.parse(endedAt) };
}
const cutOff = (at) => ({ state: 'STOPPED', endedAutomatically: true, at });
const RUNNING = { state: 'OPEN', endedAutomatically: false, at: null };

describe('when its incident closes', () => {
  test('running guidance ends then, and keeps what was said', async () => {
    const call = await room.call();
    await call.answer(TO_COMPRESSIONS);
    await call.step('guidanceInstructionAdd', { text: '鍵を開けてもらう' });
    hub.time += MINUTE;
    await change('incidentClose', call);
    expect(await endOf(call)).toEqual(cutOff(hub.time));
    const { entries, ...log } = await call.read('performance bystanderCpr entries { text }');
    expect([log, entries.at(-1)]).toEqual([
      { performance: 'DONE', bystanderCpr: true },
      { text: '鍵を開けてもらう' },
    ]);
  });

  test('by itself at the handover, guidance ends when the crew reached the patient', async () => {
    const call = await room.call();
    await call.answer(TO_COMPRESSIONS);
    hub.time += 6 * MINUTE;
    const contact = hub.time;
    const patient = await room.crew.register({ incidentId: call.incidentId });
    await room.crew.change('patientTimesRecord', patient, { contactedAt: hub.at() });
    await room.hospital.confirm(patient);
    hub.time += 30 * MINUTE;
    await room.crew.change('patientTimesRecord', patient, { handedOverAt: hub.at() });
    expect(await endOf(call)).toEqual(cutOff(contact));
  });

  test('steps that arrive late are recorded, and do not reopen it', async () => {
    const call = await room.call();
    hub.time += MINUTE;
    await change('incidentClose', call);
    await call.step('guidanceCprJump', { at: hub.at(-40 * SECOND) });
    await call.step('guidanceInstructionAdd', { text: '仰向けに', at: hub.at(-30 * SECOND) });
    expect(await endOf(call)).toEqual(cutOff(hub.time));
    expect(await call.read('secondsToRecognition entries { text }')).toEqual({
      secondsToRecognition: 20,
      entries: [{ text: null }, { text: '仰向けに' }],
    });
    await call.step('guidanceStop', { reason: 'LINE_LOST', at: hub.at(-10 * SECOND) });
    expect(await endOf(call)).toEqual({
      state: 'STOPPED',
      endedAutomatically: false,
      at: hub.time - 10 * SECOND,
    });
  });

  test('guidance goes on again once a crew is sent, and ends with the next closing', async () => {
    const call = await room.call({ crewIds: [] });
    await change('incidentClose', call);
    await change('incidentUpdate', call, { crewIds: [room.crew.id] });
    await call.answer('situation=collapsed');
    expect(await endOf(call)).toEqual(RUNNING);
    await change('incidentClose', call);
    expect(await endOf(call)).toEqual(cutOff(hub.time));
  });

  test('guidance that somebody begins afterwards is left running', async () => {
    const incidentId = await room.incident();
    await change('incidentClose', { incidentId });
    const call = await room.session(incidentId);
    await change('incidentUpdate', call, { address: '架空町' });
    expect(await endOf(call)).toEqual(RUNNING);
  });

  test('a session left open before an upgrade is ended too', async () => {
    const call = await room.call();
    await change('incidentClose', call);
    const closedAt = hub.time;
    await hub.sql(`UPDATE guidance.logs SET state = 'OPEN', ended_at = NULL, ended_automatically = false,
      incident_version = NULL, incident_closed_at = NULL WHERE id = '${call.logId}'`);
    await hub.pass(MINUTE);
    expect(await endOf(call)).toEqual(cutOff(closedAt));
  });
});

describe('a corrected time of call', () => {
  test('reaches the log, form 1, the statistics and the history', async () => {
    const { call: begin, dispatcher } = await controlRoom(hub);
    const call = await begin();
    const calledAt = hub.at(-2 * MINUTE);
    await call.answer(`${TO_COMPRESSIONS} cpr-continue=crew-arrived`);
    await dispatcher.mutate('incidentUpdate', { incidentId: call.incidentId, calledAt });
    await hub.settled();
    expect(await call.read('secondsToFirstCompression history { nodes { role fields } }')).toEqual({
      secondsToFirstCompression: 150,
      history: { nodes: [{ role: 'SERVICE', fields: ['calledAt'] }] },
    });
    const form = await dispatcher.fetch(`/guidance/logs/${call.logId}/form`);
    expect(await form.text()).toContain('2分30秒');
    const { guidanceStatistics } = await dispatcher.query(
      '{ guidanceStatistics(from: "2027-01-01", to: "2027-12-31") { toFirstCompression { meanSeconds } } }',
    );
    expect(guidanceStatistics.toFirstCompression.meanSeconds).toBe(150);
  });

  test('leaves a log that was given its own, and never passes the start of guidance', async () => {
    const [own, following] = [await room.call(), await room.call()];
    const startedAt = hub.time;
    await own.step('guidanceLogCorrect', { form: { calledAt: hub.at(-MINUTE) } });
    hub.time += 5 * MINUTE;
    for (const call of [own, following])
      await change('incidentUpdate', call, { calledAt: hub.at() });
    const calledAt = async (call) => Date.parse((await call.read('calledAt')).calledAt);
    expect([await calledAt(own), await calledAt(following)]).toEqual([
      startedAt - MINUTE,
      startedAt,
    ]);
  });
});

test('a crew that is assigned after guidance has ended fills in the time of dispatch', async () => {
  const call = await room.call({ crewIds: [] });
  await call.step('guidanceStop', { reason: 'NOT_NEEDED' });
  hub.time += MINUTE;
  await change('incidentUpdate', call, { crewIds: [room.crew.id] });
  expect(Date.parse((await call.read('dispatchedAt')).dispatchedAt)).toBe(hub.time);
});

test('the script says that the ambulance is on its way only while a crew is assigned', async () => {
  const call = await room.call({ crewIds: [] });
  await call.step('guidanceCprJump');
  const words = async () => (await call.read('route { step { text } }')).route.step.text;
  expect(await words()).toMatch(/^救急車をすぐに手配します。近くに人がいれば/);
  await change('incidentUpdate', call, { crewIds: [room.crew.id] });
  expect(await words()).toMatch(/^救急車はもうそちらへ向かっています。/);
  await change('incidentUpdate', call, { crewIds: [] });
  expect(await words()).not.toContain('向かって');
});

test('form 1 prints the words that were read before the dispatch', async () => {
  const call = await room.call({ crewIds: [] });
  await call.answer(TO_COMPRESSIONS);
  await change('incidentUpdate', call, { crewIds: [room.crew.id] });
  const form = await room.dispatcher.fetch(`/guidance/logs/${call.logId}/form`);
  expect(await form.text()).toContain('救急車をすぐに手配します。');
});

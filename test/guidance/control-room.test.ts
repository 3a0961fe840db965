import { SECOND } from '../../platform/clock.ts';
import { useHub } from '../support/hub.ts';
import { controlRoom } from './control-room.ts';

const hub = useHub();

test('a step that arrives late keeps its time, between the step before and now', async () => {
  const session = await (await controlRoom(hub)).call();
  hub.time += 100 * SECOND;
  const answer = (question, answer, secondsAgo) =>
    session.step('guidanceStepAnswer', { question, answer, at: hub.at(-secondsAgo * SECOND) });
  await session.step('guidanceCprJump', { at: hub.at(-80 * SECOND) });
  await answer('cpr-prepare', 'untrained', 95);
  await answer('cpr-compress', 'started', 55);
  await answer('cpr-continue', 'crew-arrived', -600);
  expect(await session.read('entries { seconds } secondsToFirstCompression')).toEqual({
    entries: [20, 20, 45, 100].map((seconds) => ({ seconds })),
    secondsToFirstCompression: 45,
  });
});

test('the time of dispatch is kept when a step follows at once', async () => {
  const { call, dispatcher, crew } = await controlRoom(hub);
  const session = await call({ crewIds: [] });
  hub.time += 5 * SECOND;
  const sentAt = hub.time;
  await dispatcher.mutate('incidentUpdate', { incidentId: session.incidentId, crewIds: [crew.id] });
  await session.answer('situation=collapsed');
  expect(Date.parse((await session.read('dispatchedAt')).dispatchedAt)).toBe(sentAt);
});

test("only a department's own staff list its dispatchers", async () => {
  const { office, dispatcher, crew, hospital, departmentId } = await controlRoom(hub);
  const other = await controlRoom(hub);
  const disabled = await hub.user('DISPATCHER', departmentId);
  await hub.admin.mutate('userUpdate', { userId: disabled.accountId, disabled: true });
  const listed = async (caller) =>
    (
      await caller.query(
        `{ organisations(ids: ["${departmentId}"]) { nodes { dispatchers { accountId } } } }`,
      )
    ).organisations.nodes[0].dispatchers;
  expect(await listed(office)).toEqual([{ accountId: dispatcher.accountId }]);
  for (const caller of [other.office, dispatcher, crew, hospital])
    expect(await listed(caller)).toBeNull();
});

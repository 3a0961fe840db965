import { MINUTE } from '../../platform/clock.ts';
import { useHub } from '../support/hub.ts';
import { act, heliRegion, progress, read } from './support.ts';

const hub = useHub();

async function stepOf(caller, mission, name) {
  const { steps } = await read(caller, mission, 'steps { id step at correctable told }');
  return steps.find(({ step }) => step === name);
}

test("a step's time is corrected by those who may record it, between its neighbours", async () => {
  const { desk, pilot, dispatcher, request } = await heliRegion(hub);
  const mission = await request({ rendezvous: { name: '架空の河川敷' } });
  await act(desk, 'missionAccept', mission);
  for (const step of ['TAKE_OFF', 'LAND', 'CONFIRM_SAFETY']) {
    await hub.pass(10 * MINUTE);
    await progress(desk, mission, step);
  }
  const correction = async (step, minutesAgo) => ({
    missionId: mission.id,
    stepId: (await stepOf(desk, mission, step)).id,
    at: hub.at(-minutesAgo * MINUTE),
  });
  const refusals = async (caller, ...what) =>
    caller.refusals('missionTimeCorrect', await correction(...what));

  expect((await stepOf(dispatcher, mission, 'TAKE_OFF')).correctable).toBe(false);
  expect(await refusals(dispatcher, 'TAKE_OFF', 25)).toEqual(['TIME_NOT_YOURS stepId']);
  expect(await refusals((await heliRegion(hub)).desk, 'TAKE_OFF', 25)).toEqual([
    'NOT_FOUND missionId',
  ]);
  expect(await refusals(pilot, 'TAKE_OFF', 31)).toEqual(['TIMES_OUT_OF_ORDER at']);
  expect(await refusals(pilot, 'TAKE_OFF', 9)).toEqual(['TIMES_OUT_OF_ORDER at']);
  expect(await refusals(pilot, 'LAND', -5)).toEqual(['IMPOSSIBLE_TIME at']);

  expect(await refusals(pilot, 'LAND', 15)).toEqual([]);
  const landed = await read(desk, mission, 'times { landedAt } warnings { code }');
  expect(Date.parse(landed.times.landedAt)).toBe(hub.time - 15 * MINUTE);
  expect(landed.warnings).toEqual([{ code: 'SAFETY_UNCONFIRMED' }]);
  expect(await refusals(dispatcher, 'CONFIRM_SAFETY', 16)).toEqual([]);
  expect(await read(desk, mission, 'warnings { code }')).toEqual({ warnings: [] });
  // This lies before the landing as it was first recorded.
  const contact = { step: 'CONTACT', at: hub.at(-14 * MINUTE) };
  expect((await act(desk, 'missionProgressRecord', mission, contact)).status).toBe('TREATING');
});

test('a step keeps who was told of it, which is never its own author', async () => {
  const { desk, request } = await heliRegion(hub);
  const mission = await request();
  await act(desk, 'missionAccept', mission);
  expect((await stepOf(desk, mission, 'REQUEST')).told).toEqual(['DESK']);
  expect((await stepOf(desk, mission, 'ACCEPT')).told).toEqual(['DEPARTMENT']);
});

import { HOUR } from '../../platform/clock.ts';
import { useHub } from '../support/hub.ts';
import { controlRoom } from './control-room.ts';

const hub = useHub();
let room, other;

beforeAll(async () => {
  room = await controlRoom(hub);
  other = await controlRoom(hub, 'nishinomiya', { prefecture: '28' });
});

test("training adds up against the curriculum's 25 hours, and prints as form 2", async () => {
  const { dispatcher, office, enrol, departmentId } = room;
  const pupil = await hub.user('DISPATCHER', departmentId);
  await enrol(pupil, null, '架空 新人');
  const held = {
    item: 'aed',
    startedAt: hub.at(-2 * HOUR),
    endedAt: hub.at(-HOUR / 2),
    lecturerId: dispatcher.accountId,
    participantIds: [pupil.accountId],
    content: '実技',
  };
  expect(
    await office.refusals('guidanceTrainingRecord', { ...held, lecturerId: pupil.accountId }),
  ).toEqual(['LECTURER_NOT_PARAMEDIC lecturerId']);
  const { training } = await dispatcher.mutate('guidanceTrainingRecord', held, 'training { id }');
  expect(await office.refusals('guidanceTrainingRecord', held)).toEqual([
    'TRAINING_OVERLAPS participantIds',
  ]);
  const progress = async () =>
    (
      await office.query('{ guidanceInstructors { nodes { training { hours remainingHours } } } }')
    ).guidanceInstructors.nodes.at(-1).training;
  expect(await progress()).toEqual({ hours: 1.5, remainingHours: 24 });
  const form = `/guidance/trainings/${training.id}/form`;
  expect(await (await office.fetch(form)).text()).toMatch(
    /様式 <b>第2号.*医学基礎教育.*AED.*架空 指令.*架空 新人.*実技/s,
  );
  expect((await other.office.fetch(form)).status).toBe(404);
  await office.mutate('guidanceTrainingDelete', { trainingId: training.id });
  expect(await progress()).toEqual({ hours: 0, remainingHours: 25 });
});

describe('drills', () => {
  const DRILL =
    'scenario { key cues { says } } results { checkpoint { key } met scoredBy } logs { state drill topics }';
  const BY_STEPS = {
    choking:
      'reassure cough report-silence back-blows report-unresponsive compressions keep-going helpers',
    stabbing: 'reassure leave-knife pressure report-unresponsive compressions keep-going helpers',
    'chest-pain': 'reassure report-unresponsive compressions keep-going helpers',
  };
  const CALLS = {
    choking:
      'situation=choking choking-response=coughing choking-cough=silent choking-back-blows=unresponsive',
    stabbing:
      'situation=responsive details=bleeding bleeding-check=bleeding bleeding-press=pressing bleeding-hold=unresponsive breathing=no',
    'chest-pain': 'situation=responsive details=other watch=unresponsive breathing=no',
  };

  async function begin({ office, dispatcher, session }, scenario) {
    const { drill } = await office.mutate(
      'guidanceDrillStart',
      { scenario, traineeId: dispatcher.accountId },
      'drill { id incidentId }',
    );
    const read = async (caller) =>
      (await caller.query(`{ guidanceDrill(id: "${drill.id}") { ${DRILL} } }`)).guidanceDrill;
    return { ...(await session(drill.incidentId)), drillId: drill.id, read };
  }
  const keys = (results, met) =>
    results.filter((result) => result.met === met).map(({ checkpoint }) => checkpoint.key);

  test.each(
    Object.keys(CALLS).flatMap((scenario) => [
      [scenario, 'akita'],
      [scenario, 'nishinomiya'],
    ]),
  )('%s runs blind from call to handover under %s', async (scenario, protocol) => {
    const [place, ready] = protocol === 'akita' ? [room, 'untrained'] : [other, 'ready'];
    const drill = await begin(place, scenario);
    await drill.answer(
      `${CALLS[scenario]} cpr-prepare=${ready} cpr-compress=started cpr-continue=crew-arrived`,
    );
    expect(await drill.read(place.dispatcher)).toMatchObject({
      scenario: null,
      results: null,
      logs: [{ state: 'COMPLETED', drill: true }],
    });
    const { results } = await drill.read(place.office);
    expect(keys(results, true).join(' ')).toBe(BY_STEPS[scenario]);
    const scores = keys(results, null).map((checkpoint) => ({
      checkpoint,
      met: checkpoint !== 'dispatch',
    }));
    await place.office.mutate('guidanceDrillScore', {
      drillId: drill.drillId,
      scores,
      finish: true,
    });
    const revealed = await drill.read(place.dispatcher);
    expect([
      revealed.scenario.key,
      keys(revealed.results, false),
      keys(revealed.results, null),
    ]).toEqual([scenario, ['dispatch'], []]);
  });

  test('a trainee who has been shown the checkpoints can only stop', async () => {
    const drill = await begin(room, 'choking');
    await room.office.mutate('guidanceDrillScore', { drillId: drill.drillId, finish: true });
    const { logId, incidentId } = drill;
    expect(await room.dispatcher.refusals('guidanceCprJump', { logId })).toEqual([
      'DRILL_FINISHED logId',
    ]);
    await drill.step('guidanceStop', { reason: 'NOT_NEEDED' });
    expect(await room.dispatcher.refusals('guidanceStart', { incidentId })).toEqual([
      'DRILL_FINISHED incidentId',
    ]);
  });

  test('a skipped step fails its checkpoint, which only the trainer can overrule', async () => {
    const drill = await begin(room, 'stabbing');
    await drill.step('guidanceCprJump');
    await drill.answer('cpr-prepare=untrained cpr-compress=started cpr-continue=crew-arrived');
    const score = { drillId: drill.drillId, scores: [{ checkpoint: 'leave-knife', met: true }] };
    expect(await room.dispatcher.refusals('guidanceDrillScore', score)).toEqual([
      'OWN_DRILL drillId',
    ]);
    await room.office.mutate('guidanceDrillScore', score);
    expect(keys((await drill.read(room.office)).results, false)).toEqual([
      'pressure',
      'report-unresponsive',
      'compressions',
    ]);
  });
});

test("a finished drill is in its trainee's record and on form 2, and its hours count once", async () => {
  const { office, dispatcher, enrol, session, departmentId } = await controlRoom(hub);
  const pupil = await hub.user('DISPATCHER', departmentId);
  await enrol(pupil, null, '架空 新人');
  const startedAt = hub.at();
  const { drill } = await dispatcher.mutate(
    'guidanceDrillStart',
    { scenario: 'choking', traineeId: pupil.accountId },
    'drill { id incidentId }',
  );
  const call = await session(drill.incidentId, pupil);
  const record = async () =>
    (
      await office.query(
        '{ guidanceInstructors { nodes { training { hours remainingHours drills { id } } } } }',
      )
    ).guidanceInstructors.nodes.at(-1).training;
  const form = `/guidance/drills/${drill.id}/form`;
  expect(await record()).toEqual({ hours: 0, remainingHours: 25, drills: [] });
  expect((await pupil.fetch(form)).status).toBe(404);

  hub.time += HOUR / 4;
  const scores = [{ checkpoint: 'quality', met: true }];
  await dispatcher.mutate('guidanceDrillScore', { drillId: drill.id, scores, finish: true });
  expect(await call.read('state')).toEqual({ state: 'STOPPED' });
  expect(await record()).toEqual({
    hours: 0.25,
    remainingHours: 24.75,
    drills: [{ id: drill.id }],
  });
  expect(await (await office.fetch(form)).text()).toMatch(
    /第2号.*シミュレーション訓練.*架空 指令.*架空 新人.*食事中の窒息.*14項目中 1項目できた/s,
  );
  expect((await other.office.fetch(form)).status).toBe(404);

  hub.time += HOUR / 4;
  const { training } = await office.mutate(
    'guidanceTrainingRecord',
    {
      item: 'simulation',
      startedAt,
      endedAt: hub.at(),
      lecturerId: dispatcher.accountId,
      participantIds: [pupil.accountId],
    },
    'training { id }',
  );
  expect((await record()).hours).toBe(0.5);
  expect(await (await office.fetch(`/guidance/trainings/${training.id}/form`)).text()).toMatch(
    /架空 新人.*食事中の窒息.*14項目中 1項目できた/s,
  );
});

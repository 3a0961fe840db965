import { readTable } from '../../adapters/tables/index.ts';
import { DAY, HOUR, MINUTE } from '../../platform/clock.ts';
import { codeOf } from '../support/client.ts';
import { dump } from '../support/database.ts';
import { IDENTITY, useHub } from '../support/hub.ts';
import { controlRoom, TO_COMPRESSIONS } from './control-room.ts';

const hub = useHub();
let room, other;

beforeAll(async () => {
  room = await controlRoom(hub);
  other = await controlRoom(hub, 'nishinomiya', { prefecture: '28' });
});

describe('protocols', () => {
  const ROUTE = `query GuidanceRoute($protocol: String!, $answers: [GuidanceAnswerInput!]!) {
    guidanceRoute(protocol: $protocol, answers: $answers) { topic } }`;
  const route = (protocol, given) =>
    room.hospital.send(ROUTE, {
      protocol,
      answers: Object.entries(given).map(([question, answer]) => ({ question, answer })),
    });

  test('unknown breathing starts CPR in Akita and not in Nishinomiya', async () => {
    const answers = { situation: 'collapsed', responsive: 'no', breathing: 'unknown' };
    expect((await route('akita', answers)).data.guidanceRoute.topic).toBe('CPR');
    expect((await route('nishinomiya', answers)).data.guidanceRoute.topic).toBeNull();
    expect((await route('akita', { situation: 'x' })).errors[0].message).toBe(
      'The answers to situation are arrest-keyword, collapsed, choking, responsive.',
    );
    expect(codeOf(await route('osaka', {}))).toBe('INVALID_VALUE');
  });

  test('a department replaces its protocol without code, and a session keeps its version', async () => {
    const { office, call } = await controlRoom(hub);
    const { guidanceProtocol: copy } =
      await office.query(`{ guidanceProtocol(key: "akita") { title source opening start cprStart
      steps { key kind text topic basis cautions advice points answers { key label next cautions advice firstAid } } } }`);
    expect(await office.refusals('guidanceProtocolPublish', { ...copy, key: 'akita' })).toEqual([
      'PROTOCOL_KEY_TAKEN key',
    ]);
    await office.mutate('guidanceProtocolPublish', { ...copy, key: 'ours' });
    await office.mutate('guidanceProtocolAdopt', { protocol: 'ours' });
    const first = await call();
    await office.mutate('guidanceProtocolPublish', { ...copy, key: 'ours', title: '改訂' });
    expect(await (await call()).read('protocol { version }')).toEqual({ protocol: { version: 1 } });
    await office.mutate('guidanceProtocolAdopt', { protocol: 'ours' });
    expect(await (await call()).read('protocol { title }')).toEqual({
      protocol: { title: '改訂' },
    });
    expect(await first.read('protocol { version }')).toEqual({ protocol: { version: 1 } });

    expect(
      await other.office.refusals('guidanceProtocolPublish', { ...copy, key: 'ours' }),
    ).toEqual(['PROTOCOL_KEY_TAKEN key']);
    await expect(hub.sql("UPDATE guidance.protocols SET definition = '{}'")).rejects.toThrow(
      'never changes',
    );
    const { guidanceProtocols } = await office.query(
      '{ guidanceProtocols { nodes { key version notice } } }',
    );
    expect(guidanceProtocols.nodes.map(({ key, version }) => key + version)).toEqual([
      'akita1',
      'nishinomiya1',
      'ours2',
    ]);
    expect(guidanceProtocols.nodes[0].notice).toContain('approval');
  });
});

describe('a session', () => {
  test('times recognition and the first compression from the call, with no crew sent', async () => {
    const call = await room.call({ crewIds: [] });
    await call.answer('situation=collapsed responsive=no breathing=unknown cpr-prepare=untrained');
    const { route } = await call.read('route { step { key } cautions advice }');
    expect(route).toEqual({
      step: { key: 'cpr-compress' },
      cautions: expect.arrayContaining([expect.stringContaining('100〜120')]),
      advice: ['AMBULANCE', 'FIRE_ENGINE'],
    });
    await call.answer('cpr-compress=started cpr-continue=crew-arrived');
    expect(
      await call.read(
        'state secondsToRecognition secondsToFirstCompression bystanderCpr performance entries { seconds }',
      ),
    ).toEqual({
      state: 'COMPLETED',
      secondsToRecognition: 30,
      secondsToFirstCompression: 50,
      bystanderCpr: true,
      performance: 'DONE',
      entries: [10, 20, 30, 40, 50, 60].map((seconds) => ({ seconds })),
    });
  });

  test('lists the answers on offer, and records once what is sent twice', async () => {
    const call = await room.call();
    expect((await room.session(call.incidentId)).logId).toBe(call.logId);
    const attempt = (question, answer) =>
      room.dispatcher.attempt('guidanceStepAnswer', { logId: call.logId, question, answer });
    await Promise.all([attempt('situation', 'collapsed'), attempt('situation', 'collapsed')]);
    expect((await attempt('responsive', 'maybe')).userErrors).toEqual([
      {
        code: 'ANSWER_NOT_OFFERED',
        field: ['answer'],
        message: 'The answers to responsive are yes, no, unknown.',
      },
    ]);
    expect((await attempt('breathing', 'no')).userErrors[0].code).toBe('NOT_THE_CURRENT_QUESTION');
    for (const [name, input] of [
      ['guidanceInstructionAdd', { text: '玄関の鍵を開けてください' }],
      ['guidanceCprJump', {}],
      ['guidanceStepUndo', { number: 3 }],
      ['guidanceStop', { reason: 'LINE_LOST' }],
    ]) {
      await call.step(name, input);
      await call.step(name, input);
    }
    const { entries, ...log } = await call.read(
      'state performance obstacle topics recognisedAt entries { kind undone }',
    );
    expect(entries.map(({ kind, undone }) => kind + (undone ? '×' : ''))).toEqual([
      'ANSWER',
      'INSTRUCTION',
      'CPR_JUMP×',
      'UNDO',
      'STOP',
    ]);
    expect(log).toEqual({
      state: 'STOPPED',
      performance: 'NOT_DONE',
      obstacle: 'LINE_LOST',
      topics: ['OTHER'],
      recognisedAt: null,
    });
    expect((await attempt('responsive', 'no')).userErrors[0].code).toBe('GUIDANCE_ENDED');
    await call.step('guidanceCprJump');
    expect(await call.read('state obstacle topics')).toEqual({
      state: 'OPEN',
      obstacle: null,
      topics: ['CPR'],
    });
  });

  test('is only for qualified instructors, and seen only with its incident', async () => {
    const call = await room.call();
    const novice = await hub.user('DISPATCHER', room.departmentId);
    await room.enrol(novice, 'CREW_MEMBER');
    await room.enrol(novice, null);
    expect(await novice.refusals('guidanceStart', { incidentId: call.incidentId })).toEqual([
      'NOT_QUALIFIED',
    ]);
    expect(await novice.refusals('guidanceCprJump', { logId: call.logId })).toEqual([
      'NOT_QUALIFIED',
    ]);
    expect(
      await other.dispatcher.refusals('guidanceStart', { incidentId: call.incidentId }),
    ).toEqual(['NOT_FOUND incidentId']);
    expect(await other.dispatcher.refusals('guidanceCprJump', { logId: call.logId })).toEqual([
      'NOT_FOUND logId',
    ]);
    const sibling = await hub.crew(room.departmentId, room.area);
    for (const outsider of [sibling, other.dispatcher]) {
      expect(await call.read('id', outsider)).toBeNull();
      expect((await outsider.fetch(`/guidance/logs/${call.logId}/form`)).status).toBe(404);
      expect(
        (await outsider.query('{ guidanceEvents { nodes { logId } } }')).guidanceEvents.nodes,
      ).not.toContainEqual({ logId: call.logId });
    }
    const { incident } = await room.crew.query(
      `{ incident(id: "${call.incidentId}") { guidanceLogs { id } } }`,
    );
    expect(incident.guidanceLogs).toEqual([{ id: call.logId }]);
  });

  test.each([
    [
      'ABDOMINAL_THRUSTS',
      'situation=choking choking-response=silent choking-back-blows=not-cleared choking-thrusts-check=able choking-thrusts=started',
    ],
    ['EPIPEN', 'situation=responsive details=epipen epipen-check=usable epipen-use=used'],
  ])('tells the crew on its way of %s', async (aid, answers) => {
    const { guidanceEventCursor: after } = await other.crew.query('{ guidanceEventCursor }');
    const live = other.crew.subscribe(
      `subscription { guidanceEvents(after: "${after}") { kind entry { answer { firstAid } } log { firstAid } } }`,
    );
    await (await other.call()).answer(answers);
    const events = await live.take(answers.split(' ').length + 1);
    await live.close();
    expect(events[0].kind).toBe('STARTED');
    expect(events.at(-1)).toEqual({
      kind: 'STEP',
      entry: { answer: { firstAid: [aid] } },
      log: { firstAid: expect.arrayContaining([aid]) },
    });
  });
});

test("form 1 takes what 'other' means from the session", async () => {
  const call = await room.call();
  await call.step('guidanceInstructionAdd', { text: '毛布で保温' });
  await call.step('guidanceStop', { reason: 'OTHER', note: '施錠で近づけない' });
  const html = await (await room.dispatcher.fetch(`/guidance/logs/${call.logId}/form`)).text();
  expect(html).toMatch(/■その他（毛布で保温）.*■その他（施錠で近づけない）/s);
});

test('a first compression entered afterwards is bystander CPR, whatever else was taught', async () => {
  const form = {
    startedAt: hub.at(),
    firstCompressionAt: hub.at(MINUTE),
    topics: ['CHOKING', 'CPR'],
    performance: 'DONE',
  };
  const { log } = await room.dispatcher.mutate(
    'guidanceLogEnter',
    { incidentId: await room.incident(), form },
    'log { bystanderCpr secondsToFirstCompression }',
  );
  expect(log).toEqual({ bystanderCpr: true, secondsToFirstCompression: 60 });
});

describe('the record', () => {
  let call;

  beforeAll(async () => {
    call = await room.call({ callText: '夫の架空太郎が倒れた' });
    await call.step('guidanceInstructionAdd', { text: '太郎さんを仰向けに' });
    await call.answer(`${TO_COMPRESSIONS} cpr-continue=crew-arrived`);
    await call.step('guidanceLogCorrect', {
      form: { helper: 'FAMILY', town: '架空町', understanding: 'PARTLY', remarks: '<b>太郎' },
    });
    const patient = await room.crew.register({
      incidentId: call.incidentId,
      identity: IDENTITY,
      sex: 'MALE',
    });
    await room.crew.mutate('guidanceLogConfirm', {
      logId: call.logId,
      performance: 'DONE',
      cprFound: true,
    });
    await room.hospital.confirm(patient);
    await room.hospital.mutate('outcomeRecord', {
      patientId: patient.id,
      diagnosis: '心室細動',
      disposition: 'ADMITTED',
    });
  });

  test('keeps what a correction replaced, and refuses a stale or impossible one', async () => {
    await call.step('guidanceLogCorrect', { form: { understanding: 'WELL' } });
    const { history } = await call.read(
      'history { nodes { role changes { field before after } } }',
    );
    expect(history.nodes.map(({ role }) => role)).toEqual(['DISPATCHER', 'CREW', 'DISPATCHER']);
    expect(history.nodes[0].changes).toEqual([
      { field: 'understanding', before: 'PARTLY', after: 'WELL' },
    ]);
    const refusals = (input) =>
      room.dispatcher.refusals('guidanceLogCorrect', { logId: call.logId, form: {}, ...input });
    expect(await refusals({ expectedVersion: 1 })).toEqual(['VERSION_CONFLICT expectedVersion']);
    expect(await refusals({ form: { startedAt: hub.at(-DAY) } })).toEqual([
      'TIME_BEFORE form.startedAt',
    ]);
    expect(await refusals({ form: { obstacle: 'REFUSED' } })).toEqual([
      'OBSTACLE_WITHOUT_FAILURE form.obstacle',
    ]);
    expect(await refusals({ form: { patientId: (await room.crew.register()).id } })).toEqual([
      'NOT_FOUND form.patientId',
    ]);
  });

  test("prints as form 1, with the hospital's outcome and typed text as text", async () => {
    const html = await (await room.dispatcher.fetch(`/guidance/logs/${call.logId}/form`)).text();
    for (const part of [
      '架空 指令',
      '■救命士',
      '■家族',
      '76歳　男性',
      '架空町',
      '夫の架空太郎',
      '■心肺蘇生法　□気道',
      '■実施　',
      '心室細動、入院',
      '&#60;b&#62;',
      '0分30秒',
    ])
      expect(html).toContain(part);
  });

  test('goes to the council without identity, which records its findings', async () => {
    const councilId = await hub.organisation('MEDICAL_CONTROL_COUNCIL');
    const reviewer = await hub.user('REVIEWER', councilId);
    const stranger = await hub.user(
      'REVIEWER',
      await hub.organisation('MEDICAL_CONTROL_COUNCIL', '28'),
    );
    const listed = async (caller) =>
      (
        await caller.query(`{ guidanceReviews { nodes { reason flaggedAt log { id } summary
        case { ageDecade disposition secondsToFirstCompression steps { kind } } } } }`)
      ).guidanceReviews.nodes;
    const { review } = await room.dispatcher.mutate(
      'guidanceReviewFlag',
      { logId: call.logId, reason: '太郎さんの件' },
      'review { id }',
    );
    expect(await listed(reviewer)).toEqual([]);
    const submission = {
      reviewId: review.id,
      councilId,
      summary: '架空太郎さん、圧迫開始まで30秒',
    };
    expect(
      await room.dispatcher.refusals('guidanceReviewSubmit', {
        ...submission,
        councilId: stranger.id,
      }),
    ).toEqual(['NOT_FOUND councilId']);
    const blind = await hub.client('FIRE_DEPARTMENT', room.departmentId, [
      'patients:read',
      'patients:write',
    ]);
    expect(await blind.refusals('guidanceReviewSubmit', submission)).toEqual([
      'SUMMARY_UNCHECKED summary',
    ]);
    await room.dispatcher.mutate('guidanceReviewSubmit', submission);
    expect(await listed(reviewer)).toMatchObject([
      {
        reason: null,
        flaggedAt: null,
        log: null,
        summary: expect.stringMatching(/^[^架空太郎]+さん、圧迫開始まで30秒$/),
        case: { ageDecade: 70, disposition: 'ADMITTED', secondsToFirstCompression: 30 },
      },
    ]);
    expect(
      JSON.stringify(await hub.sql('SELECT submitted_case FROM guidance.reviews')),
    ).not.toMatch(/太郎|架空|2027/);
    const findings = { reviewId: review.id, verdict: 'APPROPRIATE', comment: '所見の本文' };
    expect(await listed(stranger)).toEqual([]);
    expect(await stranger.refusals('guidanceReviewConclude', findings)).toEqual([
      'NOT_FOUND reviewId',
    ]);
    await reviewer.mutate('guidanceReviewConclude', findings);
    expect(await call.read('review { state findings { comment } }')).toEqual({
      review: { state: 'REVIEWED', findings: [{ comment: '所見の本文' }] },
    });
    expect(await room.dispatcher.refusals('guidanceReviewSubmit', submission)).toEqual([
      'ALREADY_REVIEWED reviewId',
    ]);
  });

  test('loses its free text after the retention period, and keeps its figures', async () => {
    await hub.pass(91 * DAY);
    expect(await dump(hub.databaseUrl)).not.toMatch(/太郎|架空町|所見の本文|圧迫開始まで/);
    const { history, ...kept } = await call.read(
      'topics secondsToFirstCompression history { nodes { changes { after } } }',
    );
    expect(kept).toEqual({ topics: ['CPR'], secondsToFirstCompression: 30 });
    expect(history.nodes[0].changes).toBeNull();
    expect(
      await room.dispatcher.refusals('guidanceLogCorrect', {
        logId: call.logId,
        form: { town: 'x' },
      }),
    ).toEqual(['GUIDANCE_ERASED logId']);
  });
});

test("form 3 counts logs entered afterwards by Japan's months, without drills", async () => {
  const { office, dispatcher, incident } = await controlRoom(hub, 'akita', { prefecture: '05' });
  async function enter(calledAt, form, drill = false) {
    const incidentId = await incident({ calledAt: null, drill });
    const after = (minutes) => new Date(Date.parse(calledAt) + minutes * MINUTE).toISOString();
    const { minutes, ...rest } = form;
    const times = { calledAt, startedAt: after(1), firstCompressionAt: minutes && after(minutes) };
    return office.mutate('guidanceLogEnter', {
      incidentId,
      form: { instructorId: dispatcher.accountId, ...times, ...rest },
    });
  }
  await enter('2026-01-31T14:59:59Z', { topics: ['CPR'], firstAid: ['COMPRESSIONS'], minutes: 2 });
  await enter('2026-01-31T15:00:00Z', { topics: ['CPR'], performance: 'DONE', minutes: 3 });
  await enter('2026-02-10T00:00:00Z', {
    topics: ['CHOKING', 'CPR'],
    performance: 'NOT_DONE',
    obstacle: 'ELDERLY',
  });
  await enter('2026-02-11T00:00:00Z', {
    topics: ['CPR'],
    performance: 'DONE',
    cprFound: false,
    minutes: 9,
  });
  await enter('2026-02-12T00:00:00Z', { topics: ['CPR'], performance: 'DONE' }, true);
  await enter('2026-12-31T15:00:00Z', { topics: ['BURN'] });
  const unsigned = {
    incidentId: await incident(),
    form: { startedAt: hub.at(), topics: ['BURN'] },
  };
  expect(await office.refusals('guidanceLogEnter', unsigned)).toEqual([
    'NOT_QUALIFIED form.instructorId',
  ]);

  const prefecture = await hub.user('PREFECTURE', await hub.organisation('PREFECTURE', '05'));
  const { guidanceStatistics } =
    await prefecture.query(`{ guidanceStatistics(from: "2026-01-01", to: "2026-12-31") {
    logs bystanderCprRate toFirstCompression { count medianSeconds } } }`);
  expect(guidanceStatistics).toEqual({
    logs: 4,
    bystanderCprRate: 0.5,
    toFirstCompression: { count: 2, medianSeconds: 150 },
  });
  const file = (format) =>
    office.fetch(`/exports/guidance?from=2026-01-01&to=2026-12-31&format=${format}`);
  const lines = (await (await file('csv')).text()).trim().split('\r\n');
  expect([lines.length, lines[1], lines[2], lines[12], lines[13]]).toEqual([
    14,
    '1月,1,0,0,0,0,0,0,0,1',
    '2月,3,1,0,0,0,0,0,0,4',
    '12月,0,0,0,0,0,0,0,0,0',
    '合計,4,1,0,0,0,0,0,0,5',
  ]);
  const layout = { columns: { month: ['月'], total: ['合計'] }, required: ['month'], maxRows: 20 };
  const totals = [];
  for await (const { cells } of (
    await readTable(Buffer.from(await (await file('xlsx')).arrayBuffer()), layout)
  ).rows)
    totals.push(cells.total);
  // The reader passes over a table's row of totals.
  expect(totals.join('')).toBe('140000000000');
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

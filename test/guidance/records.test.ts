import { readTable } from '../../adapters/tables/index.ts';
import { DAY, MINUTE } from '../../platform/clock.ts';
import { dump } from '../support/database.ts';
import { IDENTITY, useHub } from '../support/hub.ts';
import { controlRoom, TO_COMPRESSIONS } from './control-room.ts';

const hub = useHub();
let room;

beforeAll(async () => {
  room = await controlRoom(hub);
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

import { MINUTE } from '../../platform/clock.ts';
import { useHub } from '../support/hub.ts';
import { controlRoom, TO_COMPRESSIONS } from './control-room.ts';

const hub = useHub({ work: true });
let room;

beforeEach(async () => {
  room = await controlRoom(hub);
});

async function counted() {
  const { guidanceStatistics } = await room.office.query(
    '{ guidanceStatistics(from: "2027-01-01", to: "2027-12-31") { logs } }',
  );
  return guidanceStatistics.logs;
}
const enter = async (input) =>
  (await room.dispatcher.mutate('guidanceLogEnter', input, 'log { id }')).log.id;

test('the same guidance is entered once, and another caller is a second log', async () => {
  const input = {
    incidentId: await room.incident(),
    form: { startedAt: hub.at(), topics: ['BURN'] },
  };
  expect(await enter(input)).toBe(await enter(input));
  const other = { ...input, form: { ...input.form, topics: ['BLEEDING'] } };
  expect(
    await room.dispatcher.refusals('guidanceLogEnter', { ...other, anotherCaller: false }),
  ).toEqual(['GUIDANCE_ALREADY_RECORDED anotherCaller']);
  expect(await counted()).toBe(1);
  await enter({ ...input, anotherCaller: true });
  expect(await counted()).toBe(2);
});

test('a voided log leaves the counts, the incident and the patient, until it is restored', async () => {
  const call = await room.call();
  const { logId, incidentId } = call;
  await call.answer(TO_COMPRESSIONS);
  const patient = await room.crew.register({ incidentId });
  async function places() {
    await hub.settled();
    const { guidance, incident } = await room.crew.patient(
      patient,
      'guidance { topics } incident { guidanceLogs { id } }',
    );
    const { guidanceLogs } = await room.office.query('{ guidanceLogs { nodes { id } } }');
    return [
      await counted(),
      guidance.length,
      incident.guidanceLogs.length,
      guidanceLogs.nodes.length,
    ];
  }
  expect(await room.office.refusals('guidanceLogVoid', { logId })).toEqual([
    'SESSION_STILL_OPEN logId',
  ]);
  await call.answer('cpr-continue=crew-arrived');
  const stranger = (await controlRoom(hub)).office;
  expect(await stranger.refusals('guidanceLogVoid', { logId })).toEqual(['NOT_FOUND logId']);

  await room.office.mutate('guidanceLogVoid', { logId });
  expect(await places()).toEqual([0, 0, 0, 0]);
  expect(await room.dispatcher.refusals('guidanceCprJump', { logId })).toEqual([
    'GUIDANCE_VOIDED logId',
  ]);
  expect(await (await room.office.fetch(`/guidance/logs/${logId}/form`)).text()).toContain(
    '取り消された記録',
  );
  expect((await call.read('history { nodes { role fields } }')).history.nodes).toEqual([
    { role: 'FIRE_DEPARTMENT', fields: ['voidedAt'] },
  ]);
  await call.step('guidanceLogRestore');
  expect(await places()).toEqual([1, 1, 1, 1]);
});

test('form 1 says not done when a caller who gave back blows refuses CPR', async () => {
  const call = await room.call();
  await call.answer('situation=choking choking-response=silent choking-back-blows=unresponsive');
  await call.step('guidanceStop', { reason: 'REFUSED' });
  const html = await (await room.dispatcher.fetch(`/guidance/logs/${call.logId}/form`)).text();
  expect(html).toMatch(/□実施　■実施不能.*■拒否.*□胸骨圧迫.*■背部叩打法/s);

  const cutOff = await room.call();
  await cutOff.answer('situation=choking choking-response=silent choking-back-blows=cleared');
  await cutOff.step('guidanceStop', { reason: 'LINE_LOST' });
  expect(await cutOff.read('performance obstacle')).toEqual({
    performance: 'DONE',
    obstacle: null,
  });
});

test('the first compression cannot come before guidance began', async () => {
  const incidentId = await room.incident({ calledAt: hub.at(-5 * MINUTE) });
  const form = { startedAt: hub.at(-3 * MINUTE), topics: ['CPR'] };
  expect(
    await room.dispatcher.refusals('guidanceLogEnter', {
      incidentId,
      form: { ...form, firstCompressionAt: hub.at(-4 * MINUTE) },
    }),
  ).toEqual(['TIME_BEFORE form.firstCompressionAt']);
  const logId = await enter({
    incidentId,
    form: { ...form, firstCompressionAt: hub.at(-2 * MINUTE) },
  });
  expect(
    await room.dispatcher.refusals('guidanceLogCorrect', { logId, form: { startedAt: hub.at() } }),
  ).toEqual(['STARTED_AFTER_COMPRESSION form.startedAt']);
});

test('the preview is what the reviewer reads, and a later correction is pointed out', async () => {
  await room.enrol(room.dispatcher, 'PARAMEDIC', '見本 次郎');
  const call = await room.call();
  await call.answer(`${TO_COMPRESSIONS} cpr-continue=crew-arrived`);
  const councilId = await hub.organisation('MEDICAL_CONTROL_COUNCIL');
  const reviewer = await hub.user('REVIEWER', councilId);
  const { review } = await room.office.mutate(
    'guidanceReviewFlag',
    { logId: call.logId },
    'review { id }',
  );
  const summary = '田中みどりさんの通報を佐藤指令員が受け、見本が胸骨圧迫を指導した';
  const READ = 'summary case { topics secondsToFirstCompression steps { question seconds } }';
  const { guidanceReviewPreview: preview } = await room.office.query(
    `{ guidanceReviewPreview(reviewId: "${review.id}", summary: "${summary}") { ${READ} } }`,
  );
  expect(preview.summary).toBe('〇〇さんの通報を〇〇指令員が受け、〇〇が胸骨圧迫を指導した');
  const read = async () =>
    (await reviewer.query(`{ guidanceReviews { nodes { ${READ} } } }`)).guidanceReviews.nodes;
  expect(await read()).toEqual([]);
  await room.office.mutate('guidanceReviewSubmit', { reviewId: review.id, councilId, summary });
  expect(await read()).toEqual([preview]);

  expect(await call.read('review { outdated }')).toEqual({ review: { outdated: false } });
  await call.step('guidanceLogCorrect', { form: { helper: 'FAMILY' } });
  expect(await call.read('review { outdated }')).toEqual({ review: { outdated: true } });
});

test('a change of qualification alone leaves the name on the roster', async () => {
  const { accountId } = room.dispatcher;
  const { instructor } = await room.office.mutate(
    'guidanceInstructorSet',
    { accountId, qualification: 'CREW_MEMBER' },
    'instructor { name qualification }',
  );
  expect(instructor).toEqual({ name: '架空 指令', qualification: 'CREW_MEMBER' });
  const novice = await hub.user('DISPATCHER', room.departmentId);
  expect(
    await room.office.refusals('guidanceInstructorSet', { accountId: novice.accountId }),
  ).toEqual(['REQUIRED name']);
});

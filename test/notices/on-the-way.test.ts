import { MINUTE } from '../../platform/clock.ts';
import { useHub } from '../support/hub.ts';

const hub = useHub({ work: true });

async function read(caller, list, field) {
  await hub.settled();
  const answer = await caller.query(`{ ${list} { nodes { ${field} } } }`);
  return answer[list].nodes.reverse().map((node) => node[field]);
}
const kinds = (caller) => read(caller, 'notices', 'kind');
const texts = (caller) => read(caller, 'notices', 'text');
const sms = (caller) => read(caller, 'smsOutbox', 'text');

/** Two hospitals, each with a phone. */
async function region() {
  const { crew, hospitals } = await hub.region({ hospitals: 2 });
  for (const { id } of hospitals)
    await hub.create('phoneNumber', { hospitalId: id, number: '090-0000-0001' });
  async function step(caller, ...change) {
    await hub.settled();
    hub.time += MINUTE;
    await caller.change(...change);
  }
  return { crew, own: hospitals[0], other: hospitals[1], step };
}

test.each([
  ['patientUpdate', { cardiacArrest: true }, '心肺停止'],
  ['patientUpdate', { triage: 'RED' }, '赤（最優先）'],
  ['patientUpdate', { vitals: { pulse: 0 } }, '脈拍なし'],
  ['vitalsRecord', { vitals: { pulse: 0 } }, '脈拍なし'],
  ['vitalsRecord', { vitals: { pulse: 40, respiratoryRate: 0 } }, '呼吸なし'],
])('%s with %j on the way tells the destination alone, once', async (mutation, input, words) => {
  const { crew, own, other, step } = await region();
  const patient = await crew.register({ triage: 'YELLOW' });
  await other.answer(patient, 'ACCEPT');
  await step(own, 'patientConfirm', patient);
  await step(crew, 'vitalsRecord', patient, { vitals: { pulse: 90, respiratoryRate: 20 } });
  await step(crew, mutation, patient, input);
  await step(crew, mutation, patient, input);
  await step(crew, 'patientUpdate', patient, { complaint: '胸痛' });
  expect([await kinds(own), await kinds(other)]).toEqual([
    ['NEW_PATIENT', 'DETERIORATED'],
    ['NEW_PATIENT', 'PLACED_ELSEWHERE'],
  ]);
  expect((await texts(own))[1]).toContain(`貴院へ搬送中の傷病者が${words}になりました`);
  expect((await sms(own)).at(-1)).toContain(`【急変】${patient.number}`);
});

test('a destination that has yet to confirm is told of an arrest, but not after the handover', async () => {
  const { crew, own, step } = await region();
  const patient = await crew.register();
  await step(crew, 'patientDestinationRecord', patient, { hospitalId: own.id });
  await step(crew, 'patientUpdate', patient, { cardiacArrest: true });
  await step(crew, 'patientTimesRecord', patient, { handedOverAt: hub.at(0) });
  await step(crew, 'patientUpdate', patient, { triage: 'RED' });
  expect(await kinds(own)).toEqual(['NEW_PATIENT', 'INCOMING', 'DETERIORATED']);
});

test('after the handover a withdrawal alerts no board, and the true destination is told quietly', async () => {
  const { crew, own, other, step } = await region();
  const patient = await crew.register({ triage: 'RED' });
  await other.answer(patient, 'ACCEPT');
  await step(own, 'patientConfirm', patient);
  await step(crew, 'patientTimesRecord', patient, { handedOverAt: hub.at(0) });
  await step(own, 'patientConfirmationWithdraw', patient);
  expect(await kinds(other)).toEqual(['NEW_PATIENT', 'PLACED_ELSEWHERE']);
  expect((await kinds(crew)).at(-1)).toBe('WITHDRAWN');

  await step(crew, 'patientDestinationRecord', patient, { hospitalId: own.id });
  expect(await kinds(other)).toEqual(['NEW_PATIENT', 'PLACED_ELSEWHERE']);
  await step(crew, 'patientRedirect', patient, { hospitalId: other.id });
  expect((await kinds(other)).at(-1)).toBe('HANDED_OVER');
  expect((await texts(own)).at(-1)).toContain('引継先の記録が訂正され');
  expect((await sms(other)).join()).not.toMatch(/貴院へ搬送|引継済み/);
});

describe('a case whose registration arrives late', () => {
  test('already placed, is told to its destination alone', async () => {
    const { crew, own, other } = await region();
    await crew.register({ course: { hospitalId: own.id, departedAt: hub.at(-MINUTE) } });
    expect([await kinds(own), await kinds(other), await sms(other)]).toEqual([
      ['INCOMING'],
      [],
      [],
    ]);
    expect(await texts(crew)).toEqual([expect.stringContaining(`通知先: ${own.name}`)]);
  });

  test('already handed over, wakes nobody, and its destination confirms it and enters the outcome', async () => {
    const { crew, own, other } = await region();
    const course = { hospitalId: own.id, handedOverAt: hub.at(-MINUTE) };
    const patient = await crew.register({ cardiacArrest: true, course });
    expect([await kinds(own), await kinds(other), await sms(own), await sms(other)]).toEqual([
      ['HANDED_OVER'],
      [],
      [],
      [],
    ]);
    expect([await own.numbers('open: true'), await own.numbers('open: false')]).toEqual([
      [],
      [patient.number],
    ]);
    await own.confirm(patient);
    await own.mutate('outcomeRecord', { patientId: patient.id, diagnosis: '心室細動' });
    expect(await own.patient(patient, 'outcome { diagnosis }')).toEqual({
      outcome: { diagnosis: '心室細動' },
    });
  });

  test('already cancelled, or handed over with no destination, tells no hospital', async () => {
    const { crew, own, other } = await region();
    await crew.register({ course: { cancelled: true } });
    await crew.register({ course: { handedOverAt: hub.at(-MINUTE) } });
    expect([await kinds(own), await kinds(other)]).toEqual([[], []]);
  });
});

// What follows when a patient's destination is decided, or changes.
import { MINUTE } from '../../platform/clock.ts';
import { useHub } from '../support/hub.ts';

const hub = useHub();
const ago = (minutes) => hub.at(-minutes * MINUTE);
const minutesAgo = (time) => time && (hub.time - Date.parse(time)) / MINUTE;

async function timesOf(reader, patient, names = 'destinationDecidedAt') {
  const { timeline } = await reader.patient(patient, `timeline { ${names} }`);
  return Object.values(timeline).map(minutesAgo);
}

async function scene() {
  const region = await hub.region({ hospitals: 2 });
  const { crew, hospitals } = region;
  const patient = await crew.register();
  const call = async (hospital, result, started, ended) => {
    const times = { startedAt: ago(started), endedAt: ago(ended) };
    const input = { patientId: patient.id, hospitalId: hospital.id, result, ...times };
    return (await crew.mutate('enquiryLog', input, 'enquiry { id }')).enquiry;
  };
  const record = (times) => crew.change('patientTimesRecord', patient, times);
  const decided = async () => (await timesOf(crew, patient))[0];
  return { ...region, a: hospitals[0], b: hospitals[1], patient, call, record, decided };
}

describe('an arrival', () => {
  const TURNS = {
    'the crew redirects': ({ crew, a, patient }) =>
      crew.change('patientRedirect', patient, { hospitalId: a.id }),
    'the hospital withdraws': ({ b, patient }) => b.change('patientConfirmationWithdraw', patient),
  };

  test.each(Object.keys(TURNS))('at one hospital is not shown to the next when %s', async (how) => {
    const setting = await scene();
    const { crew, a, b, patient, record } = setting;
    await b.confirm(patient);
    await record({ departedAt: ago(20), arrivedAt: ago(5) });
    await TURNS[how](setting);

    expect(await timesOf(a, patient, 'departedAt arrivedAt')).toEqual([20, null]);
    const { history } = await crew.patient(
      patient,
      'history(first: 1) { nodes { changes { field before after } } }',
    );
    const { before, after } = history.nodes[0].changes.find(({ field }) => field === 'arrivedAt');
    expect([minutesAgo(before), after]).toEqual([5, null]);
    await a.confirm(patient);
    expect(await timesOf(a, patient, 'destinationDecidedAt arrivedAt')).toEqual([0, null]);
  });

  test('that a phone reports after its hospital has withdrawn does not follow to the next', async () => {
    const { a, b, patient, record } = await scene();
    await b.confirm(patient);
    await b.change('patientConfirmationWithdraw', patient);
    await record({ arrivedAt: ago(5) });
    await a.confirm(patient);
    expect(await timesOf(a, patient, 'arrivedAt')).toEqual([null]);
  });

  test('stays when the hospital is corrected after the handover', async () => {
    const { crew, a, b, patient, record } = await scene();
    await b.confirm(patient);
    await record({ arrivedAt: ago(5), handedOverAt: ago(2) });
    await crew.change('patientRedirect', patient, { hospitalId: a.id });
    const names = 'destinationDecidedAt arrivedAt handedOverAt';
    expect(await timesOf(a, patient, names)).toEqual([5, 5, 2]);
  });
});

test('a former destination’s yes by phone lapses, and another hospital’s stands', async () => {
  const { crew, a, b, patient, call } = await scene();
  await call(a, 'ACCEPTED', 20, 19);
  await call(b, 'ACCEPTED', 15, 14);
  await b.confirm(patient);
  expect(await crew.change('patientRedirect', patient, {}, 'enquiries { lapsed }')).toEqual({
    enquiries: [{ lapsed: false }, { lapsed: true }],
  });
});

describe('搬送先決定', () => {
  test('is the accepted call when the hospital confirms late, also in the statistics and FHIR', async () => {
    const { departmentId, a, patient, call, record, decided } = await scene();
    await call(a, 'ACCEPTED', 35, 33);
    const times = { sceneArrivedAt: ago(45), departedAt: ago(30), arrivedAt: ago(10) };
    await record({ ...times, handedOverAt: ago(5) });
    await a.confirm(patient);
    expect(await decided()).toBe(33);

    const office = await hub.user('FIRE_DEPARTMENT', departmentId);
    const { transportStatistics } = await office.query(
      '{ transportStatistics(from: "2027-01-05", to: "2027-01-05") { selectionMinutes { mean } } }',
    );
    expect(transportStatistics.selectionMinutes.mean).toBe(2);
    const emr = await hub.client('EMR', a.id);
    const { period } = await (await emr.fetch(`/fhir/Encounter/${patient.id}`)).json();
    expect([period.start, period.end].map(minutesAgo)).toEqual([45, 5]);
  });

  test('follows a call that is logged, corrected or removed afterwards', async () => {
    const { crew, a, patient, call, decided } = await scene();
    await a.confirm(patient);
    const ids = { patientId: patient.id, enquiryId: (await call(a, 'ACCEPTED', 12, 10)).id };
    expect(await decided()).toBe(10);
    await crew.mutate('enquiryUpdate', { ...ids, endedAt: ago(8) });
    expect(await decided()).toBe(8);
    await crew.mutate('enquiryDelete', ids);
    expect(await decided()).toBe(0);
  });

  test('ignores another hospital’s yes, and one that was taken back', async () => {
    const { a, b, patient, call, decided } = await scene();
    await call(b, 'ACCEPTED', 30, 29);
    await call(a, 'ACCEPTED', 25, 24);
    await call(a, 'DECLINED', 20, 19);
    await a.confirm(patient);
    expect(await decided()).toBe(0);
  });

  test('is the departure without an earlier sign, unless the crew rang round afterwards', async () => {
    const { a, b, patient, call, record, decided } = await scene();
    await record({ departedAt: ago(30) });
    await a.confirm(patient);
    expect(await decided()).toBe(30);
    await call(b, 'DECLINED', 25, 24);
    expect(await decided()).toBe(0);
  });

  test('is the last call before the departure, if that was to this hospital and has no result', async () => {
    const { a, patient, call, record, decided } = await scene();
    await call(a, null, 35, 33);
    await a.confirm(patient);
    expect(await decided()).toBe(0);
    await record({ departedAt: ago(30) });
    expect(await decided()).toBe(33);
  });

  test('after a redirect rests on nothing from before the former decision', async () => {
    const { crew, a, b, patient, call, record, decided } = await scene();
    await call(a, 'ACCEPTED', 40, 39);
    await crew.change('patientDestinationRecord', patient, {
      hospitalId: b.id,
      decidedAt: ago(35),
    });
    await record({ departedAt: ago(30) });
    await crew.change('patientRedirect', patient, { hospitalId: a.id, decidedAt: ago(10) });
    expect(await decided()).toBe(10);
    await call(a, 'ACCEPTED', 13, 12);
    expect(await decided()).toBe(12);
  });

  test('can be corrected by the crew, up to the arrival', async () => {
    const { crew, a, patient, call, record, decided } = await scene();
    const refusalsOf = (minutes) =>
      crew.refusals('patientTimesRecord', {
        patientId: patient.id,
        destinationDecidedAt: ago(minutes),
      });
    expect(await refusalsOf(20)).toEqual(['NO_DESTINATION destinationDecidedAt']);
    await a.confirm(patient);
    await record({ destinationDecidedAt: ago(20), arrivedAt: ago(10) });
    await call(a, 'ACCEPTED', 35, 33);
    expect(await decided()).toBe(20);
    expect(await refusalsOf(5)).toEqual(['TIMES_OUT_OF_ORDER destinationDecidedAt']);
    await record({ destinationDecidedAt: null });
    expect(await decided()).toBe(33);
  });
});

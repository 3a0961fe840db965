import { MINUTE } from '../../platform/clock.ts';
import { useHub } from '../support/hub.ts';

const hub = useHub();

describe('answers', () => {
  test('hospitals answer, change their minds, and see each other’s answers', async () => {
    const {
      crew,
      hospitals: [first, second, silent],
    } = await hub.region({ hospitals: 3 });
    const patient = await crew.register();
    await first.answer(patient, 'DECLINE', 'NO_BEDS');
    await second.answer(patient, 'DECLINE', 'OUTSIDE_SPECIALTY');
    expect((await first.answer(patient, 'ACCEPT')).answer).toEqual({
      decision: 'ACCEPT',
      reason: null,
      version: 2,
    });
    expect((await first.answer(patient, 'ACCEPT')).answer.version).toBe(2);

    const answers = [
      { decision: 'ACCEPT', reason: null, hospital: { name: first.name } },
      { decision: 'DECLINE', reason: 'OUTSIDE_SPECIALTY', hospital: { name: second.name } },
    ];
    const selection = 'answers { decision reason hospital { name } } ownAnswer { decision }';
    expect(await crew.patient(patient, selection)).toEqual({ answers, ownAnswer: null });
    expect(await silent.patient(patient, selection)).toEqual({ answers, ownAnswer: null });
    expect(await second.patient(patient, selection)).toEqual({
      answers,
      ownAnswer: { decision: 'DECLINE' },
    });
  });

  test('two tablets of one hospital answering at once leave one answer', async () => {
    const { crew, hospital } = await hub.region();
    const patient = await crew.register();
    await Promise.all([1, 2, 3, 4].map(() => hospital.answer(patient, 'ACCEPT')));
    expect(await crew.patient(patient, 'answers { version }')).toEqual({
      answers: [{ version: 1 }],
    });
  });

  test('a reason goes only with a decline, and a confirmed patient is not answered', async () => {
    const { crew, hospital } = await hub.region();
    const patient = await crew.register();
    const patientId = patient.id;
    expect(
      await hospital.refusals('acceptanceAnswer', {
        patientId,
        decision: 'ACCEPT',
        reason: 'BUSY',
      }),
    ).toEqual(['REASON_WITHOUT_DECLINE reason']);
    await hospital.confirm(patient);
    expect(await hospital.refusals('acceptanceAnswer', { patientId, decision: 'DECLINE' })).toEqual(
      ['ALREADY_CONFIRMED patientId'],
    );
  });

  test('a hospital outside the areas sees and answers once it is asked', async () => {
    const [{ crew }, { hospital: far }] = [
      await hub.region(),
      await hub.region({ prefecture: '31' }),
    ];
    const patient = await crew.register();
    expect(await far.numbers()).toEqual([]);
    await crew.change('patientHospitalsAsk', patient, { hospitalIds: [far.id] });
    expect(await far.numbers()).toEqual([patient.number]);
    expect((await far.answer(patient, 'ACCEPT')).answer.decision).toBe('ACCEPT');
  });

  test('a crew can ask one hospital without showing its area', async () => {
    const {
      crew,
      hospitals: [asked, other],
    } = await hub.region({ hospitals: 2 });
    const patient = await crew.register({ areaCodes: [], askedHospitalIds: [asked.id] });
    expect([await asked.numbers(), await other.numbers()]).toEqual([[patient.number], []]);
  });
});

describe('phone enquiries', () => {
  test('are logged with their times, ended, corrected and removed', async () => {
    const { crew, hospital } = await hub.region();
    const patient = await crew.register();
    const patientId = patient.id;
    const log = async (call) =>
      (await crew.mutate('enquiryLog', { patientId, ...call }, 'enquiry { id }')).enquiry.id;
    const enquiryId = await log({ hospitalId: hospital.id });
    await log({
      unlistedHospital: '架空クリニック',
      startedAt: hub.at(-5 * MINUTE),
      endedAt: hub.at(-3 * MINUTE),
      result: 'NO_ANSWER',
    });
    await crew.mutate('enquiryDelete', {
      patientId,
      enquiryId: await log({ hospitalId: hospital.id }),
    });
    await crew.mutate('enquiryUpdate', {
      patientId,
      enquiryId,
      endedAt: hub.at(2 * MINUTE),
      result: 'DECLINED',
      reason: 'BUSY',
    });
    await crew.mutate('enquiryUpdate', { patientId, enquiryId, result: 'ACCEPTED' });

    const { enquiries } = await crew.patient(
      patient,
      'enquiries { hospital { name } unlistedHospital startedAt endedAt result reason }',
    );
    expect(enquiries.map(Object.values)).toEqual([
      [
        null,
        '架空クリニック',
        '2027-01-05T09:55:00+09:00',
        '2027-01-05T09:57:00+09:00',
        'NO_ANSWER',
        null,
      ],
      [
        { name: hospital.name },
        null,
        '2027-01-05T10:00:00+09:00',
        '2027-01-05T10:02:00+09:00',
        'ACCEPTED',
        null,
      ],
    ]);
  });

  test('need one hospital, and cannot end before they begin', async () => {
    const { crew, hospital } = await hub.region();
    const { id: patientId } = await crew.register();
    expect(await crew.refusals('enquiryLog', { patientId })).toEqual([
      'ONE_HOSPITAL_NEEDED hospitalId',
    ]);
    const backwards = {
      patientId,
      hospitalId: hospital.id,
      startedAt: hub.at(),
      endedAt: hub.at(-MINUTE),
    };
    expect(await crew.refusals('enquiryLog', backwards)).toEqual(['TIMES_OUT_OF_ORDER endedAt']);
  });
});

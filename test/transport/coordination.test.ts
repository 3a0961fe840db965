import { HOUR, MINUTE } from '../../platform/clock.ts';
import { codeOf } from '../support/client.ts';
import { IDENTITY, useHub } from '../support/hub.ts';

const hub = useHub();

describe('the board', () => {
  test('lists the newest first, in pages that new patients do not shift', async () => {
    const { crew, hospital } = await hub.region();
    const [a, b, c] = [await crew.register(), await crew.register(), await crew.register()];
    const board = `query ($after: String) {
      patients(status: COORDINATING, first: 2, after: $after) { nodes { id number } pageInfo { hasNextPage endCursor } }
    }`;
    const { patients: first } = await hospital.query(board);
    await crew.register();
    const { patients: second } = await hospital.query(board, { after: first.pageInfo.endCursor });
    expect([first.nodes, first.pageInfo.hasNextPage]).toEqual([[c, b], true]);
    expect([second.nodes, second.pageInfo.hasNextPage]).toEqual([[a], false]);
    expect(codeOf(await hospital.send(board, { after: 'nonsense' }))).toBe('CURSOR_INVALID');
    expect(codeOf(await hospital.send('{ patients(first: 101) { eventCursor } }'))).toBe(
      'OUT_OF_RANGE',
    );
  });

  test('finds a patient by the last digits of the number, however they are typed', async () => {
    const { crew, hospital } = await hub.region();
    await hub.sql('ALTER TABLE patients.patients ALTER serial RESTART WITH 244');
    await crew.register();
    await crew.register();
    for (const typed of ['244', '44', '２４４', 'PA-000244', 'pa000244']) {
      expect(await hospital.numbers(`numberEndsWith: "${typed}"`)).toEqual(['PA-000244']);
    }
    expect(await hospital.numbers('numberEndsWith: "24"')).toEqual([]);
    expect(codeOf(await hospital.send('{ patients(numberEndsWith: "%") { eventCursor } }'))).toBe(
      'INVALID_VALUE',
    );
  });

  test('takes as many SQL statements for 100 patients as for 5', async () => {
    const { crew, hospitals, dispatcher, departmentId, area } = await hub.region({ hospitals: 2 });
    const crews = [crew, await hub.crew(departmentId, area)];
    const board = `{ patients(status: COORDINATING, first: 100) { eventCursor nodes {
      id number age identity { name } crew { name fireDepartment { name } } latestVitals { pulse } attachments { url }
      answers { decision hospital { name isMember area { name } } } ownAnswer { decision } enquiries { id } timeline { calledAt }
    } } }`;
    async function statementsWith(more, total) {
      for (let n = 0; n < more; n++) {
        const patient = await crews[n % 2].register({ identity: IDENTITY, vitals: { pulse: 70 } });
        await hospitals[n % 2].answer(patient, 'ACCEPT');
      }
      const counts = [];
      for (const reader of [hospitals[0], dispatcher]) {
        const read = async () =>
          expect((await reader.query(board)).patients.nodes).toHaveLength(total);
        counts.push((await hub.statementsOf(read)).length);
      }
      return counts;
    }
    const forFive = await statementsWith(5, 5);
    expect(await statementsWith(95, 100)).toEqual(forFive);
    expect(Math.min(...forFive)).toBeGreaterThan(0);
  });
});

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

describe('confirmation', () => {
  test('reveals identity to that hospital and hides the patient from the others, until withdrawn', async () => {
    const {
      crew,
      hospitals: [first, second],
    } = await hub.region({ hospitals: 2 });
    const patient = await crew.register({ identity: IDENTITY });
    const selection = 'status identity { name nameKana birthDate } destination { id }';
    const coordinating = { status: 'COORDINATING', identity: null, destination: null };
    expect(await first.patient(patient, selection)).toEqual(coordinating);

    expect(await first.confirm(patient, selection)).toEqual({
      status: 'CONFIRMED',
      identity: IDENTITY,
      destination: { id: first.id },
    });
    expect([await first.numbers(), await first.numbers('status: CONFIRMED')]).toEqual([
      [],
      [patient.number],
    ]);
    expect(await second.patient(patient)).toBeNull();
    expect(await second.refusals('patientConfirmationWithdraw', { patientId: patient.id })).toEqual(
      ['NOT_FOUND patientId'],
    );

    expect(await first.change('patientConfirmationWithdraw', patient, {}, selection)).toEqual(
      coordinating,
    );
    expect(await second.numbers()).toEqual([patient.number]);
  });

  test('exactly one of simultaneous confirmations wins', async () => {
    const { crew, hospitals } = await hub.region({ hospitals: 6 });
    for (let round = 0; round < 5; round++) {
      const patient = await crew.register({ identity: IDENTITY });
      const rivals = [...hospitals, ...hospitals];
      const results = await Promise.all(
        rivals.map((hospital) =>
          hospital.attempt(
            'patientConfirm',
            { patientId: patient.id },
            'patient { identity { name } }',
          ),
        ),
      );
      const winners = rivals.filter((_, index) => results[index].userErrors.length === 0);
      expect(winners).toHaveLength(1);
      expect(results.filter((result) => result.patient)).toHaveLength(1);
      expect(await crew.patient(patient, 'version destination { id }')).toEqual({
        version: 2,
        destination: { id: winners[0].id },
      });
    }
  });

  test('an illegal step names the steps that are allowed', async () => {
    const { crew, hospital } = await hub.region();
    const { id } = await crew.register();
    const { userErrors } = await hospital.attempt('patientConfirmationWithdraw', { patientId: id });
    expect(userErrors).toMatchObject([
      { code: 'INVALID_TRANSITION', message: expect.stringContaining('patientConfirm,') },
    ]);
  });
});

describe('the crew’s own record of the transport', () => {
  test('a member that is recorded as the destination sees identity only once it confirms', async () => {
    const {
      crew,
      hospitals: [chosen, other],
    } = await hub.region({ hospitals: 2 });
    const patient = await crew.register({ identity: IDENTITY });
    await crew.change('patientDestinationRecord', patient, { hospitalId: chosen.id });
    expect(await other.patient(patient)).toBeNull();
    expect(await chosen.patient(patient, 'status identity { name }')).toEqual({
      status: 'DESTINATION_RECORDED',
      identity: null,
    });
    expect(await chosen.confirm(patient, 'identity { name }')).toEqual({
      identity: { name: IDENTITY.name },
    });
    expect(
      (await crew.change('patientDestinationRecord', patient, { hospitalId: chosen.id })).status,
    ).toBe('CONFIRMED');
    expect(
      await crew.refusals('patientDestinationRecord', {
        patientId: patient.id,
        hospitalId: other.id,
      }),
    ).toEqual(['INVALID_TRANSITION patientId']);
  });

  test('a destination outside the system takes the patient off the boards', async () => {
    const { crew, hospital } = await hub.region();
    const hospitalId = await hub.create('hospital', { name: 'Invented non-member' });
    const selection = 'destination { name isMember } unlistedDestination';
    expect(
      await crew.change(
        'patientDestinationRecord',
        await crew.register(),
        { hospitalId },
        selection,
      ),
    ).toEqual({
      destination: { name: 'Invented non-member', isMember: false },
      unlistedDestination: null,
    });
    expect(
      await crew.change(
        'patientDestinationRecord',
        await crew.register(),
        { unlistedHospital: '架空医院' },
        selection,
      ),
    ).toEqual({
      destination: null,
      unlistedDestination: '架空医院',
    });
    expect(await hospital.numbers()).toEqual([]);
  });

  test('a redirect tells both hospitals, and leaves the first one’s EMR a tombstone', async () => {
    const {
      crew,
      hospitals: [first, second],
    } = await hub.region({ hospitals: 2 });
    const emr = await hub.client('EMR', first.id);
    const tombstones = async () =>
      (
        await emr.query('{ emrRecords { nodes { patientId patientNumber patient { id } } } }')
      ).emrRecords.nodes.filter(({ patient }) => !patient);
    const patient = await crew.register({ identity: IDENTITY });
    await first.confirm(patient);
    await first.mutate('outcomeRecord', { patientId: patient.id, diagnosis: '大動脈解離' });
    const cursor = await crew.cursor();
    await crew.change('patientRedirect', patient, { hospitalId: second.id });

    for (const told of [first, second, emr])
      expect(await told.eventsAfter(cursor)).toEqual([`REDIRECTED ${patient.number}`]);
    expect([await first.patient(patient), await emr.patient(patient)]).toEqual([null, null]);
    expect(await second.patient(patient, 'identity { name } outcome { diagnosis }')).toEqual({
      identity: null,
      outcome: null,
    });
    expect(await tombstones()).toEqual([
      { patientId: patient.id, patientNumber: patient.number, patient: null },
    ]);

    await crew.change('patientRedirect', patient);
    expect(await first.numbers()).toEqual([patient.number]);
    await first.confirm(patient);
    expect(await tombstones()).toEqual([]);
  });

  test('a cancelled patient leaves every hospital, and can be reopened', async () => {
    const { crew, hospital } = await hub.region();
    const patient = await crew.register();
    await hospital.confirm(patient);
    await crew.change('patientTimesRecord', patient, { handedOverAt: hub.at() });
    const selection = 'status cancelReason closedAt destination { id }';
    expect(await crew.change('patientCancel', patient, { reason: 'REFUSED' }, selection)).toEqual({
      status: 'CANCELLED',
      cancelReason: 'REFUSED',
      closedAt: '2027-01-05T10:00:00+09:00',
      destination: null,
    });
    expect(await hospital.patient(patient)).toBeNull();
    expect(await crew.change('patientReopen', patient, {}, selection)).toMatchObject({
      cancelReason: null,
      closedAt: null,
    });
    expect(await hospital.numbers()).toEqual([patient.number]);
  });

  test('handover, departure and arrival are recorded in any order, before anyone confirms', async () => {
    const { crew, hospital } = await hub.region();
    const patient = await crew.register();
    await crew.change('patientTimesRecord', patient, { handedOverAt: hub.at() });
    await crew.change('patientTimesRecord', patient, { departedAt: hub.at(-20 * MINUTE) });
    await crew.change('patientTimesRecord', patient, { arrivedAt: hub.at(-5 * MINUTE) });
    expect(await hospital.numbers()).toEqual([]);
    expect(
      await hospital.confirm(patient, 'timeline { departedAt arrivedAt handedOverAt }'),
    ).toEqual({
      timeline: {
        departedAt: '2027-01-05T09:40:00+09:00',
        arrivedAt: '2027-01-05T09:55:00+09:00',
        handedOverAt: '2027-01-05T10:00:00+09:00',
      },
    });
    const wrong = (times) =>
      crew.refusals('patientTimesRecord', { patientId: patient.id, ...times });
    expect(await wrong({ departedAt: hub.at(-MINUTE) })).toEqual(['TIMES_OUT_OF_ORDER departedAt']);
    expect(await wrong({ handedOverAt: hub.at(HOUR) })).toEqual(['IMPOSSIBLE_TIME handedOverAt']);
  });
});

describe('incidents', () => {
  const open = async (caller, input) =>
    (await caller.mutate('incidentOpen', input, 'incident { id }')).incident.id;
  const read = async (caller, id, selection) =>
    (await caller.query(`query ($id: ID!) { incident(id: $id) { ${selection} } }`, { id }))
      .incident;

  test('one exists before its patients, holds several, and closes when its last crew has finished', async () => {
    const { crew, dispatcher, hospital, departmentId, area } = await hub.region();
    const second = await hub.crew(departmentId, area);
    const call = {
      calledAt: hub.at(-10 * MINUTE),
      callText: '架空さん宅の前で衝突',
      address: '浜松市中央区',
    };
    const incidentId = await open(dispatcher, { ...call, crewIds: [crew.id, second.id] });
    expect(
      (
        await crew.query(
          '{ incidents(open: true) { nodes { callText patients { nodes { id } } } } }',
        )
      ).incidents.nodes,
    ).toEqual([{ callText: call.callText, patients: { nodes: [] } }]);

    const [driver, passenger] = [
      await crew.register({ incidentId }),
      await second.register({ incidentId }),
    ];
    expect(await read(dispatcher, incidentId, 'patients { nodes { id number } }')).toEqual({
      patients: { nodes: [passenger, driver] },
    });
    expect(
      await hospital.patient(
        driver,
        'address incident { callText } incidentSummary { calledAt patientCount }',
      ),
    ).toEqual({
      address: call.address,
      incident: null,
      incidentSummary: { calledAt: '2027-01-05T09:50:00+09:00', patientCount: 2 },
    });

    await crew.change('patientTimesRecord', driver, { handedOverAt: hub.at() });
    const state = () => read(dispatcher, incidentId, 'closedAt activeCrews { name }');
    expect(await state()).toEqual({ closedAt: null, activeCrews: [{ name: second.name }] });
    expect(await dispatcher.refusals('incidentClose', { incidentId })).toEqual([
      'PATIENTS_STILL_OPEN incidentId',
    ]);
    expect(await dispatcher.refusals('incidentUpdate', { incidentId, crewIds: [crew.id] })).toEqual(
      ['PATIENTS_STILL_OPEN crewIds'],
    );
    await second.change('patientCancel', passenger);
    expect(await state()).toEqual({ closedAt: '2027-01-05T10:00:00+09:00', activeCrews: [] });
  });

  test('a crew hears live that it is dispatched, and that it is stood down', async () => {
    const { crew, dispatcher } = await hub.region();
    const after = (await crew.query('{ incidents { eventCursor } }')).incidents.eventCursor;
    const live = crew.subscribe(
      'subscription ($after: String) { incidentEvents(after: $after) { kind incident { callText } } }',
      { after },
    );
    await open(dispatcher, { callText: '他隊の事案' });
    const incidentId = await open(dispatcher, { callText: '転倒', crewIds: [crew.id] });
    expect(await live.take(1)).toEqual([{ kind: 'OPENED', incident: { callText: '転倒' } }]);
    await dispatcher.mutate('incidentClose', { incidentId });
    expect(await live.take(1)).toEqual([{ kind: 'CLOSED', incident: null }]);
    await live.close();
  });

  test('closing one with no patient frees its crew', async () => {
    const { crew } = await hub.region();
    const incidentId = await open(crew, {});
    expect(await read(crew, incidentId, 'activeCrews { id }')).toEqual({
      activeCrews: [{ id: crew.id }],
    });
    await crew.mutate('incidentClose', { incidentId });
    expect((await crew.query('{ incidents { nodes { id } } }')).incidents.nodes).toEqual([]);
  });

  test('it is corrected against its version, and takes only the department’s own crews', async () => {
    const [{ crew, dispatcher }, { crew: stranger }] = [await hub.region(), await hub.region()];
    const incidentId = await open(dispatcher, { callText: '転倒' });
    expect(await crew.refusals('patientRegister', { incidentId })).toEqual([
      'NOT_FOUND incidentId',
    ]);
    await dispatcher.mutate('incidentUpdate', {
      incidentId,
      expectedVersion: 1,
      callText: '転落',
      crewIds: [crew.id],
    });
    expect(await read(crew, incidentId, 'version callText')).toEqual({
      version: 2,
      callText: '転落',
    });
    expect(await dispatcher.refusals('incidentUpdate', { incidentId, expectedVersion: 1 })).toEqual(
      ['VERSION_CONFLICT expectedVersion'],
    );
    expect(
      await dispatcher.refusals('incidentUpdate', { incidentId, crewIds: [stranger.id] }),
    ).toEqual(['NOT_FOUND crewIds']);
  });
});

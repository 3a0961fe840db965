import { HOUR, MINUTE } from '../../platform/clock.ts';
import { IDENTITY, useHub } from '../support/hub.ts';

const hub = useHub();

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

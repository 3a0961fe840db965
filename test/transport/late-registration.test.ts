// Patients who reach the hub late, and devices that did not register them.
import { HOUR, MINUTE } from '../../platform/clock.ts';
import { IDENTITY, useHub } from '../support/hub.ts';

const hub = useHub();
const ago = (minutes) => hub.at(-minutes * MINUTE);

describe('a registration that brings its course', () => {
  test('goes to its destination and the records, and to no other hospital', async () => {
    const { crew, departmentId, hospitals } = await hub.region({ hospitals: 2 });
    const [destination, other] = hospitals;
    const cursor = await crew.cursor();
    const course = {
      hospitalId: destination.id,
      sceneArrivedAt: ago(40),
      destinationDecidedAt: ago(32),
      departedAt: ago(30),
      handedOverAt: ago(5),
    };
    const patient = await crew.register({ identity: IDENTITY, course });

    expect(await other.eventsAfter(cursor)).toEqual([]);
    expect(await destination.eventsAfter(cursor)).toEqual([`REGISTERED ${patient.number}`]);
    const selection = 'status closedAt incident { closedAt } timeline { destinationDecidedAt }';
    expect(await crew.patient(patient, selection)).toEqual({
      status: 'DESTINATION_RECORDED',
      closedAt: '2027-01-05T10:00:00+09:00',
      incident: { closedAt: '2027-01-05T10:00:00+09:00' },
      timeline: { destinationDecidedAt: '2027-01-05T09:28:00+09:00' },
    });
    await crew.change('vitalsRecord', patient, { vitals: { pulse: 88, measuredAt: ago(35) } });
    expect(await destination.confirm(patient, 'identity { name } vitals { pulse }')).toEqual({
      identity: { name: IDENTITY.name },
      vitals: [{ pulse: 88 }],
    });
    const office = await hub.user('FIRE_DEPARTMENT', departmentId);
    const { transportStatistics } = await office.query(
      '{ transportStatistics(from: "2027-01-05", to: "2027-01-05") { transports meanSceneMinutes } }',
    );
    expect(transportStatistics).toEqual({ transports: 1, meanSceneMinutes: 10 });
  });

  test('reaches no hospital when it is cancelled, or handed over to none', async () => {
    const { crew, hospital } = await hub.region();
    const cursor = await crew.cursor();
    const refused = await crew.register({ course: { cancelReason: 'REFUSED' } }, 'status');
    await crew.register({ course: { handedOverAt: ago(5) } });
    expect(refused.status).toBe('CANCELLED');
    expect([await hospital.eventsAfter(cursor), await hospital.numbers()]).toEqual([[], []]);
  });

  test('joins its crew’s incident although the dispatcher has closed it, if the case is over', async () => {
    const { crew, dispatcher, departmentId, area } = await hub.region();
    const call = { calledAt: ago(50), crewIds: [crew.id] };
    const { incident } = await dispatcher.mutate('incidentOpen', call, 'incident { id }');
    const incidentId = incident.id;
    await dispatcher.mutate('incidentClose', { incidentId });
    const finished = { incidentId, course: { handedOverAt: ago(5) } };

    const stranger = await hub.crew(departmentId, area);
    expect(await stranger.refusals('patientRegister', finished)).toEqual(['NOT_FOUND incidentId']);
    expect(await crew.refusals('patientRegister', { incidentId })).toEqual([
      'NOT_FOUND incidentId',
    ]);
    expect(await crew.register(finished, 'timeline { calledAt } incident { closedAt }')).toEqual({
      timeline: { calledAt: '2027-01-05T09:10:00+09:00' },
      incident: { closedAt: '2027-01-05T10:00:00+09:00' },
    });
  });

  test('is refused whole at the field that is wrong', async () => {
    const { crew, hospital } = await hub.region();
    const refusalsOf = (course) => crew.refusals('patientRegister', { course });
    expect(await refusalsOf({ departedAt: ago(5), arrivedAt: ago(10) })).toEqual([
      'TIMES_OUT_OF_ORDER course.arrivedAt',
    ]);
    expect(await refusalsOf({ arrivedAt: hub.at(HOUR) })).toEqual([
      'IMPOSSIBLE_TIME course.arrivedAt',
    ]);
    expect(await refusalsOf({ hospitalId: hospital.id, unlistedHospital: '架空医院' })).toEqual([
      'ONE_HOSPITAL_NEEDED course.hospitalId',
    ]);
    expect(await refusalsOf({ hospitalId: crew.id })).toEqual(['NOT_FOUND course.hospitalId']);
    expect((await crew.query('{ incidents { nodes { id } } }')).incidents.nodes).toEqual([]);
  });
});

describe('a spare phone', () => {
  test('that hands the patient over keeps them: the slip, a correction and the undo', async () => {
    const { crew } = await hub.region();
    const [spare, nextShift] = [await hub.device(crew), await hub.device(crew)];
    const patient = await crew.register({ identity: IDENTITY });
    await spare.change('patientTimesRecord', patient, { handedOverAt: hub.at() });

    expect((await spare.fetch(`/patients/${patient.id}/slip`)).status).toBe(200);
    await spare.change('patientUpdate', patient, { complaint: '胸痛' });
    expect(await crew.patient(patient, 'complaint')).toEqual({ complaint: '胸痛' });
    expect(await nextShift.patient(patient)).toBeNull();
    expect(await nextShift.refusals('patientKeep', { patientId: patient.id })).toEqual([
      'NOT_FOUND patientId',
    ]);
    expect(
      await spare.change('patientTimesRecord', patient, { handedOverAt: null }, 'closedAt'),
    ).toEqual({ closedAt: null });
  });

  test('that opened the patient can send its vitals after the handover, for 48 hours', async () => {
    const { crew } = await hub.region();
    const spare = await hub.device(crew);
    const patient = await crew.register();
    expect((await spare.change('patientKeep', patient)).version).toBe(1);
    await crew.change('patientTimesRecord', patient, { handedOverAt: hub.at() });

    const vitals = { pulse: 72, measuredAt: ago(3) };
    expect(await spare.change('vitalsRecord', patient, { vitals }, 'vitals { pulse }')).toEqual({
      vitals: [{ pulse: 72 }],
    });
    await hub.pass(48 * HOUR);
    expect(await spare.patient(patient)).toBeNull();
  });
});

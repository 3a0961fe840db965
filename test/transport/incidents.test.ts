import { MINUTE } from '../../platform/clock.ts';
import { useHub } from '../support/hub.ts';

const hub = useHub();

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

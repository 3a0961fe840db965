import { IDENTITY, useHub } from '../support/hub.ts';

const hub = useHub();
let region;
beforeAll(async () => (region = await hub.region()));

describe('correcting', () => {
  test('a cardiac arrest is registered in one call and filled in later', async () => {
    const { crew, hospital } = region;
    const patient = await crew.register({ cardiacArrest: true });
    expect(await hospital.numbers()).toContain(patient.number);
    await crew.change('patientUpdate', patient, {
      identity: IDENTITY,
      sex: 'MALE',
      vitals: { jcs: 300, pulse: 0 },
    });
    expect(
      await hospital.patient(patient, 'cardiacArrest age sex version latestVitals { jcs pulse }'),
    ).toEqual({
      cardiacArrest: true,
      age: 76,
      sex: 'MALE',
      version: 2,
      latestVitals: { jcs: 300, pulse: 0 },
    });
  });

  test('what is left out stays, and null clears', async () => {
    const patient = await region.crew.register({
      identity: IDENTITY,
      complaint: '頭痛',
      allergies: '卵',
    });
    const changes = { allergies: null, identity: { birthDate: null } };
    expect(
      await region.crew.change(
        'patientUpdate',
        patient,
        changes,
        'complaint allergies age identity { name birthDate }',
      ),
    ).toEqual({
      complaint: '頭痛',
      allergies: null,
      age: null,
      identity: { name: IDENTITY.name, birthDate: null },
    });
  });

  test('of corrections made against one version, one is kept and the others conflict', async () => {
    const patient = await region.crew.register();
    const results = await Promise.all(
      ['a', 'b', 'c', 'd'].map((complaint) =>
        region.crew.refusals('patientUpdate', {
          patientId: patient.id,
          expectedVersion: 1,
          complaint,
        }),
      ),
    );
    expect(results.flat()).toEqual(Array(3).fill('VERSION_CONFLICT expectedVersion'));
    const complaint = 'abcd'[results.findIndex((refusals) => refusals.length === 0)];
    expect(await region.crew.patient(patient, 'version complaint')).toEqual({
      version: 2,
      complaint,
    });
  });

  test('a correction that changes nothing makes no version and no event', async () => {
    const patient = await region.crew.register({ complaint: '頭痛', identity: IDENTITY });
    const cursor = await region.crew.cursor();
    const same = { complaint: '頭痛', identity: IDENTITY };
    expect(await region.crew.change('patientUpdate', patient, same, 'version')).toEqual({
      version: 1,
    });
    expect(await region.crew.eventsAfter(cursor)).toEqual([]);
  });

  test('a patient cannot be left where no hospital sees them', async () => {
    const { id } = await region.crew.register();
    expect(await region.crew.refusals('patientUpdate', { patientId: id, areaCodes: [] })).toEqual([
      'REQUIRED areaCodes',
    ]);
  });

  test('the history shows the crew the values, and a hospital only which fields changed', async () => {
    const { crew, hospital, dispatcher } = region;
    const patient = await crew.register({ complaint: '胸痛', identity: { name: '別人 次郎' } });
    await dispatcher.change('patientUpdate', patient, {
      complaint: '胸痛、冷汗',
      identity: { name: IDENTITY.name },
    });
    await hospital.confirm(patient);
    const history = async (reader) =>
      (
        await reader.patient(
          patient,
          'history { nodes { version kind role fields changes { field before after } } }',
        )
      ).history.nodes;
    const correction = {
      version: 2,
      kind: 'UPDATED',
      role: 'DISPATCHER',
      fields: ['complaint', 'identity.name'],
    };
    expect((await history(crew)).map(({ kind }) => kind)).toEqual([
      'CONFIRMED',
      'UPDATED',
      'REGISTERED',
    ]);
    expect((await history(crew))[1]).toEqual({
      ...correction,
      changes: [
        { field: 'complaint', before: '胸痛', after: '胸痛、冷汗' },
        { field: 'identity.name', before: '別人 次郎', after: IDENTITY.name },
      ],
    });
    expect((await history(hospital))[1]).toEqual({ ...correction, changes: null });
  });
});

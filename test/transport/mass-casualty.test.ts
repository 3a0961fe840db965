import { IDENTITY, useHub } from '../support/hub.ts';

const hub = useHub();

test('a prefecture sees its mass-casualty patients by colour and destination, live, and drills apart', async () => {
  const { crew, hospital, dispatcher } = await hub.region();
  const office = async (code) => hub.user('PREFECTURE', await hub.organisation('PREFECTURE', code));
  const [shizuoka, tottori] = [await office('22'), await office('31')];
  const open = async (input) =>
    (await crew.mutate('incidentOpen', input, 'incident { id }')).incident.id;
  const [incidentId, drillId] = [
    await open({ massCasualty: true }),
    await open({ massCasualty: true, drill: true }),
  ];
  const add = (triage) => crew.register({ incidentId, triage, identity: IDENTITY });
  const [green, red, placed, alsoGreen, mistake] = [
    await add('GREEN'),
    await add('RED'),
    await add('RED'),
    await add('GREEN'),
    await add('RED'),
  ];
  await crew.change('patientCancel', mistake);
  await crew.register();
  const practice = await crew.register({ incidentId: drillId });
  await hospital.confirm(placed);

  async function groups(caller, drill = false) {
    const list = `{ massCasualtyIncidents(drill: ${drill}) { nodes { groups { triage destination { name } count numbers } } } }`;
    return (await caller.query(list)).massCasualtyIncidents.nodes.map((node) =>
      node.groups.map(Object.values),
    );
  }
  const real = [
    [
      ['RED', null, 1, [red.number]],
      ['RED', { name: hospital.name }, 1, [placed.number]],
      ['GREEN', null, 2, [green.number, alsoGreen.number]],
    ],
  ];
  expect([await groups(shizuoka), await groups(dispatcher), await groups(tottori)]).toEqual([
    real,
    real,
    [],
  ]);
  expect(await groups(shizuoka, true)).toEqual([[[null, null, 1, [practice.number]]]]);

  const { patientEvents } = await shizuoka.query(
    '{ patientEvents { nodes { kind patientNumber patient { id } } } }',
  );
  expect(patientEvents.nodes.map(({ patientNumber }) => patientNumber)).not.toContain(
    practice.number,
  );
  expect(patientEvents.nodes).toHaveLength(7);
  expect(patientEvents.nodes.at(-1)).toEqual({
    kind: 'CONFIRMED',
    patientNumber: placed.number,
    patient: null,
  });
});

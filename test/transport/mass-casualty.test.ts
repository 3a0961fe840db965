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
  await crew.change('patientCancel', mistake, { reason: 'REGISTERED_IN_ERROR' });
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

test('a casualty who is not transported stays in the count, and is not awaiting a hospital', async () => {
  const { crew, dispatcher } = await hub.region();
  const { incident } = await crew.mutate('incidentOpen', { massCasualty: true }, 'incident { id }');
  const add = (triage) => crew.register({ incidentId: incident.id, triage });
  const [, dead, left] = [await add('BLACK'), await add('BLACK'), await add('GREEN')];
  await crew.change('patientCancel', dead, { reason: 'DEAD_AT_SCENE' });
  await crew.change('patientCancel', left);
  const { massCasualtyIncidents } = await dispatcher.query(
    '{ massCasualtyIncidents { nodes { groups { triage count placed waiting notTransported } } } }',
  );
  expect(massCasualtyIncidents.nodes[0].groups.map(Object.values)).toEqual([
    ['GREEN', 1, false, false, true],
    ['BLACK', 1, false, true, false],
    ['BLACK', 1, false, false, true],
  ]);
});

test('a prefecture hears when an incident is marked or unmarked, and learns nothing of the call', async () => {
  const { dispatcher } = await hub.region({ prefecture: '32' });
  const office = await hub.user('PREFECTURE', await hub.organisation('PREFECTURE', '32'));
  const after = (await office.query('{ incidentEventCursor }')).incidentEventCursor;
  const open = async (massCasualty) =>
    (
      await dispatcher.mutate(
        'incidentOpen',
        { massCasualty, address: '架空町1' },
        'incident { id }',
      )
    ).incident.id;
  const [first, second] = [await open(true), await open(false)];
  const update = (incidentId, input) =>
    dispatcher.mutate('incidentUpdate', { incidentId, ...input });
  await update(second, { massCasualty: true });
  const serials = async () =>
    (
      await office.query('{ massCasualtyIncidents { nodes { serial } } }')
    ).massCasualtyIncidents.nodes.map(({ serial }) => serial);
  const [newer, older] = await serials();
  expect(newer).toBeGreaterThan(older);
  await update(first, { massCasualty: false });
  await update(first, { address: '架空町2' });

  expect(await serials()).toEqual([newer]);
  const { incidentEvents } = await office.query(
    `{ incidentEvents(after: "${after}") { nodes { incidentId incident { address } } } }`,
  );
  expect(incidentEvents.nodes).toEqual(
    [first, second, first].map((incidentId) => ({ incidentId, incident: null })),
  );
});

import { operatorActor } from '../../platform/access/actor.ts';
import { DAY, HOUR, MINUTE, SECOND } from '../../platform/clock.ts';
import { tell } from '../../platform/graph/port.ts';
import { actingAs } from '../../platform/services.ts';
import { codeOf } from '../support/client.ts';
import { connect, dump } from '../support/database.ts';
import { useHub } from '../support/hub.ts';
import { department, exported, list, report, send } from './records-support.ts';

const hub = useHub();

const ago = (minutes) => hub.at(-minutes * MINUTE);
const row = (dispatchNumber, rest = {}) => ({
  stationCode: '1',
  dispatchNumber: String(dispatchNumber),
  calledAt: ago(20),
  ...rest,
});
const markOf = async (oa) => (await oa.query('{ transportChangeMark }')).transportChangeMark;
const numbersOf = (nodes) => nodes.map((node) => node.dispatchNumber ?? node.patientNumber);
const changedSince = async (oa, mark) =>
  numbersOf(await list(oa, 'dispatchNumber patientNumber', `changedSince: "${mark}"`));
const outcome = (hospital, { id }, findings) =>
  hospital.mutate('outcomeRecord', { patientId: id, ...findings });

async function doubts(oa) {
  const { doubtfulTransports } = await oa.query(
    '{ doubtfulTransports { nodes { id dispatchNumber doubt candidates { number } } } }',
  );
  return doubtfulTransports.nodes.map(({ id, dispatchNumber, doubt, candidates }) => ({
    id,
    text: [dispatchNumber, doubt, ...candidates.map(({ number }) => number)].join(' '),
  }));
}

describe('importing', () => {
  test('a repeat is unchanged, a correction updates, and each change is in the history', async () => {
    const { oa } = await department(hub);
    const first = row('007', { age: 70, sex: 'MALE', diagnosis: '肺炎' });
    const rows = [
      first,
      { ...first, casualtyNumber: 2 },
      { ...first, calledAt: ago(40 * 24 * 60) },
    ];
    const before = await dump(hub.databaseUrl);
    expect(await send(oa, rows, { dryRun: true })).toEqual(report({ created: 3 }));
    expect(await dump(hub.databaseUrl)).toBe(before);
    expect(await send(oa, rows)).toEqual(report({ created: 3 }));
    const respelt = { ...first, stationCode: '０１', dispatchNumber: '7', casualtyNumber: 1 };
    expect(await send(oa, [respelt])).toEqual(report({ unchanged: 1 }));
    expect(await send(oa, [row(7, { age: 71, sex: null })])).toEqual(report({ updated: 1 }));

    const history = 'history { nodes { kind actorId changes { field before after } } }';
    const all = await list(oa, `dispatchNumber sex age diagnosis ${history}`);
    const changes = [
      { field: 'sex', before: 'MALE', after: null },
      { field: 'age', before: '70', after: '71' },
    ];
    const nodes = [
      { kind: 'UPDATED', actorId: oa.accountId, changes },
      { kind: 'CREATED', actorId: oa.accountId, changes: [] },
    ];
    expect(all.filter(({ age }) => age === 71)).toEqual([
      { dispatchNumber: '007', sex: null, age: 71, diagnosis: '肺炎', history: { nodes } },
    ]);
  });

  test('bad rows are rejected at their field while good ones apply', async () => {
    const { oa } = await department(hub);
    const rows = [
      row(1, { departedAt: ago(10), enquiryStartedAt: ago(25) }),
      row('01'),
      row(3, { age: 131 }),
      row(4, { calledAt: hub.at(HOUR) }),
      row(5, { sceneArrivedAt: ago(10), departedAt: ago(12) }),
      row(6, { calledAt: '2027-02-30T00:00:00+09:00' }),
      row(7, { stationCode: ' ' }),
      row(8, { calledAt: '1899-12-30T00:00:00+09:00' }),
      row(9, { calledAt: hub.at(-30 * DAY), returnedAt: ago(1) }),
      row(10, { newborn: true, age: 3 }),
      { patientNumber: 'PA-999999', calledAt: ago(5) },
    ];
    const rejected = [
      '2 DUPLICATE_ROW dispatchNumber',
      '3 OUT_OF_RANGE age',
      '4 TIME_IN_FUTURE calledAt',
      '5 TIMES_OUT_OF_ORDER departedAt',
      '6 INVALID_DATE_TIME calledAt',
      '7 KEY_MISSING stationCode',
      '8 TIME_TOO_EARLY calledAt',
      '9 TIME_TOO_LATE returnedAt',
      '10 NEWBORN_WITH_AGE age',
      '11 PATIENT_UNKNOWN patientNumber',
    ];
    const warnings = ['1 TIMES_UNUSUAL enquiryStartedAt'];
    expect(await send(oa, rows)).toEqual(report({ created: 1, rejected, warnings }));
    expect((await send(oa, [row(1, { arrivedAt: ago(11) })])).rejected).toEqual([
      '1 TIMES_OUT_OF_ORDER arrivedAt',
    ]);
    const records = Array.from({ length: 2001 }, () => row(1, { row: 1 }));
    expect(await oa.refusals('transportsImport', { records })).toEqual(['TOO_MANY records']);
  });

  test('two imports at once, in opposite orders, store each record once', async () => {
    const { oa } = await department(hub);
    const rows = Array.from({ length: 50 }, (_, index) => row(index + 1));
    const reports = await Promise.all([send(oa, rows), send(oa, rows.toReversed())]);
    expect(reports).toContainEqual(report({ created: 50 }));
    expect(reports).toContainEqual(report({ unchanged: 50 }));
  });

  test("whole names resolve, the department's prefecture first, and the rest warn once", async () => {
    const { oa, crew, departmentId } = await department(hub, { hospitals: 0 });
    const hospital = (name, prefecture) =>
      hub.create('hospital', { name, address: `${prefecture}架空市1` });
    await hospital('架空中央病院', '鳥取県');
    const near = await hospital('架空中央病院', '静岡県');
    const far = await hospital('聖架空原病院', '愛知県');
    await Promise.all(['鳥取県', '愛知県'].map((each) => hospital('架空市民病院', each)));
    const names = ['架空　中央病院', '聖架空原病院', '架空原病院', '架空原病院', '架空市民病院'];
    const crews = [crew.name.toUpperCase(), 'Invented crew', 'Invented crew'];
    const rows = names.map((destinationName, index) =>
      row(index, { destinationName, crewName: crews[index], calledAt: ago(50 - index) }),
    );
    expect((await send(oa, rows)).warnings).toEqual([
      '2 CREW_UNKNOWN crewName',
      '3 HOSPITAL_UNKNOWN destinationName',
      '5 HOSPITAL_AMBIGUOUS destinationName',
    ]);

    const actor = { ...operatorActor, role: 'FIRE_DEPARTMENT', organisationId: departmentId };
    const nextBatch = [0, 2].map((index) => ({
      ...rows[index],
      row: 1,
      casualtyNumber: 2,
      calledAt: ago(9 - index),
    }));
    const byOperator = await tell(
      actingAs(hub.services, actor),
      `mutation ($input: TransportsImportInput!) { transportsImport(input: $input) {
        report { created warnings { code } } userErrors { code field message } } }`,
      { records: nextBatch },
    );
    expect(byOperator.report).toEqual({ created: 2, warnings: [] });
    const stored = await list(oa, 'destination { id } crew { id }');
    const none = undefined;
    expect(stored.map((each) => each.destination?.id)).toEqual([
      near,
      far,
      none,
      none,
      none,
      near,
      none,
    ]);
    expect(stored.slice(0, 2).map((each) => each.crew?.id)).toEqual([crew.id, none]);
  });

  test('a department touches only its own, and its rows reach no board or feed', async () => {
    const [own, other] = [await department(hub), await department(hub)];
    const patient = await other.crew.register();
    await send(other.oa, [row(1, { patientNumber: patient.number, age: 30 })]);
    const cursor = await own.dispatcher.cursor();
    expect(await send(own.oa, [row(1, { patientNumber: patient.number })])).toEqual(
      report({ created: 1, warnings: ['1 PATIENT_UNKNOWN patientNumber'] }),
    );
    expect(await own.dispatcher.eventsAfter(cursor)).toEqual([]);
    expect(await own.dispatcher.numbers()).toEqual([]);

    const [[mine], [theirs]] = [await list(own.oa, 'id'), await list(other.oa, 'id')];
    expect(await own.oa.query(`{ transport(id: "${theirs.id}") { id } }`)).toEqual({
      transport: null,
    });
    expect(await own.oa.refusals('transportDelete', { transportId: theirs.id })).toEqual([
      'NOT_FOUND transportId',
    ]);
    expect(
      await own.oa.refusals('transportSettle', { transportId: mine.id, patientId: patient.id }),
    ).toEqual(['NOT_FOUND patientId']);
    expect(await other.oa.patient(patient, 'transport { age }')).toEqual({
      transport: { age: 30 },
    });
    expect(await other.hospital.patient(patient, 'transport { age }')).toEqual({ transport: null });
  });
});

describe('joining', () => {
  test('by number however it is written, else by crew and time, and never to a drill', async () => {
    const { oa, crew, dispatcher } = await department(hub);
    const [first, second, cancelled] = [
      await crew.register(),
      await crew.register(),
      await crew.register(),
    ];
    await crew.change('patientCancel', cancelled);
    const drill = { drill: true, crewIds: [crew.id] };
    const { incident } = await dispatcher.mutate('incidentOpen', drill, 'incident { id }');
    const practice = await crew.register({ incidentId: incident.id });
    const rows = [
      row(1, { crewName: crew.name, calledAt: ago(21) }),
      row(2, { patientNumber: `ｐａ－${Number(first.number.slice(3))}` }),
      row(3, { crewName: crew.name, calledAt: ago(200) }),
      row(4, { patientNumber: practice.number, calledAt: ago(19) }),
    ];
    const warnings = ['4 PATIENT_UNKNOWN patientNumber'];
    expect(await send(oa, rows)).toEqual(report({ created: 4, warnings }));
    expect(await send(oa, rows)).toEqual(report({ unchanged: 4, warnings }));
    expect(await list(oa, 'link patient { id }')).toEqual([
      { link: null, patient: null },
      { link: 'CREW_AND_TIME', patient: { id: second.id } },
      { link: 'NUMBER', patient: { id: first.id } },
      { link: null, patient: null },
    ]);
  });

  test('a person settles doubtful records, and later imports respect that', async () => {
    const { oa, crew } = await department(hub);
    const patient = await crew.register();
    const rows = [1, 2].map((number) => row(number, { crewName: crew.name }));
    expect((await send(oa, rows)).warnings).toHaveLength(2);
    expect(await send(oa, [rows[0]])).toEqual(
      report({ unchanged: 1, warnings: ['1 SEVERAL_RECORDS patientNumber'] }),
    );
    const [one, two] = await doubts(oa);
    expect(one.text).toBe(`1 SEVERAL_RECORDS ${patient.number}`);

    const join = ({ id }) => ({ transportId: id, patientId: patient.id });
    await oa.mutate('transportSettle', join(one));
    expect(await oa.refusals('transportSettle', join(two))).toEqual(['PATIENT_TAKEN patientId']);
    expect(await oa.refusals('transportSettle', { transportId: two.id })).toEqual([
      'ONE_DECISION_NEEDED patientId',
    ]);
    const mark = await markOf(oa);
    for (const { id } of [one, two])
      await oa.mutate('transportSettle', { transportId: id, separate: true });
    expect((await changedSince(oa, mark)).sort()).toEqual(['1', '2', patient.number]);
    expect(await send(oa, [rows[0], { ...rows[1], patientNumber: patient.number }])).toEqual(
      report({ unchanged: 2, warnings: ['2 JOIN_KEPT patientNumber'] }),
    );
    expect(await doubts(oa)).toEqual([]);

    await oa.mutate('transportSettle', join(two));
    for (const { id } of [one, two]) await oa.mutate('transportDelete', { transportId: id });
    expect(await list(oa, 'id')).toEqual([{ id: patient.id }]);
  });

  test('several patients, a contradiction and a taken number are doubts', async () => {
    const { oa, crew } = await department(hub);
    const [man, other] = [await crew.register({ sex: 'MALE' }), await crew.register()];
    const crewName = crew.name;
    await send(oa, [row(1, { crewName })]);
    expect((await doubts(oa))[0].text.split(' ').sort()).toEqual([
      '1',
      man.number,
      other.number,
      'SEVERAL_PATIENTS',
    ]);
    await send(oa, [
      row(1, { crewName, sex: 'FEMALE' }),
      row(2, { patientNumber: other.number }),
      row(3, { patientNumber: other.number }),
      row(4, { patientNumber: man.number, sex: 'FEMALE' }),
    ]);
    expect(await send(oa, await exported(oa))).toMatchObject({ unchanged: 5 });
    const [first, ...others] = (await doubts(oa)).map(({ text }) => text);
    expect(first).toMatch(/^1 DETAILS_CONTRADICT/);
    expect(others).toEqual([
      `3 NUMBER_TAKEN ${other.number}`,
      `4 DETAILS_CONTRADICT ${man.number}`,
    ]);
  });
});

describe('the two sides', () => {
  /** A patient with every field that the hub can know, at times that have milliseconds. */
  async function transported() {
    const region = await department(hub);
    const { crew, hospital } = region;
    const at = (minutes) => hub.at(-minutes * MINUTE + 12_345);
    hub.time += 7_654;
    const patient = await crew.register({ sex: 'FEMALE', estimatedAge: 80 });
    hub.time -= 7_654;
    const call = { hospitalId: hospital.id, startedAt: at(14), endedAt: ago(12) };
    await crew.mutate('enquiryLog', { patientId: patient.id, ...call });
    await hospital.confirm(patient);
    await crew.change('patientTimesRecord', patient, { sceneArrivedAt: at(16), departedAt: at(9) });
    await outcome(hospital, patient, { diagnosis: '脳梗塞', severity: 'SEVERE' });
    return { ...region, patient };
  }

  test('export then import stores nothing, even in minutes or after a correction in the hub', async () => {
    const { oa, crew, patient, departmentId } = await transported();
    const [seconds, minutes] = [await exported(oa, SECOND), await exported(oa, MINUTE)];
    expect(seconds[0]).toMatchObject({ stationCode: null, enquiryMinutes: 1.79 });
    for (const rows of [seconds, minutes])
      expect(await send(oa, rows)).toEqual(report({ unchanged: 1 }));
    await crew.change('patientTimesRecord', patient, { departedAt: ago(7) });
    await hub.admin.mutate('crewArchive', { crewId: crew.id });
    expect(await send(oa, seconds)).toEqual(
      report({ unchanged: 1, warnings: ['1 CORRECTED_IN_HUB departedAt'] }),
    );
    const stored = 'SELECT id FROM patients.oa_records WHERE department_id = $1';
    expect(await hub.sql(stored, [departmentId])).toEqual([]);
  });

  test('the OA’s destination stands when that hospital had withdrawn', async () => {
    const { oa, hospital, patient } = await transported();
    await hospital.change('patientConfirmationWithdraw', patient);
    const carried = row(1, { patientNumber: patient.number, destinationName: hospital.name });
    expect(await send(oa, [carried])).toEqual(report({ created: 1 }));
    expect(await list(oa, 'destination { id }')).toEqual([{ destination: { id: hospital.id } }]);
  });

  test('a row by number and a later one with its key are one transport that follows the hub', async () => {
    const { oa, crew, patient } = await transported();
    const [echo] = await exported(oa, MINUTE);
    expect(await send(oa, [{ ...echo, accidentType: 'ILLNESS' }])).toEqual(report({ created: 1 }));
    const keyed = { ...echo, stationCode: '1', dispatchNumber: '9', accidentType: undefined };
    expect(await send(oa, [keyed])).toEqual(report({ updated: 1 }));
    await crew.change('patientUpdate', patient, { estimatedAge: 85 });
    const { incident } = await oa.patient(patient, 'incident { id }');
    await crew.mutate('incidentUpdate', { incidentId: incident.id, calledAt: ago(30) });
    expect(await send(oa, [keyed])).toMatchObject({ unchanged: 1 });
    expect(await exported(oa)).toMatchObject([
      { dispatchNumber: '9', accidentType: 'ILLNESS', age: 85, calledAt: ago(30) },
    ]);
    expect(await send(oa, await exported(oa))).toEqual(report({ unchanged: 1 }));
  });

  test('two records of one transport merge when a row gives both the key and the number', async () => {
    const { oa, crew } = await department(hub);
    const { number: patientNumber } = await crew.register();
    await send(oa, [row(1, { age: 40 }), { patientNumber, calledAt: ago(20), sex: 'MALE' }]);
    expect(await send(oa, [row(1, { patientNumber })])).toEqual(report({ updated: 1 }));
    expect(await list(oa, 'patientNumber age sex')).toEqual([
      { patientNumber, age: 40, sex: 'MALE' },
    ]);
  });

  test('the OA wins times and details, and the hospital its findings and the destination', async () => {
    const { oa, patient, hospital } = await transported();
    const own = { age: 82, enquiries: 3, sceneArrivedAt: ago(5) };
    const lost = { diagnosis: 'めまい', severity: 'MILD', destinationName: '架空の診療所' };
    const { warnings } = await send(oa, [
      row(1, { patientNumber: patient.number, ...own, ...lost }),
    ]);
    expect(warnings).toContain('1 TIMES_UNUSUAL sceneArrivedAt');
    const rows = await exported(oa);
    const won = { diagnosis: '脳梗塞', severity: 'SEVERE', destinationName: hospital.name };
    expect(rows).toMatchObject([{ ...own, ...won, sex: 'FEMALE' }]);
    expect(await send(oa, rows)).toMatchObject({ unchanged: 1 });
    await outcome(hospital, patient, { diagnosis: null });
    expect(await list(oa, 'diagnosis')).toEqual([{ diagnosis: 'めまい' }]);
  });
});

describe('listing', () => {
  test("pages run through both sides in order, and days are Japan's", async () => {
    const { oa, crew } = await department(hub);
    const patient = await crew.register();
    const times = ['03T23:59:59', '04T00:00:00', '04T23:59:59', '05T00:00:00', '05T10:05:00'];
    const rows = times.map((time, index) => row(index, { calledAt: `2027-01-${time}+09:00` }));
    await send(oa, rows);
    const day = await list(oa, 'dispatchNumber', 'from: "2027-01-04", to: "2027-01-04"');
    expect(numbersOf(day)).toEqual(['1', '2']);
    const query = `query ($after: String) { transports(first: 2, after: $after) {
      nodes { dispatchNumber patientNumber } pageInfo { hasNextPage endCursor } } }`;
    const pages = [];
    for (let pageInfo = { hasNextPage: true }; pageInfo.hasNextPage;) {
      const { transports } = await oa.query(query, { after: pageInfo.endCursor });
      pages.push(numbersOf(transports.nodes));
      ({ pageInfo } = transports);
    }
    expect(pages).toEqual([
      ['0', '1'],
      ['2', '3'],
      [patient.number, '4'],
    ]);

    const encoded = (text) => Buffer.from(text).toString('base64url');
    for (const [filter, code] of [
      ['after: "x"', 'CURSOR_INVALID'],
      ['from: "2027-02-30"', 'INVALID_DATE'],
      ['from: "2027-01-02", to: "2027-01-01"', 'PERIOD_REVERSED'],
      ['changedSince: "2027-01-01"', 'MARK_INVALID'],
      [`changedSince: "${encoded('9:5:')}"`, 'MARK_INVALID'],
      [`changedSince: "${encoded('5:99999999999:')}"`, 'CURSOR_EXPIRED'],
    ])
      expect(codeOf(await oa.send(`{ transports(${filter}) { nodes { id } } }`))).toBe(code);
  });

  test("a mark catches a late commit and the hospital's outcome, and repeats nothing", async () => {
    const { oa, crew, hospital } = await department(hub);
    const [joined, slow] = [await crew.register(), await crew.register()];
    await hospital.confirm(joined);
    const late = await connect(hub.databaseUrl);
    await late.query('BEGIN');
    await late.query("UPDATE patients.patients SET sex = 'MALE' WHERE id = $1", [slow.id]);
    await send(oa, [row(1, { patientNumber: joined.number }), row(2)]);
    const mark = await markOf(oa);
    await send(oa, [row(2)]);
    await crew.change('patientUpdate', joined, { complaint: '胸痛' });
    expect(await changedSince(oa, mark)).toEqual([]);
    await late.query('COMMIT').finally(() => late.end());
    await outcome(hospital, joined, { severity: 'MILD' });
    expect(await changedSince(oa, mark)).toEqual(['1', slow.number]);
    expect(await changedSince(oa, await markOf(oa))).toEqual([]);
  });

  test('those that only the OA knows can be left out', async () => {
    const { oa, crew } = await department(hub, { hospitals: 0 });
    const mark = await markOf(oa);
    const [joined, alone] = [await crew.register(), await crew.register()];
    await send(oa, [row(1, { patientNumber: joined.number }), row(2, { calledAt: ago(600) })]);
    for (const filter of ['throughHub: true', `throughHub: true, changedSince: "${mark}"`]) {
      const listed = await list(oa, 'dispatchNumber patientNumber', filter);
      expect(numbersOf(listed)).toEqual(['1', alone.number]);
    }
  });

  test('changes too many to sort are paged in the same order', async () => {
    const { oa, crew, departmentId } = await department(hub, { hospitals: 0 });
    const [joined, alone] = [await crew.register(), await crew.register()];
    await send(oa, [row(1, { patientNumber: joined.number }), row(2)]);
    const mark = await markOf(oa);
    for (const patient of [joined, alone])
      await crew.change('patientUpdate', patient, { sex: 'MALE' });
    await hub.sql(
      `INSERT INTO patients.oa_records
         (id, department_id, month, dispatch_number, casualty_number, called_at, received_at, updated_at, erased_at)
       SELECT gen_random_uuid(), $1, '2027-01', 'many', 1, $2, $2, $2, $2 FROM generate_series(1, 5001)`,
      [departmentId, hub.at(MINUTE)],
    );
    expect((await changedSince(oa, mark)).slice(0, 3)).toEqual(['1', alone.number, 'many']);
    await hub.sql('DELETE FROM patients.oa_records WHERE department_id = $1', [departmentId]);
  });
});

test('free text is erased, in history too, and no import brings it back', async () => {
  const { oa, crew, hospital } = await department(hub);
  const patient = await crew.register();
  await hospital.confirm(patient);
  for (const diagnosis of ['秘密の初診', '秘密の再診'])
    await outcome(hospital, patient, { diagnosis });
  const text = { diagnosis: '秘密の病名', destinationName: '秘密の医院', age: 50 };
  const rows = [
    row(1, { ...text, patientNumber: patient.number, calledAt: ago(22) }),
    row(2, { ...text, calledAt: ago(21) }),
    row(3, { ...text, destinationName: hospital.name }),
  ];
  hub.time += 10 * DAY;
  await send(
    oa,
    rows.map((each) => ({ ...each, diagnosis: '秘密の誤記' })),
  );
  await send(oa, rows);
  const mark = await markOf(oa);
  await hub.pass(80 * DAY);
  const diagnoses = (await list(oa, 'diagnosis')).map(({ diagnosis }) => diagnosis);
  expect(diagnoses).toEqual([null, '秘密の病名', '秘密の病名']);
  await hub.pass(10 * DAY);
  expect(await send(oa, rows)).toEqual(report({ unchanged: 3 }));
  expect(await changedSince(oa, mark)).toEqual([]);
  expect(await send(oa, [{ ...rows[1], age: 51 }])).toEqual(report({ updated: 1 }));
  const [, , last] = await list(oa, 'id');
  await oa.mutate('transportDelete', { transportId: last.id });
  expect(await send(oa, [rows[2]])).toEqual(report({ created: 1 }));
  expect(await dump(hub.databaseUrl)).not.toContain('秘密');
  expect(await list(oa, 'age destination { id }')).toEqual([
    { age: 50, destination: { id: hospital.id } },
    { age: 51, destination: null },
    { age: 50, destination: { id: hospital.id } },
  ]);
});

import { DAY, HOUR, MINUTE } from '../../platform/clock.ts';
import { codeOf } from '../support/client.ts';
import { dump } from '../support/database.ts';
import { IDENTITY, useHub } from '../support/hub.ts';

const hub = useHub();
let region;
beforeAll(async () => (region = await hub.region()));

describe('registering', () => {
  test('the first patient is PA-000001, and the crew, vehicle and areas come from the QR code', async () => {
    const { crew, area, departmentId } = region;
    expect(
      await crew.register(
        {},
        'number status version registeredAt vehicle crew { name } fireDepartment { id } areas { code } age sex',
      ),
    ).toEqual({
      number: 'PA-000001',
      status: 'COORDINATING',
      version: 1,
      registeredAt: '2027-01-05T10:00:00+09:00',
      vehicle: '浜松800あ1234',
      crew: { name: crew.name },
      fireDepartment: { id: departmentId },
      areas: [{ code: area }],
      age: null,
      sex: null,
    });
  });

  test('everything that the crew enters reaches the hospital as written', async () => {
    const entered = {
      sex: 'FEMALE',
      complaint: '胸痛 <b>"強い"</b>; DROP TABLE patients -- :id $1 𠮷\n冷汗',
      circumstances: '庭仕事中',
      cardiacArrest: false,
      triage: 'RED',
      severity: 'SEVERE',
      medicalHistory: '狭心症',
      medication: 'ﾆﾄﾛ',
      allergies: '造影剤',
      familyDoctor: '架空内科',
      dailyLiving: 'INDEPENDENT',
      residence: 'HOME',
      companion: '夫',
      address: '浜松市中央区',
      position: { latitude: 34.71, longitude: 137.72 },
    };
    const patient = await region.crew.register({
      ...entered,
      familyHospitalId: region.hospital.id,
    });
    const fields = Object.keys(entered)
      .join(' ')
      .replace('position', 'position { latitude longitude }');
    expect(await region.hospital.patient(patient, `${fields} familyHospital { name }`)).toEqual({
      ...entered,
      familyHospital: { name: region.hospital.name },
    });
  });

  test.each([
    ['the birthday is today in Japan', { identity: { birthDate: '1950-01-05' } }, 77, false],
    ['the birthday is tomorrow', { identity: { birthDate: '1950-01-06' } }, 76, false],
    ['the baby was born today', { identity: { birthDate: '2027-01-05' } }, 0, false],
    ['only an estimate is known', { estimatedAge: 80 }, 80, true],
    [
      'a birth date beats an estimate',
      { estimatedAge: 80, identity: { birthDate: '2000-06-01' } },
      26,
      false,
    ],
  ])('the age is right when %s', async (_, input, age, ageIsEstimated) => {
    expect(await region.crew.register(input, 'age ageIsEstimated')).toEqual({
      age,
      ageIsEstimated,
    });
  });

  test('with no area and no hospital asked, the crew’s own areas are chosen', async () => {
    expect(await region.crew.register({ areaCodes: [] }, 'areas { code }')).toEqual({
      areas: [{ code: region.area }],
    });
  });

  test('a receiver’s 0,0 is an unknown position', async () => {
    const position = { latitude: 0, longitude: 0 };
    expect(await region.crew.register({ position }, 'position { latitude }')).toEqual({
      position: null,
    });
  });

  test('the crew can list the member hospitals that see its patient', async () => {
    await hub.create('hospital', { name: 'Invented non-member', areaCode: region.area });
    const { areas } = await region.crew.register({}, 'areas { memberHospitals { name } }');
    expect(areas).toEqual([{ memberHospitals: [{ name: region.hospital.name }] }]);
  });

  test('a number past a million grows a digit', async () => {
    await hub.sql('ALTER TABLE patients.patients ALTER serial RESTART WITH 1000000');
    expect((await region.crew.register()).number).toBe('PA-1000000');
  });
});

describe('bad input', () => {
  const unknownId = '0b0e7a1c-5d54-4c58-9a3e-1f6f3c1d2e4a';

  test.each([
    [{ identity: { birthDate: '1950-02-30' } }, 'INVALID_DATE identity.birthDate'],
    [{ identity: { birthDate: '1950/03/26' } }, 'INVALID_DATE identity.birthDate'],
    [{ identity: { birthDate: 19500326 } }, 'INVALID_DATE identity.birthDate'],
    [{ identity: { birthDate: '0000-01-01' } }, 'INVALID_DATE identity.birthDate'],
    [{ identity: { birthDate: '2027-01-06' } }, 'IMPOSSIBLE_BIRTH_DATE identity.birthDate'],
    [{ identity: { birthDate: '1890-01-01' } }, 'IMPOSSIBLE_BIRTH_DATE identity.birthDate'],
    [{ estimatedAge: -1 }, 'OUT_OF_RANGE estimatedAge'],
    [{ vitals: { pulse: 999 } }, 'OUT_OF_RANGE vitals.pulse'],
    [{ vitals: { spo2: 101 } }, 'OUT_OF_RANGE vitals.spo2'],
    [{ vitals: { temperature: 372 } }, 'OUT_OF_RANGE vitals.temperature'],
    [{ vitals: { jcs: 4 } }, 'INVALID_JCS vitals.jcs'],
    [{ vitals: { gcs: { eye: 5, verbal: 5, motor: 6 } } }, 'OUT_OF_RANGE vitals.gcs.eye'],
    [{ vitals: { systolic: 80, diastolic: 120 } }, 'DIASTOLIC_ABOVE_SYSTOLIC vitals.diastolic'],
    [
      { vitals: { pulse: 60, measuredAt: '2027-01-05T10:00:00' } },
      'INVALID_DATE_TIME vitals.measuredAt',
    ],
    [
      { vitals: { pulse: 60, measuredAt: '2027-01-05T11:00:00+09:00' } },
      'IMPOSSIBLE_TIME vitals.measuredAt',
    ],
    [{ position: { latitude: 137.7, longitude: 137.7 } }, 'OUT_OF_RANGE position.latitude'],
    [{ areaCodes: ['西部'] }, 'INVALID_VALUE areaCodes.0'],
    [{ areaCodes: ['4799'] }, 'NOT_FOUND areaCodes'],
    [{ incidentId: '42' }, 'INVALID_ID incidentId'],
    [{ incidentId: unknownId }, 'NOT_FOUND incidentId'],
    [{ askedHospitalIds: [unknownId] }, 'NOT_FOUND askedHospitalIds'],
    [{ familyHospitalId: unknownId }, 'NOT_FOUND familyHospitalId'],
    [{ complaint: 'あ'.repeat(2001) }, 'TOO_LONG complaint'],
    [{ complaint: '胸\0痛' }, 'INVALID_TEXT complaint'],
    [{ identity: { name: '架空\ud842' } }, 'INVALID_TEXT identity.name'],
    [{ idempotencyKey: 'k'.repeat(201) }, 'TOO_LONG idempotencyKey'],
  ])('%j names its field and writes nothing', async (input, refusal) => {
    const before = await dump(hub.databaseUrl);
    expect(await region.crew.refusals('patientRegister', input)).toEqual([refusal]);
    expect(await dump(hub.databaseUrl)).toBe(before);
  });

  test('every wrong field is named at once', async () => {
    expect(
      await region.crew.refusals('patientRegister', { estimatedAge: 200, vitals: { pulse: -1 } }),
    ).toEqual(['OUT_OF_RANGE estimatedAge', 'OUT_OF_RANGE vitals.pulse']);
  });

  test.each([
    [undefined, '0 から 350 までの値を指定してください。'],
    ['en-GB,ja;q=0.8', 'Give a value from 0 to 350.'],
    ['en;q=0.5, ja', '0 から 350 までの値を指定してください。'],
  ])('with Accept-Language %s the message is %s', async (language, message) => {
    const mutation =
      'mutation { patientRegister(input: { vitals: { pulse: 351 } }) { userErrors { message } } }';
    const { data } = await region.crew.send(mutation, {}, { 'accept-language': language ?? '*' });
    expect(data.patientRegister.userErrors).toEqual([{ message }]);
  });

  test('a malformed id reads as absent, and a NUL in an argument is a clear error', async () => {
    expect(await region.crew.patient({ id: "1' OR '1'='1" })).toBeNull();
    const search = 'query ($text: String) { hospitals(search: $text) { nodes { id } } }';
    expect(codeOf(await region.crew.send(search, { text: '\0' }))).toBe('INVALID_TEXT');
  });
});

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

describe('vitals', () => {
  test('real extremes are accepted', async () => {
    const vitals = {
      jcs: 300,
      respiratoryRate: 0,
      pulse: 0,
      systolic: 0,
      diastolic: 0,
      temperature: 24,
      spo2: 0,
    };
    const selection = `latestVitals { ${Object.keys(vitals).join(' ')} gcs { total } }`;
    const { latestVitals } = await region.crew.register(
      { vitals: { ...vitals, gcs: { eye: 1, verbal: 1, motor: 1 } } },
      selection,
    );
    expect(latestVitals).toEqual({ ...vitals, gcs: { total: 3 } });
  });

  test('they are a series by the time of measuring, whenever they were entered', async () => {
    const patient = await region.crew.register({ vitals: { pulse: 100 } });
    const earlier = { vitals: { pulse: 120, measuredAt: hub.at(-5 * MINUTE) } };
    expect(
      await region.crew.change(
        'vitalsRecord',
        patient,
        earlier,
        'vitals { pulse measuredAt } latestVitals { pulse }',
      ),
    ).toEqual({
      vitals: [
        { pulse: 120, measuredAt: '2027-01-05T09:55:00+09:00' },
        { pulse: 100, measuredAt: '2027-01-05T10:00:00+09:00' },
      ],
      latestVitals: { pulse: 100 },
    });
  });

  test('a mistyped set is replaced at its own time, or taken back', async () => {
    const { crew } = region;
    const patient = await crew.register(
      { vitals: { pulse: 18, measuredAt: hub.at(-HOUR) } },
      'id vitals { id }',
    );
    const correction = { vitalsId: patient.vitals[0].id, vitals: { pulse: 78 } };
    const corrected = await crew.change(
      'vitalsCorrect',
      patient,
      correction,
      'vitals { id pulse measuredAt } retractedVitals { pulse }',
    );
    expect(corrected).toMatchObject({
      vitals: [{ pulse: 78, measuredAt: '2027-01-05T09:00:00+09:00' }],
      retractedVitals: [{ pulse: 18 }],
    });
    const vitalsId = corrected.vitals[0].id;
    expect(
      await crew.change('vitalsRetract', patient, { vitalsId }, 'latestVitals { id }'),
    ).toEqual({ latestVitals: null });
    expect(await crew.refusals('vitalsRetract', { patientId: patient.id, vitalsId })).toEqual([
      'NOT_FOUND vitalsId',
    ]);
  });

  test('a blank section of the form adds no set, and a blank set on its own is refused', async () => {
    const { id, vitals } = await region.crew.register(
      { vitals: { pulse: null } },
      'id vitals { id }',
    );
    expect(vitals).toEqual([]);
    expect(await region.crew.refusals('vitalsRecord', { patientId: id, vitals: {} })).toEqual([
      'NO_MEASUREMENT vitals',
    ]);
  });
});

describe('idempotency', () => {
  test('the same key and input register once, even at the same moment or from a spare phone', async () => {
    const { crew, hospital } = await hub.region();
    const spare = await hub.device(crew);
    const input = { idempotencyKey: 'once', complaint: '胸痛', sex: 'MALE' };
    const copies = await Promise.all(
      [crew, crew, spare, spare].map((phone) => phone.register(input)),
    );
    const before = await dump(hub.databaseUrl);
    copies.push(await crew.register({ sex: 'MALE', complaint: '胸痛', idempotencyKey: 'once' }));
    expect(copies).toEqual(Array(5).fill(copies[0]));
    expect(await hospital.numbers()).toEqual([copies[0].number]);
    expect(await dump(hub.databaseUrl)).toBe(before);
  });

  test('a key with other input is refused, and another crew’s key is its own', async () => {
    const [{ crew }, { crew: other }] = [await hub.region(), await hub.region()];
    const first = await crew.register({ idempotencyKey: 'k', complaint: '胸痛' });
    expect(
      await crew.refusals('patientRegister', { idempotencyKey: 'k', complaint: '腹痛' }),
    ).toEqual(['IDEMPOTENCY_KEY_REUSED idempotencyKey']);
    expect((await other.register({ idempotencyKey: 'k', complaint: '胸痛' })).id).not.toBe(
      first.id,
    );
  });

  test('a refused draft can be corrected and sent with its key', async () => {
    await region.crew.refusals('patientRegister', {
      idempotencyKey: 'draft',
      vitals: { pulse: 780 },
    });
    expect(
      await region.crew.refusals('patientRegister', {
        idempotencyKey: 'draft',
        vitals: { pulse: 78 },
      }),
    ).toEqual([]);
  });

  test('a repeat gives the first outcome, seen with today’s rights', async () => {
    const {
      crew,
      hospitals: [first, second],
    } = await hub.region({ hospitals: 2 });
    const patient = await crew.register({ identity: IDENTITY });
    const input = { patientId: patient.id, idempotencyKey: 'confirm' };
    await first.mutate('patientConfirm', input);
    expect(await second.refusals('patientConfirm', input)).toEqual(['NOT_FOUND patientId']);
    await first.change('patientConfirmationWithdraw', patient);

    expect(
      await first.attempt('patientConfirm', input, 'patient { status identity { name } }'),
    ).toEqual({
      patient: { status: 'COORDINATING', identity: null },
      userErrors: [],
    });
    expect(await second.refusals('patientConfirm', input)).toEqual(['NOT_FOUND patientId']);
  });

  test('a key is forgotten after seven days', async () => {
    const first = await region.crew.register({ idempotencyKey: 'old' });
    await hub.pass(7 * DAY + MINUTE);
    expect((await region.crew.register({ idempotencyKey: 'old' })).id).not.toBe(first.id);
  });
});

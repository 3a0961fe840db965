import { codeOf } from '../support/client.ts';
import { dump } from '../support/database.ts';
import { useHub } from '../support/hub.ts';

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

import { useHub } from '../support/hub.ts';
import { UNKNOWN_ID } from '../support/operations.ts';

const hub = useHub();

const list = async (field, selection) =>
  Object.values(await hub.admin.query(`{ ${field} { nodes { ${selection} } } }`))[0].nodes;

test('a hospital is a member while it has an account', async () => {
  const hospitalId = await hub.create('hospital', { name: '架空病院' });
  const isMember = async () =>
    (await hub.admin.query(`{ hospital(id: "${hospitalId}") { isMember } }`)).hospital.isMember;
  expect(await isMember()).toBe(false);
  const { accountId: userId } = await hub.user('HOSPITAL', hospitalId);
  expect(await isMember()).toBe(true);
  await hub.admin.mutate('userDelete', { userId });
  expect(await isMember()).toBe(false);
});

test('a hospital is corrected field by field, and found by any kana', async () => {
  const areaCode = await hub.area();
  const details = {
    name: 'ＪＡ架空　みどり病院',
    nameKana: 'ジェイエーカクウミドリビョウイン',
    institutionCode: '2210000001',
  };
  const hospitalId = await hub.create('hospital', {
    ...details,
    address: '静岡県浜松市',
    phone: '０５３－０００－００００',
    email: 'ER@Example.invalid',
  });
  await hub.admin.mutate('hospitalUpdate', {
    hospitalId,
    areaCode,
    address: null,
    position: { latitude: 34.7, longitude: 137.7 },
  });
  const selection = 'name prefectureCode address phone email area { code } position { latitude }';
  for (const search of ['ja架空みどり', 'かくうみどり', 'ｶｸｳﾐﾄﾞﾘ']) {
    expect((await list(`hospitals(search: "${search}")`, selection)).map(Object.values)).toEqual([
      [
        details.name,
        '22',
        null,
        '053-000-0000',
        'er@example.invalid',
        { code: areaCode },
        { latitude: 34.7 },
      ],
    ]);
  }
  expect(await list('hospitals(search: "%")', 'id')).toEqual([]);
  expect(await hub.admin.refusals('hospitalCreate', details)).toEqual([
    'CODE_TAKEN institutionCode',
  ]);
  expect(await hub.admin.refusals('hospitalUpdate', { hospitalId, name: null })).toEqual([
    'REQUIRED name',
  ]);
  expect(await hub.admin.refusals('hospitalUpdate', { hospitalId, areaCode: '4799' })).toEqual([
    'NOT_FOUND areaCode',
  ]);
});

test('an area is renamed, and archived only when it has no hospital', async () => {
  const { area: code, hospital } = await hub.region({ prefecture: '31' });
  await hub.admin.mutate('medicalAreaUpdate', { code, name: '西部' });
  expect(await list('medicalAreas(prefectureCode: "31")', 'code name')).toEqual([
    { code, name: '西部' },
  ]);
  expect(await hub.admin.refusals('medicalAreaCreate', { code, name: '東部' })).toEqual([
    'AREA_EXISTS code',
  ]);
  expect(await hub.admin.refusals('medicalAreaArchive', { code })).toEqual(['AREA_IN_USE code']);
  await hub.admin.mutate('hospitalUpdate', { hospitalId: hospital.id, areaCode: null });
  await hub.admin.mutate('medicalAreaArchive', { code });
  expect(await list('medicalAreas(prefectureCode: "31")', 'code')).toEqual([]);
  expect(await hub.admin.refusals('medicalAreaCreate', { code, name: '西部' })).toEqual([]);
});

test('a crew’s new areas apply to its next patient', async () => {
  const [{ crew, departmentId }, { area, hospital }] = [await hub.region(), await hub.region()];
  await hub.admin.mutate('organisationUpdate', {
    organisationId: departmentId,
    name: '架空消防本部',
  });
  await hub.admin.mutate('crewUpdate', {
    crewId: crew.id,
    name: '中央救急隊',
    station: '中央署',
    areaCodes: [area],
  });
  const { number } = await crew.register();
  expect(await hospital.numbers()).toEqual([number]);
  expect(
    await list(`crews(departmentId: "${departmentId}")`, 'name station fireDepartment { name }'),
  ).toEqual([{ name: '中央救急隊', station: '中央署', fireDepartment: { name: '架空消防本部' } }]);
  const another = { departmentId, name: '中央救急隊', areaCodes: [area] };
  expect(await hub.admin.refusals('crewCreate', another)).toEqual(['NAME_TAKEN name']);
  expect(await hub.admin.refusals('crewCreate', { ...another, areaCodes: [] })).toEqual([
    'REQUIRED areaCodes',
  ]);
  expect(await hub.admin.refusals('crewCreate', { ...another, departmentId: hospital.id })).toEqual(
    ['NOT_FOUND departmentId'],
  );
});

test('a role must fit its organisation', async () => {
  const { departmentId, hospital, dispatcher } = await hub.region();
  const user = (role, organisationId) =>
    hub.admin.refusals('userCreate', {
      name: 'x',
      email: 'x@example.invalid',
      role,
      organisationId,
    });
  expect(await user('HOSPITAL', departmentId)).toEqual(['ROLE_DOES_NOT_FIT organisationId']);
  expect(await user('DISPATCHER', hospital.id)).toEqual(['ROLE_DOES_NOT_FIT organisationId']);
  expect(await user('ADMIN', departmentId)).toEqual(['ROLE_DOES_NOT_FIT organisationId']);
  expect(await user('PREFECTURE', null)).toEqual(['ROLE_DOES_NOT_FIT organisationId']);
  expect(await user('HOSPITAL', UNKNOWN_ID)).toEqual(['NOT_FOUND organisationId']);
  for (const role of ['CREW', 'SERVICE', 'EMR'])
    expect(await user(role, hospital.id)).toEqual(['ROLE_NOT_AVAILABLE role']);
  expect(
    await hub.admin.refusals('userUpdate', { userId: dispatcher.accountId, role: 'ADMIN' }),
  ).toHaveLength(1);
  expect(
    await hub.admin.refusals('clientCreate', { name: 'x', role: 'ADMIN', scopes: ['all'] }),
  ).toEqual(['UNKNOWN_SCOPE scopes.0']);
});

test('an e-mail address is one user’s until that user is deleted', async () => {
  const { departmentId: organisationId } = await hub.region();
  const user = {
    name: '架空 一子',
    email: 'Ichiko@example.invalid',
    role: 'FIRE_DEPARTMENT',
    organisationId,
  };
  const userId = await hub.create('user', user);
  expect(
    await hub.admin.refusals('userCreate', { ...user, email: 'ichiko@EXAMPLE.invalid' }),
  ).toEqual(['EMAIL_TAKEN email']);
  await hub.admin.mutate('userDelete', { userId });
  await hub.create('user', { ...user, name: '架空 二子' });
  expect((await list(`users(organisationId: "${organisationId}")`, 'name')).slice(1)).toEqual([
    { name: '架空 二子' },
  ]);
});

test('phone numbers are registered for a crew or a hospital, in one form', async () => {
  const { crew, hospital } = await hub.region();
  const phoneNumberId = await hub.create('phoneNumber', {
    number: '０９０－００００－０００１',
    crewId: crew.id,
  });
  await hub.create('phoneNumber', {
    number: '+81 (0)80 0000 0002',
    hospitalId: hospital.id,
    label: 'ホットライン',
  });
  const add = (input) => hub.admin.refusals('phoneNumberCreate', input);
  expect(await add({ number: '09000000001', crewId: crew.id })).toEqual([
    'PHONE_NUMBER_TAKEN number',
  ]);
  expect(await add({ number: '119', crewId: crew.id })).toEqual(['INVALID_VALUE number']);
  expect(await add({ number: '09000000003' })).toEqual(['ONE_OWNER_NEEDED crewId']);

  await hub.admin.mutate('phoneNumberUpdate', { phoneNumberId, label: '隊長' });
  expect(
    (await list('phoneNumbers', 'number label crew { id } hospital { name }')).map(Object.values),
  ).toEqual([
    ['+819000000001', '隊長', { id: crew.id }, null],
    ['+818000000002', 'ホットライン', null, { name: hospital.name }],
  ]);
  await hub.admin.mutate('phoneNumberDelete', { phoneNumberId });
  expect(await list(`phoneNumbers(ownerIds: ["${crew.id}"])`, 'id')).toEqual([]);
});

import { SECOND } from '../../platform/clock.ts';
import { useHub } from '../support/hub.ts';

const hub = useHub({ work: true });

let prefectures = 0;
/** A prefecture of its own, since a patient may fall back to a whole one. */
async function region() {
  const prefecture = String(++prefectures).padStart(2, '0');
  return { prefecture, ...(await hub.region({ prefecture })) };
}
const openCases = async (of) =>
  (await hub.admin.query(`{ openCases(of: "${of}") { patients incidents } }`)).openCases;
const move = ({ id }, areaCode) => hub.admin.mutate('hospitalUpdate', { hospitalId: id, areaCode });
const archive = (code) => hub.admin.mutate('medicalAreaArchive', { code });

test('a crew or its department is abolished only once its patients are finished', async () => {
  const { crew, hospital, departmentId } = await region();
  const patient = await crew.register();
  expect(await hub.admin.refusals('crewArchive', { crewId: crew.id })).toEqual([
    'CASES_STILL_OPEN crewId',
  ]);
  expect(await hub.admin.refusals('organisationArchive', { organisationId: departmentId })).toEqual(
    ['CASES_STILL_OPEN organisationId'],
  );
  expect(await hospital.numbers()).toEqual([patient.number]);

  await crew.change('patientCancel', patient);
  const { incident } = await crew.mutate('incidentOpen', { drill: true }, 'incident { id }');
  await crew.register({ incidentId: incident.id });
  await hub.admin.mutate('crewArchive', { crewId: crew.id });
  expect(await hospital.numbers()).toEqual([]);
});

test('a dispatched crew is abolished only once it is taken off its incident', async () => {
  const { crew, dispatcher } = await region();
  const { incident } = await dispatcher.mutate(
    'incidentOpen',
    { crewIds: [crew.id] },
    'incident { id }',
  );
  expect(await openCases(crew.id)).toEqual({ patients: 0, incidents: 1 });
  expect(await hub.admin.refusals('crewArchive', { crewId: crew.id })).toEqual([
    'CASES_STILL_OPEN crewId',
  ]);
  await dispatcher.mutate('incidentUpdate', { incidentId: incident.id, crewIds: [] });
  await hub.admin.mutate('crewArchive', { crewId: crew.id });
});

test('a crew finishes a patient whose destination was archived on the way', async () => {
  const { crew, hospital } = await region();
  const patient = await crew.register();
  await hospital.confirm(patient);
  expect(await openCases(hospital.id)).toEqual({ patients: 1, incidents: 0 });
  await hub.admin.mutate('hospitalArchive', { hospitalId: hospital.id });
  await crew.change('patientTimesRecord', patient, { handedOverAt: hub.at() });
  expect(await openCases(crew.id)).toEqual({ patients: 0, incidents: 0 });
});

test('the patients of an archived area follow its hospitals: those sought, new ones, and those queued on a phone', async () => {
  const { prefecture, area, crew, hospital } = await region();
  const bystander = await hub.hospital(await hub.area(prefecture));
  const sought = await crew.register();
  const merged = await hub.area(prefecture);
  await move(hospital, merged);
  await archive(area);

  const selection = 'number areas { code }';
  const later = [
    await crew.register({}, selection),
    await crew.register({ areaCodes: [area] }, selection),
  ];
  expect(later.map(({ areas }) => areas)).toEqual([[{ code: merged }], [{ code: merged }]]);
  await hub.pass(15 * SECOND);
  expect((await hospital.numbers()).sort()).toEqual(
    [sought, ...later].map(({ number }) => number).sort(),
  );
  expect(await bystander.numbers()).toEqual([]);
  expect(await crew.refusals('patientRegister', { areaCodes: ['4799'] })).toEqual([
    'NOT_FOUND areaCodes',
  ]);
});

test('with no successor a patient is shown in the prefecture’s areas, or if it has any, the department’s', async () => {
  const { prefecture, area, crew, hospital, departmentId } = await region();
  const [near, far] = [await hub.area(prefecture), await hub.area(prefecture)];
  for (const code of [near, far]) await hub.hospital(code);
  await hub.admin.mutate('hospitalArchive', { hospitalId: hospital.id });
  await archive(area);
  const areas = async () =>
    (await crew.register({}, 'areas { code }')).areas.map(({ code }) => code);
  expect(await areas()).toEqual([near, far]);
  await hub.crew(departmentId, near);
  expect(await areas()).toEqual([near]);
});

test('a patient whose only asked hospital is archived is shown in the crew’s own area', async () => {
  const { prefecture, crew, hospital } = await region();
  const asked = await hub.hospital(await hub.area(prefecture));
  const patient = await crew.register({ areaCodes: [], askedHospitalIds: [asked.id] });
  await hub.pass(15 * SECOND);
  expect(await hospital.numbers()).toEqual([]);
  await hub.admin.mutate('hospitalArchive', { hospitalId: asked.id });
  await hub.pass(15 * SECOND);
  expect(await hospital.numbers()).toEqual([patient.number]);
});

test('a hospital is notified of a patient who reaches it from an archived area', async () => {
  const { prefecture, area, crew, hospital } = await region();
  const neighbour = await hub.hospital(await hub.area(prefecture));
  const { number } = await crew.register();
  await hub.settled();
  await hub.admin.mutate('hospitalArchive', { hospitalId: hospital.id });
  await archive(area);
  await hub.pass(15 * SECOND);
  const { notices } = await neighbour.query('{ notices { nodes { patientNumber } } }');
  expect(notices.nodes).toEqual([{ patientNumber: number }]);
});

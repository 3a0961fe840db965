import { heliRegion, landingPoint } from '../../heli/support.ts';

export const BASE = '山陰みらい大学医学部附属病院（架空）';
export const SENDER = '日野かわかぜ病院（架空）';
export const DEPARTMENT = '伯耆西部広域消防局（架空）';
export const PARK = '米子やまびこ運動公園 多目的広場（架空）';
export const SCENE = { latitude: 35.45, longitude: 133.37 };

/** A service with names as long as real ones. Everything but its plan is invented. */
export async function namedService(hub) {
  const region = await heliRegion(hub);
  const [base, sender] = region.hospitals;
  for (const [name, input] of [
    ['hospitalUpdate', { hospitalId: base.id, name: BASE, phone: '0859-00-0001' }],
    ['hospitalUpdate', { hospitalId: sender.id, name: SENDER, phone: '0859-00-0002' }],
    ['organisationUpdate', { organisationId: region.departmentId, name: DEPARTMENT }],
    ['organisationUpdate', { organisationId: region.operatorId, name: '山陰ヘリ運航（架空）' }],
    ['crewUpdate', { crewId: region.crew.id, name: '米子第1救急隊（架空）' }],
    [
      'aircraftUpdate',
      { aircraftId: region.aircraftId, name: '山陰ドクターヘリ（架空）', phone: '0859-00-0099' },
    ],
  ])
    await hub.admin.mutate(name, input);
  const kept = {
    municipalityCode: '31202',
    managerName: '公園管理事務所（架空）',
    managerPhone: '0859-00-0003',
  };
  const parkId = await landingPoint(hub, {
    ...kept,
    name: PARK,
    address: '鳥取県米子市架空町1-2',
    size: '80m×60m',
    needsWatering: true,
    note: '北側に送電線あり',
    position: { latitude: 35.452, longitude: 133.372 },
  });
  await landingPoint(hub, {
    ...kept,
    name: 'かもめ緑地（架空）',
    position: { latitude: 35.48, longitude: 133.33 },
  });
  return { ...region, base, sender, parkId };
}

export const card = (page, name) =>
  page.getByRole('region', { name, exact: typeof name === 'string' });
export const choose = (within, name) => within.getByRole('radio', { name }).check();

import { act, heliRegion, progress, read } from '../../heli/support.ts';
import { useHub } from '../../support/hub.ts';
import { button, inspect, link, loses, sees, TABLET, useBrowser } from '../support/browser.ts';

const hub = useHub({ work: true });
const browser = useBrowser(hub);

test('a hospital asks for a transfer, and is told of a helicopter that is bound for it', async () => {
  const { hospital, hospitals, departmentId, desk, doctor, request } = await heliRegion(hub);
  const receiver = { hospitalId: hospitals[1].id, name: '架空こだま病院' };
  await hub.admin.mutate('hospitalUpdate', receiver);
  const page = await browser.open(hospital, '/missions', TABLET);
  await link(page, '転院搬送を依頼する').tap();
  await sees(page, '搬送先の病院');
  await page.getByLabel('搬送先の病院を名前で探す').fill('こだま');
  await button(page, /架空こだま病院/).tap();
  await page.getByLabel('搬送元を管轄する消防本部').selectOption(departmentId);
  await page.getByLabel('病院の救急車が迎えに来る').check();
  await inspect(page, 'hospital-transfer');
  await button(page, '事前調整を始める').tap();
  await sees(page, '事前調整の了承が');
  const transfer = { id: page.url().split('/').pop() };
  expect(
    await read(desk, transfer, 'status sendingHospital { id } destination { hospital { id } }'),
  ).toEqual({
    status: 'ARRANGING',
    sendingHospital: { id: hospital.id },
    destination: { hospital: { id: receiver.hospitalId } },
  });

  const mission = await request();
  await act(desk, 'missionAccept', mission);
  await progress(desk, mission, 'TAKE_OFF LAND');
  await progress(doctor, mission, 'CONTACT');
  await act(doctor, 'missionHospitalChoose', mission, { hospitalId: hospital.id });
  await link(page, 'ヘリの状況を見る').tap();
  await page.getByRole('heading', { level: 1, name: mission.number }).waitFor();
  await inspect(page, 'hospital-mission');

  const alerts = page.getByRole('region', { name: 'お知らせ' });
  await sees(alerts, '搬送先は自院です');
  await act(desk, 'missionCancel', mission, { reason: 'ROAD_IS_QUICKER' });
  await sees(page, '予定していた搬送先');
  await loses(alerts, '搬送先は自院です');
  await inspect(page, 'hospital-mission-cancelled');
});

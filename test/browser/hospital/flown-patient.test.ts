import { act, heliRegion, progress } from '../../heli/support.ts';
import { useHub } from '../../support/hub.ts';
import { sees, TABLET, useBrowser } from '../support/browser.ts';

const hub = useHub({ work: true });
const browser = useBrowser(hub);

test('the board and the sheets do not take a flown patient for an ambulance transport', async () => {
  const { crew, desk, doctor, hospital, request } = await heliRegion(hub);
  const patient = await crew.register();
  const mission = await request({ patientId: patient.id });
  await act(desk, 'missionAccept', mission);
  await progress(desk, mission, 'TAKE_OFF LAND');
  await progress(doctor, mission, 'CONTACT');
  await act(doctor, 'missionHospitalChoose', mission, { hospitalId: hospital.id });
  const page = await browser.open(hospital, `/patients/${patient.id}`, TABLET);
  await sees(page, 'すぐ運航管理室か搭乗医師に電話してください');
  for (const sheet of ['slip', 'review-sheet']) {
    const response = await crew.fetch(`/patients/${patient.id}/${sheet}`);
    expect(await response.text()).toContain('搬送手段：ドクターヘリ');
  }
});

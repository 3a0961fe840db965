import { useHub } from '../../support/hub.ts';
import { inspect, loses, sees, useBrowser } from '../support/browser.ts';
import { dispatchRoom } from '../support/dispatcher.ts';

const hub = useHub({ work: true });
const browser = useBrowser(hub);

test('a dispatcher sees the refusals that a crew got by telephone', async () => {
  const { dispatcher, crew } = await dispatchRoom(hub);
  const patient = await crew.register();
  const { incident } = await crew.patient(patient, 'incident { id }');
  const page = await browser.open(dispatcher, `/incidents/${incident.id}`);
  await sees(page, '回答はまだありません');
  const call = { unlistedHospital: '架空山奥診療所', result: 'DECLINED', reason: 'NO_BEDS' };
  await crew.mutate('enquiryLog', { patientId: patient.id, startedAt: hub.at(), ...call });
  await sees(page, /電話：受入不可 架空山奥診療所 10:00 ベッド満床/);
  await loses(page, '回答はまだありません');
  await inspect(page, 'dispatcher-search');
});

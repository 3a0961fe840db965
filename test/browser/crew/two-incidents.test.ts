import { useHub } from '../../support/hub.ts';
import { inspect, sees, useBrowser, PHONE } from '../support/browser.ts';
import { dispatchRoom } from '../support/dispatcher.ts';

const hub = useHub({ work: true });
const browser = useBrowser(hub);

test("guidance on a crew's other incident does not read as the shown patient's", async () => {
  const { dispatcher, crew } = await dispatchRoom(hub);
  const patient = await crew.register({ complaint: '腹痛' });
  const call = { address: '架空市二町3-4', crewIds: [crew.id] };
  const { incident } = await dispatcher.mutate('incidentOpen', call, 'incident { id }');
  await dispatcher.mutate('guidanceStart', { incidentId: incident.id });
  const page = await browser.open(crew, `/patients/${patient.id}`, PHONE);
  await sees(page, /口頭指導中：.*架空市二町3-4/);
  await inspect(page, 'crew-guidance-elsewhere');
});

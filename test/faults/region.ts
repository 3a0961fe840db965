import { Client, postForm } from '../support/client.ts';
import { ALL_SCOPES, TestHub } from '../support/hub.ts';
import { startEmr, startWebhook } from './partners.ts';
import { Subscriber } from './subscriber.ts';

const CREWS = 4;
const HOSPITALS = 2;

/** One medical area, set up through the front door, with its partners and subscribers. */
export async function openRegion(cluster) {
  const frontFor = (index) => ({
    get url() {
      return cluster.frontFor(index);
    },
  });
  const hub = Object.assign(new TestHub(), { url: cluster.frontFor(0) });
  hub.admin = new Client(hub, cluster.adminToken);

  async function system(role, id, index = 0) {
    const input = { name: `Invented ${role}`, role, organisationId: id, scopes: ALL_SCOPES };
    const { client, secret } = await hub.admin.mutate(
      'clientCreate',
      input,
      'client { id } secret',
    );
    const form = { grant_type: 'client_credentials', client_id: client.id, client_secret: secret };
    const { access_token } = await postForm(hub, '/oauth/token', form);
    return new Client(frontFor(index), access_token, { id });
  }
  async function withWebhook(caller) {
    caller.webhook = await startWebhook();
    await caller.mutate('webhookCreate', { url: caller.webhook.url });
    return caller;
  }

  const areaCode = await hub.area();
  const departmentId = await hub.organisation('FIRE_DEPARTMENT');
  const department = await withWebhook(await system('FIRE_DEPARTMENT', departmentId));
  const [crews, hospitals] = [[], []];
  for (let index = 0; index < CREWS; index++)
    crews.push(Object.assign(await hub.crew(departmentId, areaCode), { hub: frontFor(index) }));
  for (let index = 0; index < HOSPITALS; index++) {
    const id = await hub.create('hospital', { name: `Invented hospital ${index}`, areaCode });
    const hospital = await withWebhook(await system('HOSPITAL', id, index));
    hospital.emr = await startEmr();
    const endpoint = { url: hospital.emr.url, bearerToken: 'invented' };
    await (await system('EMR', id)).mutate('fhirEndpointSet', endpoint);
    hospitals.push(hospital);
  }

  const subscribers = [];
  for (const caller of [...hospitals, ...crews])
    subscribers.push(new Subscriber(caller, 'patientEvents', await caller.cursor()));
  for (const crew of crews.slice(0, 2)) {
    const { answerEventCursor } = await crew.query('{ answerEventCursor }');
    subscribers.push(new Subscriber(crew, 'answerEvents', answerEventCursor));
  }

  const partners = [department.webhook, ...hospitals.flatMap(({ webhook, emr }) => [webhook, emr])];
  const close = () => Promise.all([...subscribers, ...partners].map((each) => each.stop()));
  return { department, crews, hospitals, subscribers, partners, close };
}

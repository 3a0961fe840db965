import { randomUUID } from 'node:crypto';
import { startReceiver } from '../support/receiver.ts';

/** A receiver that can be made to do what it is asked, and yet keep its answer back. */
async function startPartner(answer) {
  let opened;
  const partner = await startReceiver(async (request) => {
    const response = await answer(request);
    if (opened && request.method === 'POST') {
      partner.held++;
      await opened.promise;
    }
    return response;
  });
  return Object.assign(partner, {
    held: 0,
    hold() {
      const gate = {};
      gate.promise = new Promise((resolve) => (gate.open = resolve));
      opened = gate;
    },
    release() {
      opened?.open();
      opened = undefined;
      partner.held = 0;
    },
  });
}

export async function startWebhook() {
  const received = new Map();
  const partner = await startPartner(({ headers, body }) => {
    received.set(headers['webhook-id'], JSON.parse(body).data);
    return { json: {} };
  });
  // As partners are told to, it drops repeats by their id.
  return Object.assign(partner, { notices: () => [...received.values()] });
}

/**
 * An EMR that searches by tag and creates conditionally, which is all that a first push needs.
 * Medplum's router, which test/fhir uses, would take more processor time than the hub.
 */
export async function startEmr() {
  const stored = new Map();
  const ofType = (type) => [...stored.values()].filter(({ resourceType }) => resourceType === type);
  function create({ resource, request: { url, ifNoneExist } }) {
    const key = `${url}?${ifNoneExist ?? randomUUID()}`;
    const isNew = !stored.has(key);
    if (isNew) stored.set(key, { ...resource, id: randomUUID() });
    return {
      response: { status: isNew ? '201' : '200', location: `${url}/${stored.get(key).id}` },
    };
  }
  function search({ pathname, searchParams }) {
    const isAskedFor = ({ system, code }) => `${system}|${code}` === searchParams.get('_tag');
    const found = ofType(pathname.slice(1)).filter(({ meta }) => meta.tag.some(isAskedFor));
    return found.map((resource) => ({ resource }));
  }
  const partner = await startPartner(({ method, url, body }) => {
    const entry =
      method === 'POST' ? JSON.parse(body).entry.map(create) : search(new URL(url, partner.url));
    return { json: { resourceType: 'Bundle', entry } };
  });
  const numberOf = ({ identifier }) => /PA-\d+/.exec(JSON.stringify(identifier))[0];
  return Object.assign(partner, { patientNumbers: () => ofType('Encounter').map(numberOf) });
}

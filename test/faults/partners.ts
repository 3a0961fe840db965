import { getStatus } from '@medplum/core';
import { FhirRouter, MemoryRepository } from '@medplum/fhir-router';
import { resourcesIn } from '../support/fhir.ts';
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

/** An EMR that is Medplum's FHIR router. */
export async function startEmr() {
  const [router, repository] = [new FhirRouter(), new MemoryRepository()];
  const partner = await startPartner(async ({ method, url, headers, body }) => {
    const request = { method, url, headers, pathname: '', params: {}, query: {} };
    const [outcome, resource] = await router.handleRequest(
      { ...request, body: body ? JSON.parse(body) : {} },
      repository,
    );
    return { status: getStatus(outcome), json: resource ?? outcome };
  });
  async function patientNumbers() {
    const found = await repository.search({ resourceType: 'Encounter', count: 1000 });
    return resourcesIn(found).map(({ identifier }) => /PA-\d+/.exec(JSON.stringify(identifier))[0]);
  }
  return Object.assign(partner, { patientNumbers });
}

import { createClient } from 'graphql-ws';
import WebSocket from 'ws';

const capitalised = (name) => name[0].toUpperCase() + name.slice(1);

/** A caller of a running hub, over real HTTP and WebSocket. */
export class Client {
  /** `hub` is anything with a `url`; `facts` are the caller's ids, for tests to refer to. */
  constructor(hub, token, facts = {}) {
    Object.assign(this, facts, { hub, token });
  }

  fetch(path, { headers, ...options } = {}) {
    const authorization = this.token ? { authorization: `Bearer ${this.token}` } : {};
    return fetch(new URL(path, this.hub.url), {
      ...options,
      headers: { 'accept-language': 'en', ...authorization, ...headers },
    });
  }

  /** The whole response, with its HTTP status. */
  async send(query, variables?, headers?) {
    const response = await this.fetch('/graphql', {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body: JSON.stringify({ query, variables }),
    });
    return { status: response.status, ...(await response.json()) };
  }

  async query(query, variables?) {
    const { data, errors } = await this.send(query, variables);
    if (errors) throw new Error(JSON.stringify(errors));
    return data;
  }

  /** A mutation's payload, refused or not. */
  async attempt(name, input, selection = '') {
    const mutation = `mutation ($input: ${capitalised(name)}Input!) {
      ${name}(input: $input) { ${selection} userErrors { code field message } }
    }`;
    return (await this.query(mutation, { input }))[name];
  }

  async mutate(name, input, selection?) {
    const payload = await this.attempt(name, input, selection);
    if (payload.userErrors.length > 0) throw new Error(JSON.stringify(payload.userErrors));
    return payload;
  }

  /** A mutation's user errors, each as "CODE field.path". */
  async refusals(name, input) {
    const { userErrors } = await this.attempt(name, input);
    return userErrors.map(({ code, field }) => `${code} ${field?.join('.') ?? ''}`.trim());
  }

  async register(input = {}, selection = 'id number') {
    return (await this.mutate('patientRegister', input, `patient { ${selection} }`)).patient;
  }

  /** Runs a mutation on a patient, and returns them as the caller then sees them. */
  async change(name, { id }, input = {}, selection = 'id status version') {
    return (await this.mutate(name, { patientId: id, ...input }, `patient { ${selection} }`))
      .patient;
  }

  confirm(patient, selection?) {
    return this.change('patientConfirm', patient, {}, selection);
  }

  answer({ id }, decision, reason?) {
    return this.mutate(
      'acceptanceAnswer',
      { patientId: id, decision, reason },
      'answer { decision reason version }',
    );
  }

  async patient({ id }, selection = 'id') {
    return (await this.query(`query ($id: ID!) { patient(id: $id) { ${selection} } }`, { id }))
      .patient;
  }

  async numbers(filter = 'status: COORDINATING') {
    const { patients } = await this.query(
      `{ patients(${filter}, first: 100) { nodes { number } } }`,
    );
    return patients.nodes.map(({ number }) => number);
  }

  async cursor() {
    return (await this.query('{ patients(first: 0) { eventCursor } }')).patients.eventCursor;
  }

  /** The patient events addressed to the caller after a cursor, each as "KIND number". */
  async eventsAfter(after) {
    const poll =
      'query ($after: String) { patientEvents(after: $after, first: 100) { nodes { kind patientNumber } } }';
    const { patientEvents } = await this.query(poll, { after });
    return patientEvents.nodes.map(({ kind, patientNumber }) => `${kind} ${patientNumber}`);
  }

  async upload({ id }, body, query = '', headers = {}) {
    const response = await this.fetch(`/patients/${id}/attachments${query}`, {
      method: 'POST',
      body,
      headers,
    });
    return { status: response.status, ...(await response.json()) };
  }

  async import(kind, body, query = '', headers = {}) {
    const response = await this.fetch(`/imports/${kind}${query}`, {
      method: 'POST',
      body,
      headers,
    });
    return { status: response.status, ...(await response.json()) };
  }

  /** A graphql-ws connection that does not retry. `closed` resolves with its close code. */
  socket() {
    let onClosed;
    const closed = new Promise((resolve) => (onClosed = resolve));
    const client = createClient({
      url: `${this.hub.url.replace('http', 'ws')}/graphql`,
      webSocketImpl: WebSocket,
      connectionParams: { authorization: `Bearer ${this.token}`, 'accept-language': 'en' },
      retryAttempts: 0,
      lazy: false,
      onNonLazyError: () => undefined,
      on: { closed: ({ code }) => onClosed(code) },
    });
    return {
      closed,
      close: () => client.dispose(),
      run: (query, variables?) => stream(client, query, variables),
    };
  }

  subscribe(query, variables?) {
    const socket = this.socket();
    return { ...socket, ...socket.run(query, variables) };
  }
}

/** `next` gives the next result, or `{ errors }` when the operation ends with them. */
function stream(client, query, variables) {
  const received = [];
  let wake = () => undefined;
  const push = (result) => {
    received.push(result);
    wake();
  };
  const stop = client.subscribe(
    { query, variables },
    { next: push, error: (errors) => push({ errors }), complete: () => undefined },
  );
  async function next() {
    while (received.length === 0) await new Promise((resolve) => (wake = resolve));
    return received.shift();
  }
  async function take(count) {
    const events = [];
    while (events.length < count) {
      const { data, errors } = await next();
      if (errors) throw new Error(JSON.stringify(errors));
      events.push(Object.values(data)[0]);
    }
    return events;
  }
  return { next, take, stop, received };
}

export const codeOf = ({ errors }) => errors?.[0]?.extensions?.code;

export async function postForm(hub, path, form, headers = {}) {
  const response = await fetch(new URL(path, hub.url), {
    method: 'POST',
    body: new URLSearchParams(form),
    headers,
  });
  return { status: response.status, ...(await response.json()) };
}

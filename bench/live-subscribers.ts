import { once } from 'node:events';
import WebSocket from 'ws';

const EVENTS = `subscription PatientEvents($after: String) { patientEvents(after: $after) {
  cursor kind patientNumber
  patient { id status identity { name } destination { name } crew { name } }
} }`;
const OPENED_AT_ONCE = 100;

export interface Receipt {
  at: number;
  kind: string;
  patientNumber: string;
  /** Whether it told who the patient is. */
  named: boolean;
}

interface Message {
  payload?: {
    errors?: unknown;
    data?: { patientEvents: Receipt & { patient: { identity: object | null } | null } };
  };
}

/** One caller's socket. It speaks graphql-ws itself, as a client would cost CPU that the hub needs. */
export class Subscriber {
  readonly receipts: Receipt[] = [];
  private readonly socket: WebSocket;

  constructor(url: string) {
    this.socket = new WebSocket(`${url.replace('http', 'ws')}/graphql`, 'graphql-transport-ws');
    // What a broken socket misses is counted as lost.
    this.socket.on('error', () => undefined);
  }

  async follow(token: string, after: string): Promise<void> {
    const signal = AbortSignal.timeout(60_000);
    await once(this.socket, 'open', { signal });
    this.send({ type: 'connection_init', payload: { authorization: `Bearer ${token}` } });
    await once(this.socket, 'message', { signal });
    this.send({ type: 'subscribe', id: '1', payload: { query: EVENTS, variables: { after } } });
    this.socket.on('message', (text: Buffer) => this.receive(text));
  }

  close(): void {
    this.socket.terminate();
  }

  private send(message: object): void {
    this.socket.send(JSON.stringify(message));
  }

  private receive(text: Buffer): void {
    const at = performance.now();
    const { data, errors } = (JSON.parse(text.toString()) as Message).payload ?? {};
    if (!data || errors) return console.error(`A subscriber was sent ${text.toString()}`);
    const { kind, patientNumber, patient } = data.patientEvents;
    this.receipts.push({ at, kind, patientNumber, named: Boolean(patient?.identity) });
  }
}

/** By the id of each one's hospital, crew or fire department. */
export async function subscribeAll(
  url: string,
  callers: readonly { id: string; token: string }[],
  after: string,
): Promise<Map<string, Subscriber>> {
  const subscribers = new Map<string, Subscriber>();
  for (let from = 0; from < callers.length; from += OPENED_AT_ONCE) {
    const opening = callers.slice(from, from + OPENED_AT_ONCE).map(({ id, token }) => {
      const subscriber = new Subscriber(url);
      subscribers.set(id, subscriber);
      return subscriber.follow(token, after);
    });
    await Promise.all(opening);
  }
  return subscribers;
}

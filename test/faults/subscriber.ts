import { setTimeout as pause } from 'node:timers/promises';
import { createClient } from 'graphql-ws';
import WebSocket from 'ws';

const RECONNECT_AFTER = 200;
const SELECTIONS = {
  patientEvents: 'patient { crew { name } }',
  answerEvents: 'answer { decision }',
};

/** Follows a feed as docs/api.md says to, resuming after its last cursor. It drops no repeat. */
export class Subscriber {
  events = [];
  connections = 0;

  constructor(caller, field, cursor) {
    Object.assign(this, { caller, field, cursor });
    this.following = this.follow();
  }

  async follow() {
    const { caller, field } = this;
    const query = `subscription ($after: String) {
      ${field}(after: $after) { cursor kind patientNumber ${SELECTIONS[field]} }
    }`;
    while (!this.isStopped) {
      this.client = createClient({
        url: `${caller.hub.url.replace('http', 'ws')}/graphql`,
        webSocketImpl: WebSocket,
        connectionParams: { authorization: `Bearer ${caller.token}` },
        retryAttempts: 0,
        on: { connected: (socket) => this.connected(socket) },
      });
      try {
        const variables = { after: this.cursor };
        for await (const { data } of this.client.iterate({ query, variables })) {
          this.events.push(`${data[field].kind} ${data[field].patientNumber}`);
          this.cursor = data[field].cursor;
        }
      } catch (reason) {
        // A real client would give up on these, and so would lose events.
        if (reason.code === 4403 || reason[0]?.extensions?.code?.startsWith('CURSOR_'))
          this.events.push(`REFUSED ${reason.code ?? reason[0].extensions.code}`);
      }
      await pause(RECONNECT_AFTER);
    }
  }

  connected(socket) {
    this.socket = socket;
    this.connections++;
  }

  async stop() {
    this.isStopped = true;
    this.socket?.terminate();
    await this.client.dispose();
  }
}

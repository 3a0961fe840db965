import assert from 'node:assert/strict';
import { createHmac, randomUUID } from 'node:crypto';
import { SECOND } from '../../../platform/clock.ts';
import { Client } from '../../support/client.ts';

export const PASSWORD = '架空の合言葉 night shift';

let visitors = 0;

/** What a browser is to the hub: an origin, an address, cookies and a seat. */
export class Visitor extends Client {
  cookies = new Map();

  constructor(hub, origin = hub.url.replace('127.0.0.1', 'localhost')) {
    super(hub, undefined, { origin, address: `2001:db8:${++visitors}::1` });
  }

  get cookie() {
    return [...this.cookies].map((pair) => pair.join('=')).join('; ');
  }

  /** The same session as a bearer, for a socket. */
  get bearer() {
    return new Client(this.hub, this.cookies.get(`kyukyu_${this.seat}`));
  }

  /** A header that is given as null is left out. */
  async fetch(path, { headers, ...options } = {}) {
    const { origin, cookie, address, seat } = this;
    const all = {
      origin,
      cookie,
      'x-forwarded-for': address,
      'x-kyukyu-seat': seat,
      'user-agent': 'Invented browser',
      ...headers,
    };
    const base = origin.startsWith('http://localhost')
      ? this.hub.url.replace('127.0.0.1', 'localhost')
      : this.hub.url;
    const response = await super.fetch(new URL(path, base), {
      ...options,
      headers: Object.fromEntries(Object.entries(all).filter(([, value]) => value != null)),
    });
    for (const line of response.headers.getSetCookie()) {
      const [, name, value] = /^([^=]+)=([^;]*)/.exec(line);
      if (value) this.cookies.set(name, value);
      else this.cookies.delete(name);
    }
    return response;
  }

  async post(path, body = {}) {
    const response = await this.fetch(`/session/${path}`, {
      method: 'POST',
      body: JSON.stringify(body),
    });
    const answer = await response.json();
    this.seat = answer.seat ?? this.seat;
    return { status: response.status, ...answer };
  }

  /** The signed-in user's id, or undefined. */
  async who() {
    return (await this.send('{ viewer { id } }')).data?.viewer.id;
  }

  signIn(user, differently = {}) {
    const { email, password } = user;
    return this.post('password', {
      email,
      password,
      code: nextCode(this.hub, user.key),
      ...differently,
    });
  }
}

/** What an authenticator app shows, worked out from RFC 6238 and not by the hub's library. */
export function codeAt(time, key) {
  const bits = [...key].map((letter) =>
    'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567'.indexOf(letter).toString(2).padStart(5, '0'),
  );
  const secret = Buffer.from(
    bits
      .join('')
      .match(/.{8}/g)
      .map((byte) => parseInt(byte, 2)),
  );
  const step = Buffer.alloc(8);
  step.writeUInt32BE(Math.floor(time / (30 * SECOND)), 4);
  const mac = createHmac('sha1', secret).update(step).digest();
  return String((mac.readUInt32BE(mac[19] & 15) & 0x7fffffff) % 1e6).padStart(6, '0');
}

/** Moves the hub's clock on to a code that has not been used. */
export const nextCode = (hub, key) => codeAt((hub.time += 30 * SECOND), key);

export const secretIn = (text) => /#\/sign-in\/link\/([\w-]+)/.exec(text)?.[1];

/** A user who has no way to sign in yet. Without an organisation, an administrator. */
export async function newUser(hub, organisationId, details = {}) {
  const role = organisationId ? 'HOSPITAL' : 'ADMIN';
  const user = {
    name: '架空 花子',
    email: `${randomUUID().slice(0, 8)}@example.invalid`,
    role,
    organisationId,
    ...details,
  };
  return { ...user, id: await hub.create('user', user) };
}

export async function setupLink(hub, { id }, more = {}) {
  return (await hub.admin.mutate('userSetupLinkIssue', { userId: id, ...more }, 'url')).url;
}

/** The user with a password and an app, and the browser that the link signed in. */
export async function withPassword(hub, user, link?) {
  const visitor = new Visitor(hub);
  const secret = secretIn(link ?? (await setupLink(hub, user)));
  const { key } = await visitor.post('link/password/start', { secret });
  const { status } = await visitor.post('link/password', {
    secret,
    password: PASSWORD,
    totpKey: key,
    code: codeAt(hub.time, key),
  });
  assert.equal(status, 200);
  return { ...user, password: PASSWORD, key, visitor };
}

/** A user's attempts, oldest first, each as "METHOD OUTCOME". */
export async function historyOf(hub, { id }) {
  const { signIns } = await hub.admin.query(
    'query ($id: ID) { signIns(userId: $id, first: 100) { nodes { method outcome } } }',
    { id },
  );
  return signIns.nodes.map(({ method, outcome }) => `${method} ${outcome}`).reverse();
}

// How one process of the hub tells another who is asking. The caller may have no token to pass on:
// the service actor, an EMR client in a push, or a browser with a cookie.
import { errors, jwtVerify, SignJWT, type JWTHeaderParameters } from 'jose';
import { LRUCache } from 'lru-cache';
import type { Actor } from '../../platform/access/actor.ts';
import { SECOND } from '../../platform/clock.ts';
import type { Keyring } from '../../platform/keyring.ts';

const TYPE = 'kyukyu-hub-caller+jwt';
const LIFETIME_SECONDS = 30;
// How far apart two machines' clocks may be.
const TOLERANCE_SECONDS = 30;
// A request makes several calls, and a caller several requests, under one signature.
const REUSED_FOR = 10 * SECOND;
const CALLERS = 5000;

/** Signs and verifies assertions for one subgraph. No other subgraph accepts them. */
export class Assertions {
  private readonly keys: Map<string, Buffer>;
  private readonly signed = new LRUCache<string, Promise<string>>({
    max: CALLERS,
    ttl: REUSED_FOR,
  });

  constructor(
    keyring: Keyring,
    private readonly audience: string,
  ) {
    this.keys = keyring.signingKeys;
  }

  sign(actor: Actor): Promise<string> {
    const claims = JSON.stringify(actor);
    const known = this.signed.get(claims);
    if (known) return known;
    const [kid, key] = [...this.keys][0] as [string, Buffer];
    const assertion = new SignJWT({ actor })
      .setProtectedHeader({ alg: 'HS256', typ: TYPE, kid })
      .setAudience(this.audience)
      .setExpirationTime(`${LIFETIME_SECONDS}s`)
      .sign(key);
    this.signed.set(claims, assertion);
    return assertion;
  }

  /** Undefined unless a holder of one of our keys made it for this subgraph, a moment ago. */
  async verify(assertion: string): Promise<Actor | undefined> {
    const keyFor = ({ kid = '' }: JWTHeaderParameters): Buffer => {
      const key = this.keys.get(kid);
      if (!key) throw new errors.JWKSNoMatchingKey();
      return key;
    };
    try {
      const { payload } = await jwtVerify<{ actor: Actor }>(assertion, keyFor, {
        algorithms: ['HS256'],
        typ: TYPE,
        audience: this.audience,
        requiredClaims: ['exp'],
        clockTolerance: TOLERANCE_SECONDS,
      });
      return payload.actor;
    } catch (error) {
      if (error instanceof errors.JOSEError) return undefined;
      throw error;
    }
  }
}

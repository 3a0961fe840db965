import { randomUUID, timingSafeEqual } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { IsNull, type FindOptionsWhere } from 'typeorm';
import { hasScope, type Actor, type Scope } from '../../../platform/access/actor.ts';
import { audit } from '../../../platform/access/audit.ts';
import { hashOf } from '../../../platform/access/secrets.ts';
import { actorsOf, endSession, openSession } from '../../../platform/access/sessions.ts';
import { isSmartScope } from '../../../platform/access/smart.ts';
import { activeStandings } from '../../../platform/access/standings.ts';
import { HOUR, MINUTE, plus } from '../../../platform/clock.ts';
import type { Database } from '../../../platform/database/database.ts';
import { insertRow } from '../../../platform/database/rows.ts';
import { present } from '../../../platform/graph/batch.ts';
import { isId } from '../../../platform/input.ts';
import { Failure } from '../../../platform/problems.ts';
import { actingAs, type Services } from '../../../platform/services.ts';
import { Accounts, type Account } from '../accounts/tables.ts';
import { Crews, Devices, QrCodes, type QrCode } from '../crews/tables.ts';
import { oauthMessages } from '../messages.ts';
import { spendAssertion } from './assertions.ts';

export interface Token {
  token: string;
  lifetime: number;
  actor: Actor;
}

export const MAX_DEVICE_NAME = 100;
const CLIENT_TOKEN_LIFETIME = HOUR;
const SMART_TOKEN_LIFETIME = 5 * MINUTE;
const FOR_READING: Scope[] = ['patients:read', 'identity:read'];
// Held until the session is written, so that a revocation either comes first or ends it.
const lock = { mode: 'pessimistic_read' } as const;

export async function issue(
  services: Services,
  db: Database,
  actor: Actor,
  lifetime: number,
  isProven = true,
): Promise<Token> {
  const now = services.clock.now();
  const token = await openSession(db, actor, plus(now, lifetime), isProven ? now : null);
  await audit({ ...actingAs(services, actor), db }, 'sessionOpen', [actor.id]);
  return { token, lifetime, actor };
}

/** The actor as their organisation stands today; null if it is archived. */
async function standing(
  db: Database,
  actor: Omit<Actor, 'prefectureCode' | 'areaCode'>,
): Promise<Actor | null> {
  if (!actor.organisationId) return { ...actor, prefectureCode: null, areaCode: null };
  const [found] = await activeStandings(db, { organisationIds: [actor.organisationId] });
  return found
    ? { ...actor, prefectureCode: found.prefectureCode, areaCode: found.areaCode }
    : null;
}

/** An account that may sign in, with the actor that it is. */
export async function usableAccount(
  db: Database,
  which: FindOptionsWhere<Account>,
): Promise<{ account: Account; actor: Actor } | null> {
  const account = await db.findOne(Accounts, {
    where: { ...which, disabled: false, deletedAt: IsNull() },
    lock,
  });
  if (!account) return null;
  const { kind, id, role, organisationId, scopes } = account;
  const actor = await standing(db, { kind, id, role, organisationId, scopes, crewId: null });
  return actor && { account, actor };
}

/** For work that runs as a client, with the rights that it has at this moment. */
export function actorOfClient({ db }: Services, id: string): Promise<Actor | null> {
  return db.transaction(
    async (tx) => (await usableAccount(tx, { id, kind: 'CLIENT' }))?.actor ?? null,
  );
}

async function deviceActor(db: Database, id: string, { crewId }: QrCode): Promise<Actor> {
  const { departmentId: organisationId } = await db.findOneByOrFail(Crews, { id: crewId });
  // Archiving a fire department revokes its codes, so one that is in use has a standing.
  return present(
    standing(db, { kind: 'DEVICE', id, role: 'CREW', organisationId, crewId, scopes: null }),
  );
}

export function invalidClient(): Failure {
  return new Failure(401, oauthMessages.invalid_client(), {
    'www-authenticate': 'Basic realm="kyukyu-hub"',
  });
}

export type ClientProof = { id: string; secret: string } | { id: string; assertion: string };

/** SMART scopes come with the hub's own scopes to read, which the FHIR server then narrows by type. */
function grantedScopes(client: Account, asked: string[]): readonly string[] | null {
  const reads = client.role === 'EMR' && hasScope(client, 'patients:read');
  if (!asked.every((scope) => (isSmartScope(scope) ? reads : hasScope(client, scope as Scope)))) {
    throw new Failure(
      400,
      oauthMessages.invalid_scope([...(client.scopes ?? []), ...(reads ? ['system/*.rs'] : [])]),
    );
  }
  if (!asked.some(isSmartScope)) return asked.length > 0 ? asked : client.scopes;
  return [...new Set([...asked, ...FOR_READING.filter((scope) => hasScope(client, scope))])];
}

/** OAuth 2 client credentials. Without scopes asked for, the token has all of the client's. */
export async function tokenForClient(
  services: Services,
  proof: ClientProof,
  asked: string[],
): Promise<Token> {
  const find = async (db: Database): ReturnType<typeof usableAccount> =>
    isId(proof.id) ? usableAccount(db, { id: proof.id, kind: 'CLIENT' }) : null;
  const { account: proven } = (await services.db.transaction(find)) ?? {};
  if (!proven?.secretHash) throw invalidClient();
  if ('assertion' in proof) await spendAssertion(services, proven, proof.assertion);
  else if (!timingSafeEqual(proven.secretHash, hashOf(proof.secret))) throw invalidClient();
  const scopes = grantedScopes(proven, asked);
  const lifetime =
    'assertion' in proof || asked.some(isSmartScope) ? SMART_TOKEN_LIFETIME : CLIENT_TOKEN_LIFETIME;

  return services.db.transaction(async (db) => {
    const current = await find(db);
    // Its credentials or rights may have been changed while its keys were being fetched.
    if (!current || !isDeepStrictEqual(current.account, proven)) throw invalidClient();
    return issue(services, db, { ...current.actor, scopes }, lifetime);
  });
}

/**
 * An exchange of a QR code makes a new device, which can be revoked on its own. One that is still
 * signed in by the same code stays the device that it is, and keeps sight of its closed patients.
 */
export function tokenForQrCode(
  services: Services,
  secret: string,
  name: string | null,
  holder?: Actor,
): Promise<Token> {
  return services.db.transaction(async (db) => {
    const where = { secretHash: hashOf(secret), revokedAt: IsNull() };
    const code = await db.findOne(QrCodes, { where, lock });
    if (!code) throw new Failure(400, oauthMessages.invalid_grant());
    const known =
      holder &&
      (await db.findOne(Devices, {
        where: { id: holder.id, qrCodeId: code.id, revokedAt: IsNull() },
        lock,
      }));
    const id = known?.id ?? randomUUID();
    if (!known) {
      await insertRow(db, Devices, {
        id,
        qrCodeId: code.id,
        name,
        openedAt: services.clock.now(),
        revokedAt: null,
      });
    }
    const actor = await deviceActor(db, id, code);
    return issue(services, db, actor, services.settings.crewSessionHours * HOUR);
  });
}

/** For commands on the hub's own machine, which need no credential. Null for one that is shut out. */
export function tokenByOperator(
  services: Services,
  holder: { email: string } | { accountId: string } | { deviceId: string },
  lifetime: number,
): Promise<Token | null> {
  return services.db.transaction(async (db) => {
    if ('deviceId' in holder) {
      const device = await db.findOne(Devices, {
        where: { id: holder.deviceId, revokedAt: IsNull() },
        lock,
      });
      if (!device) return null;
      const code = await db.findOneByOrFail(QrCodes, { id: device.qrCodeId });
      return issue(services, db, await deviceActor(db, device.id, code), lifetime);
    }
    const usable = await usableAccount(db, 'email' in holder ? holder : { id: holder.accountId });
    return usable && issue(services, db, usable.actor, lifetime);
  });
}

/** RFC 7009. Holding a token is right enough to end it, and an unknown one is no error. */
export async function revoke(services: Services, token: string): Promise<void> {
  const actor = (await actorsOf(services, [token])).get(token);
  if (!actor) return;
  await services.db.transaction(async (db) => {
    await endSession(db, token);
    await audit({ ...actingAs(services, actor), db }, 'sessionEnd', [actor.id]);
  });
}

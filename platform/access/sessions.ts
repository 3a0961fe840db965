import type { Database } from '../database/database.ts';
import { readTogether } from '../database/together.ts';
import { wake } from '../events/wakeups.ts';
import { messages } from '../messages.ts';
import { Failure } from '../problems.ts';
import type { Services } from '../services.ts';
import type { Actor } from './actor.ts';
import { hashOf, newSecret } from './secrets.ts';

/** Woken whenever a session may have ended or changed its rights. */
export const SESSIONS_TOPIC = 'sessions';

export interface Session {
  expiresAt: Date;
  /** When its holder proved who they are. Null if a provider only remembered them. */
  provenAt: Date | null;
}

/** Returns the bearer token, which is not stored. */
export async function openSession(
  db: Database,
  actor: Actor,
  expiresAt: Date,
  provenAt: Date | null = null,
): Promise<string> {
  const { kind, id, role, organisationId, crewId, scopes } = actor;
  const token = newSecret('kht');
  await db.query(
    `INSERT INTO platform.sessions
       (token_hash, actor_kind, actor_id, role, organisation_id, crew_id, scopes, expires_at, proven_at)
     VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9)`,
    [hashOf(token), kind, id, role, organisationId, crewId, scopes, expiresAt, provenAt],
  );
  return token;
}

export async function sessionOf(db: Database, { sessionId }: Actor): Promise<Session | undefined> {
  const [session] = await db.query<Session[]>(
    'SELECT expires_at AS "expiresAt", proven_at AS "provenAt" FROM platform.sessions WHERE id = $1',
    [sessionId ?? null],
  );
  return session;
}

export async function endSessions(
  db: Database,
  actorIds: readonly string[],
  sparedSessionId?: string,
): Promise<void> {
  await db.query(
    'DELETE FROM platform.sessions WHERE actor_id = ANY($1) AND id IS DISTINCT FROM $2',
    [actorIds, sparedSessionId ?? null],
  );
  await wake(db, SESSIONS_TOPIC, actorIds);
}

export async function endSession(db: Database, token: string): Promise<void> {
  const [ended] = await db.query<[{ id: string }[]]>(
    'DELETE FROM platform.sessions WHERE token_hash = $1 RETURNING actor_id AS id',
    [hashOf(token)],
  );
  await wake(
    db,
    SESSIONS_TOPIC,
    ended.map(({ id }) => id),
  );
}

export async function forgetExpiredSessions({ db, clock }: Services): Promise<void> {
  await db.query('DELETE FROM platform.sessions WHERE expires_at <= $1', [clock.now()]);
}

const readActors = readTogether<{ hashes: string[]; now: Date }, Actor & { place: number }>(
  { hashes: 'text[]', now: 'timestamptz' },
  `SELECT token.place::integer, actor_kind AS kind, actor_id AS id, role, scopes,
          sessions.id AS "sessionId", organisation_id AS "organisationId", crew_id AS "crewId",
          prefecture_code AS "prefectureCode", area_code AS "areaCode"
   FROM unnest(given.hashes) WITH ORDINALITY AS token (hash, place)
   JOIN platform.sessions ON token_hash = decode(token.hash, 'hex')
   LEFT JOIN platform.standings USING (organisation_id)
   WHERE expires_at > given.now AND active IS NOT FALSE`,
);

/** The actor behind each token that is valid at this moment. */
export async function actorsOf(
  { db, clock }: Services,
  tokens: readonly string[],
): Promise<Map<string, Actor>> {
  const hashes = tokens.map((token) => hashOf(token).toString('hex'));
  const rows = await readActors(db, { hashes, now: clock.now() });
  return new Map(rows.map(({ place, ...actor }) => [tokens[place - 1] as string, actor]));
}

export function bearerToken(authorization: unknown): string | undefined {
  if (typeof authorization !== 'string') return undefined;
  return /^Bearer +(\S+) *$/i.exec(authorization)?.[1];
}

export async function authenticate(services: Services, token: string | undefined): Promise<Actor> {
  const actor = token && (await actorsOf(services, [token])).get(token);
  if (actor) return actor;
  const challenge = token ? 'Bearer error="invalid_token"' : 'Bearer';
  throw new Failure(401, messages.UNAUTHENTICATED(), { 'www-authenticate': challenge });
}

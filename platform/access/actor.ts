import { messages } from '../messages.ts';
import { Failure, type Language } from '../problems.ts';

export const ROLES = [
  'CREW',
  'FIRE_DEPARTMENT',
  'DISPATCHER',
  'HOSPITAL',
  'EMR',
  'HELI_DESK',
  'FLIGHT_CREW',
  'FLIGHT_MEDIC',
  'PREFECTURE',
  'REVIEWER',
  'ADMIN',
  'SERVICE',
] as const;
export type Role = (typeof ROLES)[number];

export const SCOPES = [
  'patients:read',
  'patients:write',
  'identity:read',
  'hospitals:write',
  'directory:read',
  'directory:write',
  'audit:read',
] as const;
export type Scope = (typeof SCOPES)[number];

export type ActorKind = 'USER' | 'CLIENT' | 'DEVICE' | 'SYSTEM';

/** Who is asking. */
export interface Actor {
  kind: ActorKind;
  /** The user, client or device. */
  id: string;
  role: Role;
  organisationId: string | null;
  crewId: string | null;
  /** Where the organisation stands today. Only a hospital has a medical area. */
  prefectureCode: string | null;
  areaCode: string | null;
  /** Scopes narrow a client's role. Null means all that the role allows. */
  scopes: readonly string[] | null;
  /** The session that the request came by. Background work and commands have none. */
  sessionId?: string;
}

/** An actor making one request. */
export interface Caller {
  actor: Actor;
  language: Language;
  requestId: string;
  /** A call that another process may repeat. Its writes happen once, even without a key. */
  attempt?: { callId: string; isRepeat: boolean };
}

function systemActor(id: string, role: Role): Actor {
  return {
    kind: 'SYSTEM',
    id,
    role,
    organisationId: null,
    crewId: null,
    prefectureCode: null,
    areaCode: null,
    scopes: null,
  };
}

/** Background work. It sees clinical records, and never identity. */
export const serviceActor = systemActor('00000000-0000-4000-8000-000000000001', 'SERVICE');

/** Whoever runs a command on the hub's own machine. */
export const operatorActor = systemActor('00000000-0000-4000-8000-000000000002', 'ADMIN');

export interface AccessRule {
  roles: readonly Role[];
  scope?: Scope;
}

/** A scope to write includes the scope to read the same records. */
export function hasScope({ scopes }: Pick<Actor, 'scopes'>, scope: Scope): boolean {
  return (
    scopes?.some((held) => held === scope || held === scope.replace(':read', ':write')) ?? true
  );
}

export function isAllowed(actor: Actor, { roles, scope }: AccessRule): boolean {
  return roles.includes(actor.role) && (!scope || hasScope(actor, scope));
}

export function requireAccess(actor: Actor, rule: AccessRule): void {
  if (!isAllowed(actor, rule)) throw new Failure(403, messages.FORBIDDEN(rule.roles, rule.scope));
}

/** For code that the access rule has already limited to roles that belong to an organisation. */
export function organisationOf(actor: Actor): string {
  if (!actor.organisationId) throw new Error(`${actor.role} belongs to no organisation`);
  return actor.organisationId;
}

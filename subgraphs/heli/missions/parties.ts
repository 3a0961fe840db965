// Who takes part in a mission, and so who sees it: the only place.
import type { SelectQueryBuilder } from 'typeorm';
import { hasScope, type Actor, type Role } from '../../../platform/access/actor.ts';
import { HOUR } from '../../../platform/clock.ts';
import { loadMany, loadOne } from '../../../platform/graph/batch.ts';
import { visiblePatientIds } from '../../../platform/graph/lookups.ts';
import { isId } from '../../../platform/input.ts';
import type { Context } from '../../../platform/services.ts';
import type { MissionParty } from '../schema.generated.ts';
import { Missions, type Mission } from './tables.ts';

type Named = Pick<
  Mission,
  'operatorId' | 'departmentId' | 'sendingHospitalId' | 'rendezvous' | 'destination'
>;

const DEPARTMENT_ROLES: Role[] = ['FIRE_DEPARTMENT', 'DISPATCHER'];

export const PARTIES: Record<
  MissionParty,
  { roles: Role[]; of(mission: Named): string | null | undefined }
> = {
  DESK: { roles: ['HELI_DESK'], of: (mission) => mission.operatorId },
  PILOT: { roles: ['FLIGHT_CREW'], of: (mission) => mission.operatorId },
  MEDIC: { roles: ['FLIGHT_MEDIC'], of: (mission) => mission.operatorId },
  DEPARTMENT: { roles: DEPARTMENT_ROLES, of: (mission) => mission.departmentId },
  CREW: { roles: ['CREW'], of: (mission) => mission.departmentId },
  SITE_DEPARTMENT: { roles: DEPARTMENT_ROLES, of: (mission) => mission.rendezvous?.departmentId },
  SENDING_HOSPITAL: { roles: ['HOSPITAL'], of: (mission) => mission.sendingHospitalId },
  RECEIVING_HOSPITAL: { roles: ['HOSPITAL'], of: (mission) => mission.destination?.hospitalId },
  RECEIVING_DEPARTMENT: {
    roles: DEPARTMENT_ROLES,
    of: (mission) => mission.destination?.departmentId,
  },
};

export const ALL_PARTIES = Object.keys(PARTIES) as MissionParty[];

export function partyIdsOf(mission: Named): string[] {
  return [...new Set(ALL_PARTIES.flatMap((party) => PARTIES[party].of(mission) ?? []))];
}

/** One department may be several parties at once. */
export function partiesOf(actor: Actor, mission: Named): MissionParty[] {
  return ALL_PARTIES.filter(
    (party) =>
      PARTIES[party].roles.includes(actor.role) &&
      PARTIES[party].of(mission) === actor.organisationId,
  );
}

/** As long as an operator sees a patient. */
const SIGHT_LASTS = 48 * HOUR;

export function isRecent({ createdAt, erasedAt }: Mission, now: Date): boolean {
  return !erasedAt && +now - +createdAt < SIGHT_LASTS;
}

/** The operator needs the address and the call to decide and to fly. The requester has the incident itself. */
export function seesScene({ actor, clock }: Context, mission: Mission): boolean {
  const isOperator = actor.organisationId === mission.operatorId;
  return isOperator && mission.kind === 'SCENE' && isRecent(mission, clock.now());
}

/** The doctor is asked about patients who are not shared yet, and their keepers about their own. */
export async function candidateIdsFor(context: Context, mission: Mission): Promise<string[]> {
  const { candidateIds, acceptedAt } = mission;
  const parties = partiesOf(context.actor, mission);
  if (!isRecent(mission, context.clock.now())) return [];
  if (parties.includes('MEDIC')) return acceptedAt ? candidateIds : [];
  const isKeeper = parties.includes('DEPARTMENT') || parties.includes('CREW');
  return isKeeper ? visiblePatientIds(context, candidateIds) : [];
}

/** Every read of missions starts here. Narrow it with `andWhere`; `where` would undo it. */
export function visibleMissions({
  db,
  actor,
}: Pick<Context, 'db' | 'actor'>): SelectQueryBuilder<Mission> {
  const takesPart =
    hasScope(actor, 'patients:read') &&
    ALL_PARTIES.some((party) => PARTIES[party].roles.includes(actor.role));
  // A drill is between a department and the operator; the others that it names never hear of it.
  const named = actor.crewId
    ? 'mission.crew_ids @> ARRAY[:own]::uuid[]'
    : 'mission.party_ids @> ARRAY[:own]::uuid[] AND (NOT mission.drill OR :own IN (mission.operator_id, mission.department_id))';
  return db
    .createQueryBuilder(Missions, 'mission')
    .where(takesPart ? `(${named})` : 'FALSE', { own: actor.crewId ?? actor.organisationId });
}

export const loadMission = loadOne<Mission>(
  ({ id }) => id,
  isId,
  (context, ids) => visibleMissions(context).andWhere('mission.id = ANY(:ids)', { ids }).getMany(),
);

export const loadMissionsOfIncident = loadMany<Mission>(
  ({ incidentId }) => incidentId,
  (context, ids) =>
    visibleMissions(context)
      .andWhere('mission.incident_id = ANY(:ids)', { ids: ids.filter(isId) })
      .orderBy('mission.serial')
      .getMany(),
);

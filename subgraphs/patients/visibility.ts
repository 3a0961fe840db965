// Who sees which patient and incident, and who hears of a change: the only place.
import type { SelectQueryBuilder } from 'typeorm';
import { hasScope, isAllowed, type Actor, type Role } from '../../platform/access/actor.ts';
import { HOUR, plus } from '../../platform/clock.ts';
import { readTogether, type Together } from '../../platform/database/together.ts';
import { audience } from '../../platform/events/audience.ts';
import type { Context } from '../../platform/services.ts';
import { Incidents, type Incident } from './incidents/tables.ts';
import { Patients, type Patient } from './record/tables.ts';

/** How long hospitals see a patient, and a device a closed one that it has worked on. */
export const SIGHT_LASTS = 48 * HOUR;

type Reader = Pick<Context, 'db' | 'actor' | 'clock'>;

/** Conditions on `patient`. `identity` applies on top of `record`, and what is missing is denied. */
interface Sight {
  record?: string;
  identity?: string;
  /** Whose outcome the caller may enter, with sight of the worklist's few fields only. */
  worklist?: string;
  /** Whom a hospital may confirm or give up: not those that it sees only as a transfer's sender. */
  offered?: string;
}

const CREW_PATIENT = `patient.crew_id = :crewId
  AND (patient.closed_at IS NULL OR (patient.closed_at > :since
    AND (patient.device_id = :actorId OR :actorId = ANY(patient.spare_device_ids))))`;
const REAL = 'NOT patient.drill';
const OWN_DEPARTMENT = { record: 'patient.department_id = :organisationId', identity: 'TRUE' };
const ADDRESSED = `patient.status = 'COORDINATING'
  AND (patient.area_codes @> ARRAY[CAST(:areaCode AS text)]
    OR patient.asked_hospital_ids @> ARRAY[CAST(:organisationId AS uuid)])`;
const DESTINATION = `${REAL} AND patient.destination_id = :organisationId AND patient.erased_at IS NULL`;
const CONFIRMED_HERE = `${DESTINATION} AND patient.status = 'CONFIRMED'`;

function granted(levels: string): string {
  // Unlike IN, an array lets an index serve this beside the other conditions of an OR.
  return `patient.id = ANY(ARRAY(SELECT patient_id FROM patients.grants
    WHERE organisation_id = :organisationId AND expires_at > :now AND level IN (${levels})))`;
}
const ON_MISSION = granted("'CLINICAL', 'IDENTITY'");
const OFFERED = `${REAL} AND patient.registered_at > :since AND ((${ADDRESSED}) OR (${DESTINATION}))`;

const SIGHTS: Partial<Record<Role, Sight>> = {
  CREW: { record: CREW_PATIENT, identity: 'TRUE' },
  FIRE_DEPARTMENT: OWN_DEPARTMENT,
  DISPATCHER: OWN_DEPARTMENT,
  HOSPITAL: {
    record: `(${OFFERED}) OR (${REAL} AND ${ON_MISSION})`,
    offered: OFFERED,
    identity: CONFIRMED_HERE,
    worklist: DESTINATION,
  },
  EMR: { record: CONFIRMED_HERE, identity: 'TRUE', worklist: CONFIRMED_HERE },
  HELI_DESK: { record: ON_MISSION },
  FLIGHT_CREW: { record: ON_MISSION },
  FLIGHT_MEDIC: { record: ON_MISSION, identity: granted("'IDENTITY'") },
  SERVICE: { record: REAL },
};

const OWN_INCIDENT = 'incident.department_id = :organisationId';
const RECENT_INCIDENT = `${OWN_INCIDENT} AND (incident.closed_at IS NULL OR incident.closed_at > :since)`;

const INCIDENT_SIGHTS: Partial<Record<Role, string>> = {
  CREW: `${RECENT_INCIDENT}
    AND (:crewId = ANY(incident.active_crew_ids) OR incident.id IN
      (SELECT patient.incident_id FROM patients.patients patient WHERE ${CREW_PATIENT}))`,
  FIRE_DEPARTMENT: OWN_INCIDENT,
  DISPATCHER: OWN_INCIDENT,
  SERVICE: 'NOT incident.drill',
};

const PARAMETER_TYPES = {
  actorId: 'uuid',
  crewId: 'uuid',
  organisationId: 'uuid',
  prefectureCode: 'text',
  areaCode: 'text',
  now: 'timestamptz',
  since: 'timestamptz',
};

function parametersOf({ actor, clock }: Reader): Record<keyof typeof PARAMETER_TYPES, unknown> {
  const { id: actorId, crewId, organisationId, prefectureCode, areaCode } = actor;
  const now = clock.now();
  const since = plus(now, -SIGHT_LASTS);
  return { actorId, crewId, organisationId, prefectureCode, areaCode, now, since };
}

function allOf(actor: Actor, conditions: (string | undefined)[]): string {
  const all = hasScope(actor, 'patients:read') ? conditions : [undefined];
  return all.map((condition) => `(${condition ?? 'FALSE'})`).join(' AND ');
}

function restricted<Row extends object>(
  query: SelectQueryBuilder<Row>,
  reader: Reader,
  conditions: (string | undefined)[],
): SelectQueryBuilder<Row> {
  return query.where(allOf(reader.actor, conditions), parametersOf(reader));
}

function conditionsOf(actor: Actor, sight: keyof Sight): (string | undefined)[] {
  const own = SIGHTS[actor.role] ?? {};
  if (sight !== 'identity') return [own[sight]];
  return [own.record, hasScope(actor, 'identity:read') ? own.identity : undefined];
}

/** Every read of patients starts here. Narrow it with `andWhere`; `where` would undo it. */
export function visiblePatients(
  reader: Reader,
  sight: keyof Sight = 'record',
): SelectQueryBuilder<Patient> {
  const query = reader.db.createQueryBuilder(Patients, 'patient');
  return restricted(query, reader, conditionsOf(reader.actor, sight));
}

/** Or here, for a loader: these columns of `patient`, for those of the ids that the caller sees. */
export function visiblePatientsById<Row extends object>(
  sight: keyof Sight,
  columns: string,
): (reader: Reader, ids: readonly string[]) => Promise<Row[]> {
  const reads = new Map<string, Together<object, Row[]>>();
  return (reader, ids) => {
    const condition = allOf(reader.actor, conditionsOf(reader.actor, sight));
    const read =
      reads.get(condition) ??
      readTogether<object, Row>(
        { ...PARAMETER_TYPES, ids: 'uuid[]' },
        `SELECT ${columns} FROM patients.patients patient
         WHERE patient.id = ANY(given.ids) AND ${condition.replace(/:(\w+)/g, 'given."$1"')}`,
      );
    reads.set(condition, read);
    return read(reader.db, { ids, ...parametersOf(reader) });
  };
}

/** Whether it is worth asking for the identity: most hospitals that see a patient never get them. */
export function mightIdentify({ role, organisationId }: Actor, patient: Patient): boolean {
  return role !== 'HOSPITAL' || patient.destinationId === organisationId;
}

export function visibleIncidents(reader: Reader): SelectQueryBuilder<Incident> {
  const query = reader.db.createQueryBuilder(Incidents, 'incident');
  return restricted(query, reader, [INCIDENT_SIGHTS[reader.actor.role]]);
}

/** Those to which a crew may add a finished case: the dispatcher may have closed one while it had no signal. */
export function attendedIncidents(reader: Reader): SelectQueryBuilder<Incident> {
  const query = reader.db.createQueryBuilder(Incidents, 'incident');
  return restricted(query, reader, [`${RECENT_INCIDENT} AND :crewId = ANY(incident.crew_ids)`]);
}

/** Incidents of which the caller may know each patient's number, triage colour and destination. */
export function massCasualtyIncidents(reader: Reader): SelectQueryBuilder<Incident> {
  const { role } = reader.actor;
  const own =
    role === 'PREFECTURE' ? 'incident.prefecture_code = :prefectureCode' : INCIDENT_SIGHTS[role];
  return restricted(reader.db.createQueryBuilder(Incidents, 'incident'), reader, [
    'incident.mass_casualty',
    own,
  ]);
}

const KEEPERS: Role[] = ['CREW', 'FIRE_DEPARTMENT', 'DISPATCHER'];

/** The crew and its department, who read what they entered as they entered it. */
export const keepsRecords = ({ role }: Actor): boolean => KEEPERS.includes(role);

/** What a record said before it was corrected may be another person's, so only its keepers see it. */
export function seesEarlierValues(actor: Actor): boolean {
  return isAllowed(actor, {
    roles: KEEPERS,
    scope: 'identity:read',
  });
}

/** Those who see the patient in this state, apart from holders of a grant. */
export function audienceOf(patient: Patient): string[] {
  const { status, destinationId, expiredAt } = patient;
  const keys = [audience.crew(patient.crewId), audience.organisation(patient.departmentId)];
  if (patient.drill) return keys;
  if (destinationId && status === 'CONFIRMED') keys.push(audience.emr(destinationId));
  if (expiredAt) return keys;
  if (destinationId) keys.push(audience.organisation(destinationId));
  // One handed over to no recorded hospital can still be found by number, but is no news to any.
  if (status !== 'COORDINATING' || patient.closedAt) return keys;
  return [
    ...keys,
    ...patient.areaCodes.map(audience.area),
    ...patient.askedHospitalIds.map(audience.organisation),
  ];
}

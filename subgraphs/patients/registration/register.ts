import { randomUUID } from 'node:crypto';
import { organisationOf } from '../../../platform/access/actor.ts';
import { rowsBy } from '../../../platform/database/together.ts';
import { id, parseInput } from '../../../platform/input.ts';
import { coordinatesOf, positionOf } from '../../../platform/japan.ts';
import { allEnded } from '../../../platform/repeat.ts';
import type { WriteContext } from '../../../platform/writes/write.ts';
import { registrationAreas } from '../abolition/areas.ts';
import { destinationOf } from '../destination/steer.ts';
import { describedPatient } from '../dispatch/prefill.ts';
import { announce } from '../events/feed.ts';
import { recordRevision } from '../history/revisions.ts';
import { settleCrew } from '../incidents/assignment.ts';
import { addIncident, lockIncident } from '../incidents/incidents.ts';
import { NO_SCENE, sceneOf } from '../incidents/scene.ts';
import type { PatientPayload } from '../models.ts';
import { ownAmbulance } from '../ports.ts';
import { storeIdentity, UNIDENTIFIED } from '../record/identity.ts';
import { Patients, type Patient } from '../record/tables.ts';
import type { PatientRegisterInput } from '../schema.generated.ts';
import { attendedIncidents, visibleIncidents } from '../visibility.ts';
import { addVitals } from '../vitals/vitals.ts';
import { columnsOfCourse, course, isFinished } from './course.ts';
import { details, exactAgeOf, requireNamedToExist } from './details.ts';

const rules = details.extend({ incidentId: id.nullish(), course: course.nullish() });
const patientsWith = rowsBy(Patients, 'id');

/** 患者情報登録 */
export async function registerPatient(
  context: WriteContext,
  input: PatientRegisterInput,
): Promise<PatientPayload> {
  const given = parseInput(rules, input);
  const {
    incidentId,
    course: happened,
    areaCodes,
    askedHospitalIds,
    identity: named,
    position,
    vitals,
    ...clinical
  } = given;
  const crewId = context.actor.crewId as string;
  const identity = { ...UNIDENTIFIED, ...named };
  const own = ownAmbulance(context);
  const [ambulance, areas, destination] = await Promise.all([
    own,
    registrationAreas(context, { areaCodes, askedHospitalIds }, own),
    destinationOf(context, happened ?? {}, 'course'),
    requireNamedToExist(context, { ...given, areaCodes: null }),
  ]);

  return context.write(async (tx) => {
    const incident = incidentId
      ? await lockIncident(
          tx,
          incidentId,
          isFinished(happened ?? {}) ? attendedIncidents : visibleIncidents,
        )
      : await addIncident(tx, { crewIds: [crewId] });
    const scene = incidentId ? await sceneOf(tx.db, incident, crewId) : NO_SCENE;
    const patientId = randomUUID();
    await tx.db.insert(Patients, {
      ...(await describedPatient(tx.db, incident)),
      ...clinical,
      ...coordinatesOf(position ?? positionOf(scene)),
      ...columnsOfCourse(happened ?? {}, { destination, reachedAt: scene.sceneArrivedAt }, tx.now),
      id: patientId,
      incidentId: incident.id,
      departmentId: organisationOf(tx.actor),
      crewId,
      deviceId: tx.actor.id,
      vehicle: ambulance.vehicle,
      drill: incident.drill,
      version: 1,
      registeredAt: tx.now,
      updatedAt: tx.now,
      areaCodes: areas,
      askedHospitalIds: askedHospitalIds ?? [],
      address: clinical.address ?? scene.address,
      ...exactAgeOf(identity, tx.now, tx.now),
    });
    const [patient] = (await patientsWith(tx.db, [patientId])) as [Patient];
    if (incidentId || patient.closedAt) await settleCrew(tx, patient);
    await allEnded([
      named && storeIdentity(tx, patientId, identity),
      addVitals(tx, patient, vitals),
      recordRevision(tx, patient, 'REGISTERED', []),
      announce(tx, 'REGISTERED', { after: patient }),
    ]);
    return { patientId };
  });
}

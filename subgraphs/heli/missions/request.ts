// Section 13 (1): a request to a scene.
import { choice, flag, id, instant, parseInput, text } from '../../../platform/input.ts';
import { coordinatesOf, position } from '../../../platform/japan.ts';
import { refusal } from '../../../platform/problems.ts';
import type { Context } from '../../../platform/services.ts';
import type { WriteContext } from '../../../platform/writes/write.ts';
import { assessCall, assessScene } from '../criteria/assess.ts';
import { municipalityCode, sceneMunicipality } from '../fleet/coverage.ts';
import { messages, missing } from '../messages.ts';
import type { MissionPayload } from '../models.ts';
import type { Plan } from '../plans/definition.ts';
import { municipalityAt, readIncident, requireOwnPatient, type IncidentFacts } from '../ports.ts';
import type * as Schema from '../schema.generated.ts';
import { chooseAircraft, departmentFor, opening, openMission, requestWarnings } from './open.ts';
import { rendezvousOf } from './places.ts';
import type { Mission } from './tables.ts';
import { maskedPlace } from './remarks.ts';
import { followedOf } from './scene.ts';
import { requireOrder, trueTime } from './times.ts';
import { those } from './warnings.ts';

const rules = opening.extend({
  incidentId: id.nullish(),
  patientId: id.nullish(),
  departmentId: id.nullish(),
  municipalityCode: municipalityCode.nullish(),
  position: position.optional(),
  calledAt: instant.nullish(),
  basis: choice<Schema.MissionBasis>().nullish(),
  cardiacArrest: flag,
  fireHelicopter: text(100),
});

async function incidentOf(
  context: Context,
  named: { incidentId?: string | null; patientId?: string | null },
): Promise<IncidentFacts | null> {
  const patient = named.patientId ? await requireOwnPatient(context, named.patientId) : null;
  const incidentId = named.incidentId ?? patient?.incident.id;
  if (!incidentId) return null;
  if (patient && patient.incident.id !== incidentId)
    throw refusal(messages.PATIENT_DOES_NOT_FIT(), 'patientId');
  const incident = await readIncident(context, incidentId);
  if (!incident) throw refusal(missing.incident, 'incidentId');
  return incident;
}

/** Why it is asked for. Without a criterion met, it rests on the requester's own judgement. */
function groundsOf(
  plan: Plan,
  input: Schema.MissionRequestInput,
  incident: IncidentFacts | null,
  prefectureCode: string | null,
): Pick<Mission, 'basis' | 'criteria' | 'exclusions' | 'warnings'> {
  const scene = assessScene(plan, { ...input, prefectureCode });
  const { matches } = assessCall(plan, {
    callText: incident?.callText ?? '',
    age: incident?.patientAge,
    prefectureCode,
  });
  const found = scene.met.length > 0 ? 'ON_SCENE' : matches.length > 0 ? 'KEYWORD' : 'JUDGEMENT';
  return {
    basis: input.basis ?? found,
    criteria: [...matches, ...scene.met].map((each) => each.id),
    exclusions: scene.exclusions.map((each) => each.id),
    warnings: those({
      EXCLUDED: scene.advice === 'EXCLUDED',
      CARDIAC_ARREST: scene.advice === 'CARDIAC_ARREST',
      AGE_UNKNOWN: matches.some((each) => each.ageUnknown),
      OTHER_CRITERIA: scene.criteriaOf.standsIn,
    }),
  };
}

export async function requestMission(
  context: WriteContext,
  input: Schema.MissionRequestInput,
): Promise<MissionPayload> {
  const given = parseInput(rules, input);
  const now = context.clock.now();
  const at = trueTime(given.at, now);
  const incident = await incidentOf(context, given);
  const calledAt = given.calledAt
    ? trueTime(given.calledAt, now, 'calledAt')
    : incident?.calledAt
      ? new Date(incident.calledAt)
      : null;
  if (given.calledAt) requireOrder(calledAt, at, at, 'calledAt');
  const scene =
    incident &&
    (await sceneMunicipality(context, incident, incident.fireDepartment.prefectureCode));
  const place = {
    departmentId: await departmentFor(context, given.departmentId),
    municipalityCode:
      given.municipalityCode ?? (await municipalityAt(context, given.position)) ?? scene,
  };
  const chosen = await chooseAircraft(context, given, place);
  const prefectureCode = place.municipalityCode?.slice(0, 2) ?? context.actor.prefectureCode;
  const grounds = groundsOf(chosen.plan, input, incident, prefectureCode);
  const crewIds = [
    ...(incident?.crews.map((crew) => crew.id) ?? []),
    context.actor.crewId ?? [],
  ].flat();
  const subjects = {
    incidentId: incident?.id ?? null,
    patientIds: given.patientId ? [given.patientId] : [],
  };
  const site =
    input.rendezvous &&
    (await rendezvousOf(context, chosen.plan, input.rendezvous, place.departmentId));
  const fields = {
    kind: 'SCENE' as const,
    ...place,
    ...grounds,
    ...coordinatesOf(given.position ?? incident?.position),
    prefectureCode,
    calledAt,
    drill: incident?.drill ?? false,
    ...subjects,
    followed: incident && followedOf(incident, scene),
    crewIds: [...new Set(crewIds)],
    fireHelicopter: given.fireHelicopter ?? null,
    rendezvous: site ? await maskedPlace(context, subjects, site) : null,
    warnings: [
      ...(await requestWarnings(context, chosen.plan, chosen.aircraft, place, at)),
      ...grounds.warnings,
    ],
  };
  return openMission(context, chosen, fields, { at, note: given.note });
}

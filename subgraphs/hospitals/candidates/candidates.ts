import { In } from 'typeorm';
import { HOUR, plus } from '../../../platform/clock.ts';
import { loadMany } from '../../../platform/graph/batch.ts';
import { kilometresBetween, positionOf } from '../../../platform/japan.ts';
import type { Context } from '../../../platform/services.ts';
import { Answers, type AcceptanceAnswer } from '../answers/tables.ts';
import { loadBeds } from '../capacity/beds.ts';
import { loadProfile } from '../capacity/profile.ts';
import { loadDamage } from '../disaster/damage.ts';
import { loadDiversions } from '../diversions/diversions.ts';
import type { Candidate } from '../models.ts';
import { lastWords, type Word } from '../picture/last-words.ts';
import { isOnTheWay, loadDeclines, loadTransports } from '../picture/picture.ts';
import { loadIsMember, loadPatient, type Patient } from '../ports.ts';
import { normalised } from '../register/details.ts';
import { loadHospital } from '../register/hospitals.ts';
import type { Hospital } from '../register/tables.ts';
import { loadDuties } from '../rota/shifts.ts';
import { LOAD_HOURS, type Standing } from './factors.ts';
import { loadNearby } from './nearby.ts';
import { rank } from './ranking.ts';
import { loadWeights } from './weights.ts';

/** Only for patients that the port has already shown to the caller. */
const loadAnswersOfSeen = loadMany<AcceptanceAnswer>(
  ({ patientId }) => patientId,
  ({ db }, ids) => db.findBy(Answers, { patientId: In(ids) }),
);

async function hospitalsToConsider(
  context: Context,
  { areas, askedHospitals, familyHospital, destination }: Patient,
  otherIds: readonly string[],
): Promise<Hospital[]> {
  const members = areas.flatMap(({ memberHospitals }) => memberHospitals);
  const named = [...members, ...askedHospitals, familyHospital, destination];
  const ids = new Set([...named.flatMap((hospital) => hospital?.id ?? []), ...otherIds]);
  const hospitals = await Promise.all([...ids].map((id) => loadHospital(context, id)));
  return hospitals
    .filter((hospital) => hospital !== null)
    .filter(({ archivedAt }) => !archivedAt)
    .sort((a, b) => a.serial - b.serial);
}

async function recentLoad(
  context: Context,
  hospitalId: string,
  apartFrom: string,
): Promise<Standing['load']> {
  const now = context.clock.now();
  const counts = (patientId: string, time: Date | null): boolean =>
    patientId !== apartFrom && time !== null && time > plus(now, -LOAD_HOURS * HOUR);
  const [transports, declines] = await Promise.all([
    loadTransports(context, hospitalId),
    loadDeclines(context, hospitalId),
  ]);
  const taken = transports.filter(({ patientId, decidedAt }) => counts(patientId, decidedAt));
  return {
    transports: taken.length,
    onTheWay: taken.filter((transport) => isOnTheWay(transport, now)).length,
    declines: declines.filter(({ patientId, declinedAt }) => counts(patientId, declinedAt)).length,
  };
}

async function standingOf(
  context: Context,
  hospital: Hospital,
  patient: Patient,
  words: readonly Word[],
): Promise<Standing & { hospital: Hospital }> {
  const { id, name, areaCode } = hospital;
  const [isMember, profile, beds, diversions, duties, load, damage] = await Promise.all([
    loadIsMember(context, id),
    loadProfile(context, id),
    loadBeds(context, id),
    loadDiversions(context, id),
    loadDuties(context, id),
    recentLoad(context, id, patient.id),
    loadDamage(context, id),
  ]);
  const { areas, askedHospitals, destination, familyHospital, familyDoctor, position } = patient;
  const where = positionOf(hospital);
  return {
    hospital,
    isMember,
    isAsked:
      areas.some(({ code }) => code === areaCode) ||
      [...askedHospitals, destination].some((asked) => asked?.id === id),
    isFamily: familyHospital
      ? familyHospital.id === id
      : familyDoctor !== null && normalised(familyDoctor) === normalised(name),
    distanceKm: position && where && kilometresBetween(position, where),
    emergencyLevel: profile?.emergencyLevel ?? null,
    departments: profile?.departments ?? null,
    capabilities: profile?.capabilities ?? null,
    beds,
    diversions,
    duties,
    load,
    answer: words.find(({ hospitalId }) => hospitalId === id)?.decision ?? null,
    damage,
  };
}

/** Gathers the facts and ranks them. Every load is batched, so many patients cost what one does. */
export async function candidatesFor(
  context: Context,
  patientId: string,
): Promise<Candidate[] | null> {
  const patient = await loadPatient(context, patientId);
  if (!patient) return null;
  const [nearby, answers, weights] = await Promise.all([
    loadNearby(context, patient),
    loadAnswersOfSeen(context, patientId),
    loadWeights(context, patient.areas[0]?.code),
  ]);
  const words = lastWords(answers, patient);
  const answered = words.map(({ hospitalId }) => hospitalId);
  const hospitals = await hospitalsToConsider(context, patient, [...nearby, ...answered]);
  const standings = await Promise.all(
    hospitals.map((hospital) => standingOf(context, hospital, patient, words)),
  );
  const facts = { ...patient, located: patient.position !== null };
  return rank(facts, standings, weights, context.clock.now());
}

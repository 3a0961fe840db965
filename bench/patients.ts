import { Keyring, parseKeys } from '../platform/keyring.ts';
import { AREAS, CREWS, HOSPITALS, type Member } from './members.ts';
import type { Nation } from './nation.ts';

/** Half a day of the nation's patients. */
export const STORED = 10_000;
export const BOARD_SIZE = 50;
/** Each is in an area of its own. */
const READERS = 20;

// 7.7 million dispatches a year.
const SECONDS_APART = 4.1;
// Those of the last hour are on their way. The readers' boards come after them.
const EN_ROUTE = Math.round(3600 / SECONDS_APART);
const WAITING = READERS * BOARD_SIZE;

/** A hospital with a full board, and a patient that it has confirmed. */
export interface Reader extends Member {
  patientId: string;
}

/**
 * `back` counts from the newest. One in fifty of the past was handed over with no destination, and so
 * is still COORDINATING. Two days' sight is ended an hour early, so that no chore runs while measuring.
 */
const seed = (count: number): string => `
  SET session_replication_role = replica;
  SET synchronous_commit = off;
  SET work_mem = '256MB';
  CREATE TEMP TABLE cases AS
    SELECT back, gen_random_uuid() AS id, gen_random_uuid() AS incident_id, at, crews.id AS crew_id,
           device_id, department_id, crews.prefecture, crews.code, taker.id AS taker, decliner.id AS decliner,
           back >= ${WAITING} AND (back < ${WAITING + EN_ROUTE} OR back % 50 <> 0) AS confirmed,
           CASE WHEN back >= ${WAITING + EN_ROUTE} THEN at + '1 hour' END AS closed_at,
           CASE WHEN at < now() - interval '47 hours' THEN at + '47 hours' END AS expired_at
    FROM generate_series(${count - 1}, 0, -1) back
    CROSS JOIN LATERAL (SELECT CASE WHEN back < ${WAITING} THEN back % ${READERS} ELSE back % ${AREAS} END AS area,
        now() - CASE WHEN back < ${WAITING} THEN back / 2.0 ELSE (back - ${WAITING}) * ${SECONDS_APART} END
          * interval '1 second' AS at) placed
    JOIN crews ON crews.n = area + ${AREAS} * (back / 7 % ${Math.floor(CREWS / AREAS)})
    JOIN hospitals taker ON taker.n = area + ${AREAS} * (back / 11 % ${Math.floor(HOSPITALS / AREAS) - 1})
    JOIN hospitals decliner ON decliner.n = taker.n + ${AREAS}
    ORDER BY back DESC;

  INSERT INTO patients.incidents (id, department_id, prefecture_code, drill, mass_casualty, crew_ids,
      active_crew_ids, version, opened_at, closed_at)
    SELECT incident_id, department_id, prefecture, FALSE, FALSE, ARRAY[crew_id],
      CASE WHEN closed_at IS NULL THEN ARRAY[crew_id] ELSE '{}' END, 1, at, closed_at FROM cases;
  INSERT INTO patients.patients (id, incident_id, department_id, crew_id, device_id, drill, status, version,
      registered_at, updated_at, area_codes, exact_age, sex, complaint, destination_id,
      destination_decided_at, confirmed_at, handed_over_at, closed_at, expired_at)
    SELECT id, incident_id, department_id, crew_id, device_id, FALSE,
      CASE WHEN confirmed THEN 'CONFIRMED' ELSE 'COORDINATING' END, 1, at, at, ARRAY[code], back % 100,
      (ARRAY['MALE', 'FEMALE'])[1 + back / 3 % 2], (ARRAY['胸痛', '呼吸困難', '転倒、右股関節痛'])[1 + back % 3],
      CASE WHEN confirmed THEN taker END, CASE WHEN confirmed THEN at END, CASE WHEN confirmed THEN at END,
      closed_at, closed_at, expired_at FROM cases;
  INSERT INTO patients.identities (patient_id, sealed)
    SELECT id, sha512(uuid_send(id)) || sha512(uuid_send(incident_id)) FROM cases;
  INSERT INTO patients.vitals (id, patient_id, measured_at, recorded_at, jcs, respiratory_rate, pulse,
      systolic, diastolic, temperature, spo2)
    SELECT gen_random_uuid(), id, at, at, 0, 18, 60 + back % 60, 120, 80, 37.2, 97 FROM cases;
  INSERT INTO hospitals.answers (id, patient_id, hospital_id, decision, lapsed, version, answered_at)
    SELECT gen_random_uuid(), id, hospital_id, decision, FALSE, 1, at
    FROM cases, LATERAL (VALUES (decliner, 'DECLINE'), (taker, 'ACCEPT')) answers (hospital_id, decision);
  RESET ALL`;

const CONFIRMED = `
  SELECT DISTINCT ON (hospitals.n % ${AREAS}) hospitals.id, hospitals.code AS "areaCode", token, cases.id AS "patientId"
  FROM cases JOIN hospitals ON hospitals.id = taker
  WHERE confirmed AND closed_at IS NULL AND hospitals.n % ${AREAS} < ${READERS}
  ORDER BY hospitals.n % ${AREAS}, back`;

const IDENTITY = { name: '架空 太郎', nameKana: 'カクウ タロウ', birthDate: '1950-03-26' };

/**
 * Stores patients at the nation's rate, each with an incident, vitals and two answers. Only the
 * identities that will be read are really sealed; the others are bytes of that length.
 */
export async function seedPatients({ db, key }: Nation, count: number): Promise<Reader[]> {
  await db.query(seed(count));
  const { rows: readers } = await db.query<Reader>(CONFIRMED);
  const keyring = new Keyring(parseKeys(key) ?? []);
  for (const { patientId } of readers) {
    await db.query('UPDATE patients.identities SET sealed = $2 WHERE patient_id = $1', [
      patientId,
      keyring.sealJson(IDENTITY, `identity ${patientId}`),
    ]);
  }
  // Otherwise PostgreSQL would get round to these during a run.
  await db.query('VACUUM ANALYZE');
  await db.query('CHECKPOINT');
  return readers;
}

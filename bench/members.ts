import type pg from 'pg';

// Japan's secondary medical areas, fire departments, emergency hospitals and crews.
export const AREAS = 330;
const DEPARTMENTS = 720;
export const HOSPITALS = 4200;
export const CREWS = 5400;

/** A hospital or a crew, with the bearer token of its one user or device. */
export interface Member {
  id: string;
  areaCode: string;
  token: string;
}

/** In both lists, the member at index `i` is in the area at `i % AREAS`. */
export interface Members {
  areaCodes: string[];
  hospitals: Member[];
  crews: Member[];
}

// The temporary tables stay, for whatever else is seeded over the same connection.
const SEED = `
  CREATE TEMP TABLE areas AS
    SELECT n, to_char(1 + n % 47, 'FM00') AS prefecture,
           to_char(1 + n % 47, 'FM00') || to_char(1 + n / 47, 'FM00') AS code
    FROM generate_series(0, ${AREAS - 1}) n;
  CREATE TEMP TABLE departments AS
    SELECT i AS n, gen_random_uuid() AS id, prefecture
    FROM generate_series(0, ${DEPARTMENTS - 1}) i JOIN areas ON areas.n = i % ${AREAS};
  CREATE TEMP TABLE hospitals AS
    SELECT i AS n, gen_random_uuid() AS id, gen_random_uuid() AS user_id, prefecture, code,
           'kht_' || gen_random_uuid() AS token
    FROM generate_series(0, ${HOSPITALS - 1}) i JOIN areas ON areas.n = i % ${AREAS};
  CREATE TEMP TABLE crews AS
    SELECT i AS n, gen_random_uuid() AS id, gen_random_uuid() AS device_id,
           departments.id AS department_id, areas.prefecture, code,
           'kht_' || gen_random_uuid() AS token
    FROM generate_series(0, ${CREWS - 1}) i JOIN areas ON areas.n = i % ${AREAS}
    JOIN departments ON departments.n = CASE WHEN i % ${3 * AREAS} < ${DEPARTMENTS}
                                             THEN i % ${3 * AREAS} ELSE areas.n END;

  INSERT INTO hospitals.medical_areas (code, name) SELECT code, '架空医療圏' || code FROM areas;
  INSERT INTO hospitals.hospitals (id, name, search_text, prefecture_code, area_code)
    SELECT id, '架空第' || n || '病院', '架空第' || n || '病院', prefecture, code FROM hospitals;
  INSERT INTO directory.organisations (id, kind, name, prefecture_code)
    SELECT id, 'FIRE_DEPARTMENT', '架空第' || n || '消防本部', prefecture FROM departments;
  INSERT INTO platform.standings (organisation_id, prefecture_code, area_code, active)
    SELECT id, prefecture, code, TRUE FROM hospitals
    UNION ALL SELECT id, prefecture, NULL, TRUE FROM departments;
  INSERT INTO directory.accounts (id, kind, role, organisation_id, name, email, disabled, created_at)
    SELECT user_id, 'USER', 'HOSPITAL', id, '架空 当直', n || '@bench.invalid', FALSE, now() FROM hospitals;
  INSERT INTO directory.crews (id, department_id, name, area_codes)
    SELECT id, department_id, '架空第' || n || '救急隊', ARRAY[code] FROM crews;
  INSERT INTO directory.qr_codes (id, crew_id, secret_hash, issued_at)
    SELECT id, id, sha256(uuid_send(gen_random_uuid())), now() FROM crews;
  INSERT INTO directory.devices (id, qr_code_id, opened_at) SELECT device_id, id, now() FROM crews;
  INSERT INTO platform.sessions (token_hash, actor_kind, actor_id, role, organisation_id, crew_id, expires_at)
    SELECT sha256(token::bytea), 'USER', user_id, 'HOSPITAL', id, NULL, now() + '1 day' FROM hospitals
    UNION ALL
    SELECT sha256(token::bytea), 'DEVICE', device_id, 'CREW', department_id, id, now() + '1 day' FROM crews;
  ANALYZE`;

/** By SQL, because so many would take minutes through the graph. */
export async function seedMembers(db: pg.Client): Promise<Members> {
  await db.query(SEED);
  const listOf = async (table: string): Promise<Member[]> =>
    (await db.query<Member>(`SELECT id, code AS "areaCode", token FROM ${table} ORDER BY n`)).rows;
  const [hospitals, crews] = [await listOf('hospitals'), await listOf('crews')];
  return { areaCodes: crews.slice(0, AREAS).map(({ areaCode }) => areaCode), hospitals, crews };
}

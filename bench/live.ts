import { readFile } from 'node:fs/promises';
import { setTimeout as pause } from 'node:timers/promises';
import { repeat } from '../platform/repeat.ts';
import { ask, place, type Placed } from './live-patients.ts';
import { subscribeAll } from './live-subscribers.ts';
import { nameOf, tally, type Account } from './live-tally.ts';
import type { Figures, Measure } from './measure.ts';
import { CREWS, HOSPITALS, type Member } from './members.ts';
import { withNation, type Nation } from './nation.ts';
import { seedPatients, STORED } from './patients.ts';

const SUBSCRIPTIONS = 10_000;
// It shares no factor with the number of crews, so patients come from all over the nation.
const CREW_STRIDE = 1237;
const LAST_EVENTS_WITHIN = 10_000;

export interface Load {
  perSecond: number;
  /** Its patients count for everything but latency. */
  warmUpSeconds: number;
  seconds: number;
}

// Fire departments' dispatchers make up the number, and every hospital and crew is texted.
const SEED = `
  CREATE TEMP TABLE dispatchers AS
    SELECT n, id, gen_random_uuid() AS user_id, 'kht_' || gen_random_uuid() AS token
    FROM departments WHERE n < ${SUBSCRIPTIONS - HOSPITALS - CREWS};
  INSERT INTO directory.accounts (id, kind, role, organisation_id, name, email, disabled, created_at)
    SELECT user_id, 'USER', 'DISPATCHER', id, '架空 指令', n || '@dispatch.invalid', FALSE, now() FROM dispatchers;
  INSERT INTO platform.sessions (token_hash, actor_kind, actor_id, role, organisation_id, expires_at)
    SELECT sha256(token::bytea), 'USER', user_id, 'DISPATCHER', id, now() + '1 day' FROM dispatchers;
  INSERT INTO directory.phone_numbers (id, number, hospital_id, crew_id)
    SELECT gen_random_uuid(), '+819000' || to_char(n, 'FM000000'), id, NULL FROM hospitals
    UNION ALL SELECT gen_random_uuid(), '+818000' || to_char(n, 'FM000000'), NULL, id FROM crews;
  ANALYZE directory.phone_numbers`;

/** The age of the oldest event that a reaction has not handled, or text that has not gone. */
const LAG = `SELECT coalesce(extract(epoch FROM now() - least(
    (SELECT min(occurred_at) FROM platform.reactions JOIN platform.events USING (feed)
     WHERE events.position = reactions.position + 1),
    (SELECT min(created_at) FROM messaging.deliveries WHERE state = 'PENDING'))), 0)::float8 AS seconds`;
const FEED = `SELECT kind, data->>'patientNumber' AS "patientNumber" FROM platform.events
  WHERE feed = 'patients' ORDER BY position`;

async function cpuMs(pid: number): Promise<number> {
  const [user, system] = (await readFile(`/proc/${pid}/stat`, 'utf8')).split(' ').slice(13);
  return (Number(user) + Number(system)) * 10;
}

function placeAll({ hub, crews, hospitals }: Nation, load: Load, start: number): Promise<Placed[]> {
  const length = load.perSecond * (load.warmUpSeconds + load.seconds);
  const placing = Array.from({ length }, (_, index) => {
    const crew = crews[(index * CREW_STRIDE) % crews.length] as Member;
    const near = hospitals.filter(({ areaCode }) => areaCode === crew.areaCode);
    const dueAt = start + (index * 1000) / load.perSecond;
    return place(hub.url, { crew, hospital: near[index % near.length] as Member, dueAt });
  });
  return Promise.all(placing);
}

/** The crew, its fire department and the area's hospitals hear of both steps. */
function owe(
  accounts: Map<string, Account>,
  { crew, hospital, number: patientNumber, dueAt }: Placed,
  { departmentId, near, timed }: { departmentId: string; near: string[]; timed: boolean },
): void {
  for (const id of [crew.id, departmentId, ...near]) {
    const mayBeNamed = id === hospital.id || !near.includes(id);
    accounts
      .get(id)
      ?.owed.set(nameOf({ kind: 'CONFIRMED', patientNumber }), { mayBeNamed })
      .set(nameOf({ kind: 'REGISTERED', patientNumber }), { mayBeNamed, ...(timed && { dueAt }) });
  }
}

export async function measureLive(nation: Nation, load: Load): Promise<Figures> {
  const { hub, db, hospitals, crews } = nation;
  const rowsOf = async <Row extends object>(sql: string): Promise<Row[]> =>
    (await db.query<Row>(sql)).rows;
  await db.query(SEED);
  await seedPatients(nation, STORED);
  const dispatchers = await rowsOf<Omit<Member, 'areaCode'>>('SELECT id, token FROM dispatchers');
  const owners = await rowsOf<{ id: string; of: string }>(
    'SELECT id, department_id AS of FROM crews',
  );
  const departmentOf = new Map(owners.map(({ id, of }) => [id, of]));
  const { token } = hospitals[0] as Member;
  const after = await ask<string>(hub.url, token, '{ result: patientEventCursor }');
  const subscribers = await subscribeAll(hub.url, [...hospitals, ...crews, ...dispatchers], after);

  let backgroundLagSeconds = 0;
  const sampling = repeat(1000, async () => {
    const [lag] = await rowsOf<{ seconds: number }>(LAG);
    backgroundLagSeconds = Math.max(backgroundLagSeconds, lag?.seconds ?? 0);
  });
  try {
    const start = performance.now() + 1000;
    const timedFrom = start + load.warmUpSeconds * 1000;
    const cpuAt = (time: number): Promise<number> =>
      pause(time - performance.now()).then(() => cpuMs(hub.pid));
    const [placed, cpuBefore, cpuAfter] = await Promise.all([
      placeAll(nation, load, start),
      cpuAt(timedFrom),
      cpuAt(timedFrom + load.seconds * 1000),
      // A hub in service has statistics. Plans made for empty tables would last until autovacuum came.
      pause(load.warmUpSeconds * 700).then(() => db.query('ANALYZE')),
    ]);

    const accounts = new Map<string, Account>(
      [...subscribers].map(([id, { receipts }]) => [id, { receipts, owed: new Map() }]),
    );
    for (const patient of placed) {
      owe(accounts, patient, {
        departmentId: departmentOf.get(patient.crew.id) as string,
        near: hospitals.flatMap((each) => (each.areaCode === patient.crew.areaCode ? each.id : [])),
        timed: patient.dueAt >= timedFrom,
      });
    }
    const deadline = performance.now() + LAST_EVENTS_WITHIN;
    const waiting = [...accounts.values()];
    do await pause(1000);
    while (
      performance.now() < deadline &&
      waiting.some(({ owed, receipts }) => receipts.length < owed.size)
    );

    const feed = (await rowsOf<Parameters<typeof nameOf>[0]>(FEED)).map(nameOf);
    const timed = placed.filter(({ dueAt }) => dueAt >= timedFrom);
    const lastRegisteredAt = Math.max(...timed.map(({ registeredAt }) => registeredAt));
    return {
      ...tally(waiting, feed, performance.now()),
      rssMb: await hub.peakMb(),
      subscriptions: subscribers.size,
      patientsPerSecond:
        timed.length / Math.max((lastRegisteredAt - timedFrom) / 1000, load.seconds),
      hubCpuMsPerPatient: (cpuAfter - cpuBefore) / timed.length,
      backgroundLagSeconds,
    };
  } finally {
    await sampling.stop();
    subscribers.forEach((subscriber) => subscriber.close());
  }
}

export const live: Measure = async (quick) => {
  const load = { perSecond: 10, warmUpSeconds: quick ? 10 : 20, seconds: quick ? 15 : 120 };
  if (quick) console.log('live: 15 s of patients instead of 120 s, after half the warm-up.');
  return { live: await withNation((nation) => measureLive(nation, load)) };
};

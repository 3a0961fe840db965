import { In, IsNull, MoreThan, type FindOperator } from 'typeorm';
import { DAY, plus } from '../../../platform/clock.ts';
import { loadMany } from '../../../platform/graph/batch.ts';
import type { Context } from '../../../platform/services.ts';
import { loadProfile } from '../capacity/profile.ts';
import { loadIsMember } from '../ports.ts';
import { Hospitals, type Hospital } from '../register/tables.ts';
import {
  RecentDeclines,
  RecentTransports,
  type RecentDecline,
  type RecentTransport,
} from './tables.ts';

const recently = ({ clock }: Context): FindOperator<Date> => MoreThan(plus(clock.now(), -DAY));

export const loadTransports = loadMany<RecentTransport>(
  ({ hospitalId }) => hospitalId,
  (context, ids) =>
    context.db.find(RecentTransports, {
      where: { hospitalId: In(ids), decidedAt: recently(context) },
      order: { decidedAt: 'DESC', patientId: 'ASC' },
    }),
);

export const loadDeclines = loadMany<RecentDecline>(
  ({ hospitalId }) => hospitalId,
  (context, ids) =>
    context.db.find(RecentDeclines, {
      where: { hospitalId: In(ids), declinedAt: recently(context) },
      order: { declinedAt: 'DESC', patientId: 'ASC' },
    }),
);

const loadHospitalsIn = loadMany<Hospital>(
  ({ areaCode }) => areaCode,
  ({ db }, codes) =>
    db.find(Hospitals, {
      where: { areaCode: In(codes), archivedAt: IsNull() },
      order: { serial: 'ASC' },
    }),
);

export function isOnTheWay({ awaitedUntil }: RecentTransport, now: Date): boolean {
  return awaitedUntil !== null && awaitedUntil > now;
}

/** What `load` gives for each of an area's hospitals, as one list in the order of `timeOf`. */
export async function acrossArea<Row>(
  context: Context,
  areaCode: string,
  load: (context: Context, hospitalId: string) => Promise<Row[]>,
  timeOf: (row: Row) => number,
): Promise<Row[]> {
  const hospitals = await loadHospitalsIn(context, areaCode);
  const lists = await Promise.all(hospitals.map(({ id }) => load(context, id)));
  return lists.flat().sort((a, b) => timeOf(a) - timeOf(b));
}

/** Most hospitals of the national list take no ambulances, and would bury those that do. */
export async function hospitalsTakingPart(context: Context, areaCode: string): Promise<Hospital[]> {
  const hospitals = await loadHospitalsIn(context, areaCode);
  const takesPart = await Promise.all(
    hospitals.map(async ({ id }) => {
      const signs = await Promise.all([
        loadIsMember(context, id),
        loadProfile(context, id),
        loadTransports(context, id),
        loadDeclines(context, id),
      ]);
      return signs.flat().some(Boolean);
    }),
  );
  return hospitals.filter((_, index) => takesPart[index]);
}

import { z } from 'zod';
import { organisationOf } from '../../../platform/access/actor.ts';
import { insertRow } from '../../../platform/database/rows.ts';
import { connectionOf, pageSize, type Connection } from '../../../platform/graph/paging.ts';
import { instant, isId, parseInput } from '../../../platform/input.ts';
import { messages } from '../../../platform/messages.ts';
import { Failure } from '../../../platform/problems.ts';
import type { Context } from '../../../platform/services.ts';
import type { Transaction } from '../../../platform/writes/write.ts';
import type { EmrRecord } from '../models.ts';
import type { Patient } from '../record/tables.ts';
import type { QueryEmrRecordsArgs } from '../schema.generated.ts';
import { visiblePatients } from '../visibility.ts';
import { advanceEmrClock } from './clock.ts';
import { Tombstones } from './tables.ts';

const period = z.object({ updatedSince: instant.nullish(), updatedBefore: instant.nullish() });

function confirmedAt({ status, destinationId }: Patient): string | null {
  return status === 'CONFIRMED' ? destinationId : null;
}

/** The time of a change, from the clock of the EMR that it concerns, for which it keeps the tombstone. */
export async function recordForEmr(
  tx: Transaction,
  before: Patient,
  after: Patient,
): Promise<Date> {
  const [had, has] = [confirmedAt(before), confirmedAt(after)];
  const hospitalId = had ?? has;
  if (!hospitalId) return tx.now;
  const updatedAt = await advanceEmrClock(tx, hospitalId, 'writer');
  const key = { patientId: after.id, hospitalId };
  if (!had) await tx.db.delete(Tombstones, key);
  if (!has)
    await insertRow(tx.db, Tombstones, {
      ...key,
      patientNumber: after.number,
      version: after.version,
      updatedAt,
    });
  return updatedAt;
}

// No two of a hospital's records have the same time, so the time is the place.
const cursorOf = ({ updatedAt }: EmrRecord): string =>
  Buffer.from(`emr ${+updatedAt}`).toString('base64url');

function timeAt(cursor: string): Date {
  const time = /^emr (\d{1,14})$/.exec(Buffer.from(cursor, 'base64url').toString())?.[1];
  if (!time) throw new Failure(400, messages.CURSOR_INVALID());
  return new Date(Number(time));
}

export async function listEmrRecords(
  context: Context,
  args: QueryEmrRecordsArgs,
): Promise<Connection<EmrRecord> & { currentTo: Date }> {
  const { updatedSince, updatedBefore } = parseInput(period, args);
  const { patientIds, numbers, newestFirst, after } = args;
  const size = pageSize(args.first);
  const hospitalId = organisationOf(context.actor);
  const currentTo = await advanceEmrClock(context, hospitalId, 'reader');

  const confirmed = visiblePatients(context).select(
    'patient.id AS patient_id, patient.number AS patient_number, patient.version, patient.updated_at',
  );
  const tombstones =
    'SELECT patient_id, patient_number, version, updated_at FROM patients.tombstones WHERE hospital_id = :hospitalId';
  const query = context.db
    .createQueryBuilder()
    .select(
      'patient_id AS "patientId", patient_number AS "patientNumber", version, updated_at AS "updatedAt"',
    )
    .from(`(${confirmed.getQuery()} UNION ALL ${tombstones})`, 'record')
    .setParameters({ ...confirmed.getParameters(), hospitalId })
    .where('updated_at <= :currentTo', { currentTo });
  if (patientIds)
    query.andWhere('patient_id = ANY(:patientIds)', { patientIds: patientIds.filter(isId) });
  if (numbers) query.andWhere('patient_number = ANY(:numbers)', { numbers });
  if (updatedSince) query.andWhere('updated_at >= :updatedSince', { updatedSince });
  if (updatedBefore) query.andWhere('updated_at < :updatedBefore', { updatedBefore });
  if (after != null)
    query.andWhere(`updated_at ${newestFirst ? '<' : '>'} :after`, { after: timeAt(after) });
  const rows = await query
    .orderBy('updated_at', newestFirst ? 'DESC' : 'ASC')
    .limit(size + 1)
    .getRawMany<EmrRecord>();
  return { ...connectionOf(rows.slice(0, size), cursorOf, rows.length > size), currentTo };
}

import { randomUUID } from 'node:crypto';
import { IsNull } from 'typeorm';
import { z } from 'zod';
import { organisationOf } from '../../../../platform/access/actor.ts';
import { DAY, japanMidnight, plus, SECOND } from '../../../../platform/clock.ts';
import type { NewRow } from '../../../../platform/database/rows.ts';
import { page, type Connection } from '../../../../platform/graph/paging.ts';
import { date, id, parseInput } from '../../../../platform/input.ts';
import { messages as platform } from '../../../../platform/messages.ts';
import { refusal } from '../../../../platform/problems.ts';
import type { Context } from '../../../../platform/services.ts';
import type { Transaction, WriteContext } from '../../../../platform/writes/write.ts';
import { missing } from '../../messages.ts';
import type { DisasterReportPayload } from '../../models.ts';
import { Hospitals } from '../../register/tables.ts';
import type * as Schema from '../../schema.generated.ts';
import { reported } from '../events/feed.ts';
import { messages } from '../messages.ts';
import { isDrilling } from '../modes/modes.ts';
import { changingPrefecture, prefectureOf } from '../office.ts';
import { Reports, type Report } from '../tables.ts';
import { detailedItems, filledIn, urgentItems, wholeSeconds } from './items.ts';
import { readLatest } from './status.ts';
import { isAnswered } from './support.ts';

// Keeps each statement short, so that requests are served between them.
const ROWS_AT_ONCE = 500;

const filing = z.object({
  hospitalId: id.nullish(),
  drill: z.boolean().nullish(),
  expectedVersion: z.number().nullish(),
});
const urgentFiling = filing.extend({ report: urgentItems });
const detailedFiling = filing.extend({ report: detailedItems });
const period = z.object({ from: date, to: date });

/** Tells of each hospital once, however many of the reports are its own. */
export async function saveReports(tx: Transaction, reports: NewRow<Report>[]): Promise<void> {
  for (let from = 0; from < reports.length; from += ROWS_AT_ONCE)
    await tx.db.upsert(Reports, reports.slice(from, from + ROWS_AT_ONCE), ['id']);
  const distinct = new Map(reports.map((each) => [`${each.hospitalId} ${each.drill}`, each]));
  for (const report of distinct.values()) tx.publish(reported(tx.actor.prefectureCode, report));
}

async function hospitalToFileFor(
  { db, actor }: Transaction,
  named: string | null | undefined,
): Promise<string> {
  if (actor.role === 'HOSPITAL') {
    if (named && named !== actor.organisationId) throw refusal(missing.hospital, 'hospitalId');
    return organisationOf(actor);
  }
  if (!named) throw refusal(platform.REQUIRED(), 'hospitalId');
  const own = { id: named, prefectureCode: prefectureOf(actor), archivedAt: IsNull() };
  if (!(await db.existsBy(Hospitals, own))) throw refusal(missing.hospital, 'hospitalId');
  return named;
}

async function requireNoNewerReport(
  tx: Transaction,
  { hospitalId, drill }: Pick<Report, 'hospitalId' | 'drill'>,
  expectedVersion: number | null | undefined,
): Promise<void> {
  if (expectedVersion == null) return;
  const known = await readLatest(tx, [hospitalId], drill);
  if (known.get(hospitalId)?.version !== expectedVersion)
    throw refusal(messages.VERSION_CONFLICT(), 'expectedVersion');
}

function file(
  context: WriteContext,
  given: z.output<typeof filing>,
  part: Pick<Report, 'urgent'> | Pick<Report, 'detailed'>,
): Promise<DisasterReportPayload> {
  return changingPrefecture(context, async (tx) => {
    const key = {
      hospitalId: await hospitalToFileFor(tx, given.hospitalId),
      drill: given.drill ?? (await isDrilling(tx)),
    };
    await requireNoNewerReport(tx, key, given.expectedVersion);
    const now = wholeSeconds(tx.now);
    const latest = await tx.db.findOne(Reports, { where: key, order: { reportedAt: 'DESC' } });
    // What is filed now must count, even after a file from a clock that runs ahead. It gets a row
    // of its own, which that file cannot correct when it comes again.
    const reportedAt = latest && latest.reportedAt >= now ? plus(latest.reportedAt, SECOND) : now;
    const report = { id: randomUUID(), ...key, reportedAt, urgent: null, detailed: null };
    const source = tx.actor.role === 'HOSPITAL' ? 'HOSPITAL' : 'PREFECTURE';
    await saveReports(tx, [
      { ...report, ...part, source, revision: 1, receivedAt: tx.now, erasedAt: null },
    ]);
    return key;
  });
}

export function fileUrgentReport(
  context: WriteContext,
  input: Schema.UrgentReportFileInput,
): Promise<DisasterReportPayload> {
  const { report, ...given } = parseInput(urgentFiling, input);
  if (!isAnswered(report)) throw refusal(messages.URGENT_UNANSWERED(), 'report');
  return file(context, given, { urgent: filledIn(report) });
}

export function fileDetailedReport(
  context: WriteContext,
  input: Schema.DetailedReportFileInput,
): Promise<DisasterReportPayload> {
  const { report, ...given } = parseInput(detailedFiling, input);
  const detailed = filledIn(report);
  if (!detailed) throw refusal(messages.NOTHING_REPORTED(), 'report');
  return file(context, given, { detailed });
}

export function listReports(
  { db, actor }: Context,
  args: Schema.QueryDisasterReportsArgs,
): Promise<Connection<Report>> {
  const { from, to } = parseInput(period, args);
  const query = db
    .createQueryBuilder(Reports, 'report')
    .where({ drill: Boolean(args.drill) })
    .andWhere('report.reportedAt >= :start AND report.reportedAt < :end', {
      start: japanMidnight(from),
      end: plus(japanMidnight(to), DAY),
    })
    .andWhere(
      'report.hospitalId IN (SELECT id FROM hospitals.hospitals WHERE prefecture_code = :code)',
      { code: prefectureOf(actor) },
    );
  return page(query, args, 'oldest first');
}

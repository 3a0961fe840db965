// Incident and accident reports, for the safety committee (annex 1-1).
import { randomUUID } from 'node:crypto';
import type { SelectQueryBuilder } from 'typeorm';
import { z } from 'zod';
import { organisationOf } from '../../../platform/access/actor.ts';
import { audience } from '../../../platform/events/audience.ts';
import { id, instant, parseInput, requiredText, text } from '../../../platform/input.ts';
import { messages as general } from '../../../platform/messages.ts';
import { refusal } from '../../../platform/problems.ts';
import type { Context } from '../../../platform/services.ts';
import type { WriteContext } from '../../../platform/writes/write.ts';
import { missing } from '../messages.ts';
import { loadMission, PARTIES } from '../missions/parties.ts';
import type { HeliSafetyReportPayload } from '../models.ts';
import type { HeliSafetyReportFileInput } from '../schema.generated.ts';
import { publish } from '../telling/feed.ts';
import { SafetyReports, type SafetyReport } from './tables.ts';

const rules = z.object({
  missionId: id.nullish(),
  occurredAt: instant.nullish(),
  description: requiredText(4000),
  measures: text(4000),
});

/** The operator reads all that concern it. Anyone else reads those of their own crew or organisation. */
export function visibleReports({ db, actor }: Context): SelectQueryBuilder<SafetyReport> {
  return db
    .createQueryBuilder(SafetyReports, 'report')
    .where(':own IN (report.operator_id, report.reporter_id)', {
      own: actor.crewId ?? organisationOf(actor),
    });
}

export async function fileReport(
  context: WriteContext,
  input: HeliSafetyReportFileInput,
): Promise<HeliSafetyReportPayload> {
  const { missionId = null, occurredAt, ...words } = parseInput(rules, input);
  const { actor } = context;
  const mission = await loadMission(context, missionId);
  if (missionId && !mission) throw refusal(missing.mission, 'missionId');
  const isOperator = [PARTIES.DESK, PARTIES.PILOT, PARTIES.MEDIC].some(({ roles }) =>
    roles.includes(actor.role),
  );
  if (!mission && !isOperator) throw refusal(general.REQUIRED(), 'missionId');
  const operatorId = mission?.operatorId ?? organisationOf(actor);
  return context.write(async (tx) => {
    if (occurredAt && occurredAt > tx.now)
      throw refusal(
        general.INVALID_VALUE('現在までの日時', 'a time that is not in the future'),
        'occurredAt',
      );
    const reportId = randomUUID();
    await tx.db.insert(SafetyReports, {
      ...{
        ...words,
        id: reportId,
        kind: input.kind,
        category: input.category,
        missionId,
        operatorId,
      },
      reporterId: actor.crewId ?? organisationOf(actor),
      drill: mission?.drill ?? false,
      occurredAt: occurredAt ?? tx.now,
      filedAt: tx.now,
    });
    publish(tx, 'SAFETY_REPORTED', { missionId: mission?.id }, [audience.organisation(operatorId)]);
    return { reportId };
  });
}

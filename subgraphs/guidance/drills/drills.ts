import { randomUUID } from 'node:crypto';
import { In } from 'typeorm';
import { z } from 'zod';
import { organisationOf } from '../../../platform/access/actor.ts';
import { lockName } from '../../../platform/database/database.ts';
import { given, insertRow, lockRow, updateRows } from '../../../platform/database/rows.ts';
import { loadOne } from '../../../platform/graph/batch.ts';
import { page, type Connection } from '../../../platform/graph/paging.ts';
import { id, idFilter, isId, parseInput } from '../../../platform/input.ts';
import { messages as platform } from '../../../platform/messages.ts';
import { refusal, type FieldPath, type Refusal } from '../../../platform/problems.ts';
import type { Context } from '../../../platform/services.ts';
import type { WriteContext } from '../../../platform/writes/write.ts';
import { loadInstructor } from '../instructors/instructors.ts';
import { loadLogsOf } from '../logs/load.ts';
import { messages, missing } from '../messages.ts';
import type { GuidanceDrillPayload } from '../models.ts';
import { openDrillIncident } from '../ports.ts';
import type * as Schema from '../schema.generated.ts';
import { endSessionsOf } from '../sessions/end.ts';
import { viewOf } from '../sessions/view.ts';
import { scenarioOf, SCENARIOS } from './scenarios.ts';
import { resultsOf } from './scoring.ts';
import { Drills, type Drill } from './tables.ts';

function notAmong(known: readonly { key: string }[], ...field: FieldPath): Refusal {
  const keys = known.map(({ key }) => key).join(', ');
  return refusal(platform.INVALID_VALUE(`${keys} のいずれか`, `one of ${keys}`), ...field);
}

export const loadDrill = loadOne<Drill>(
  (drill) => drill.id,
  isId,
  ({ db, actor }, ids) => db.findBy(Drills, { departmentId: organisationOf(actor), id: In(ids) }),
);

export function listDrills(
  { db, actor }: Context,
  args: Schema.QueryGuidanceDrillsArgs,
): Promise<Connection<Drill>> {
  const where = given<Drill>({
    departmentId: organisationOf(actor),
    traineeId: idFilter(args.traineeId),
  });
  return page(db.createQueryBuilder(Drills, 'drill').where(where), args, 'newest first');
}

/** The drill is blind: its trainee learns the scenario only when it is over. */
export function scenarioFor({ actor }: Context, drill: Drill): Schema.GuidanceScenario | undefined {
  return actor.id === drill.traineeId && !drill.finishedAt
    ? undefined
    : scenarioOf(drill.scenarioKey);
}

export async function resultsFor(
  context: Context,
  drill: Drill,
): Promise<Schema.GuidanceCheckpointResult[] | null> {
  const scenario = scenarioFor(context, drill);
  if (!scenario) return null;
  const logs = await loadLogsOf(context, drill.incidentId);
  const own = logs.filter(({ instructorId }) => instructorId === drill.traineeId);
  const sessions = await Promise.all(own.map((log) => viewOf(context, log)));
  return resultsOf(
    scenario.checkpoints,
    sessions.filter((session) => session !== null),
    drill.scores,
  );
}

export async function startDrill(
  context: WriteContext,
  input: Schema.GuidanceDrillStartInput,
): Promise<GuidanceDrillPayload> {
  const { traineeId } = parseInput(z.object({ traineeId: id }), input);
  if (!scenarioOf(input.scenario)) throw notAmong(SCENARIOS, 'scenario');
  if (traineeId === context.actor.id) throw refusal(messages.OWN_DRILL(), 'traineeId');
  if (!(await loadInstructor(context, traineeId))) throw refusal(missing.instructor, 'traineeId');
  const incidentId = await openDrillIncident(context);
  return context.write(async ({ db, actor, now }) => {
    const drillId = randomUUID();
    await insertRow(db, Drills, {
      id: drillId,
      departmentId: organisationOf(actor),
      incidentId,
      scenarioKey: input.scenario,
      traineeId,
      trainerId: actor.id,
      scores: {},
      startedAt: now,
      finishedAt: null,
    });
    return { drillId };
  });
}

export function scoreDrill(
  context: WriteContext,
  input: Schema.GuidanceDrillScoreInput,
): Promise<GuidanceDrillPayload> {
  const { drillId } = parseInput(z.object({ drillId: id }), input);
  return context.write(async (tx) => {
    const { db, actor, now } = tx;
    const own = { id: drillId, departmentId: organisationOf(actor) };
    // A step locks its log and then the drill, so the sessions are ended before the drill is locked.
    const finishing = input.finish ? await db.findOneBy(Drills, own) : null;
    if (finishing) {
      await lockName(db, `guidance start ${finishing.incidentId}`);
      await endSessionsOf(tx, finishing.incidentId, finishing.finishedAt ?? now);
    }
    const drill = await lockRow(db, Drills, own, missing.drill, 'drillId');
    if (drill.traineeId === actor.id) throw refusal(messages.OWN_DRILL(), 'drillId');
    const checkpoints = scenarioOf(drill.scenarioKey)?.checkpoints ?? [];
    const scores = { ...drill.scores };
    for (const [index, { checkpoint, met }] of (input.scores ?? []).entries()) {
      if (!checkpoints.some(({ key }) => key === checkpoint))
        throw notAmong(checkpoints, 'scores', String(index), 'checkpoint');
      if (met == null) delete scores[checkpoint];
      else scores[checkpoint] = met;
    }
    await updateRows(db, Drills, own, {
      scores,
      ...(input.finish && !drill.finishedAt && { finishedAt: now, trainerId: actor.id }),
    });
    return { drillId };
  });
}

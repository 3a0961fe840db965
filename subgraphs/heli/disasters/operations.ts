// Section 15 and annex 11: an operation is proposed, approved, started and ended.
import { randomUUID } from 'node:crypto';
import { In } from 'typeorm';
import { z } from 'zod';
import type { Actor } from '../../../platform/access/actor.ts';
import { insertRow, lockRow, updateRows } from '../../../platform/database/rows.ts';
import { loadOne } from '../../../platform/graph/batch.ts';
import {
  between,
  id,
  instant,
  isId,
  parseInput,
  requiredText,
  setOf,
  text,
} from '../../../platform/input.ts';
import { kilometresBetween, position, prefectureCode } from '../../../platform/japan.ts';
import { messages as general } from '../../../platform/messages.ts';
import { refusal } from '../../../platform/problems.ts';
import type { Transaction, WriteContext } from '../../../platform/writes/write.ts';
import { entriesOf } from '../criteria/assess.ts';
import { municipalityCode } from '../fleet/coverage.ts';
import { messages, missing } from '../messages.ts';
import { chooseAircraft } from '../missions/open.ts';
import { trueTime } from '../missions/times.ts';
import type { HeliOperationPayload } from '../models.ts';
import { requireDepartments } from '../ports.ts';
import type * as Schema from '../schema.generated.ts';
import { announceProgress, announceService, thoseConcerned } from './announce.ts';
import { lockService } from './standing.ts';
import { Operations, type Approval, type Operation } from './tables.ts';

const list = <Item>(item: z.ZodType<Item>, max: number): z.ZodType<Item[]> =>
  setOf(item, max)
    .nullish()
    .transform((items) => items ?? []);

const proposal = z.object({
  plan: text(40),
  name: requiredText(100),
  prefectureCodes: list(prefectureCode, 47),
  position: position.optional(),
  requestedBy: text(200),
  unrequestedBecause: text(1000),
  zones: list(z.object({ code: municipalityCode, flightMinutes: between(1, 180) }), 300),
  departmentIds: list(id, 100),
});
const target = z.object({ operationId: id });

export const loadOperation = loadOne<Operation>(
  (operation) => operation.id,
  isId,
  ({ db }, ids) => db.findBy(Operations, { id: In(ids) }),
);

export async function proposeOperation(
  context: WriteContext,
  input: Schema.HeliOperationProposeInput,
): Promise<HeliOperationPayload> {
  const {
    position: place,
    plan: planKey,
    requestedBy = null,
    unrequestedBecause = null,
    ...given
  } = parseInput(proposal, input);
  const { kind } = input;
  const covers = kind === 'COVER';
  if (covers && given.zones.length === 0) throw refusal(general.REQUIRED(), 'zones');
  if (!covers && given.prefectureCodes.length === 0)
    throw refusal(general.REQUIRED(), 'prefectureCodes');
  if (kind === 'WIDE_AREA' && !place) throw refusal(general.REQUIRED(), 'position');
  if (!covers && !requestedBy && !unrequestedBecause)
    throw refusal(messages.DISASTER_REQUEST_NEEDED(), 'requestedBy');
  await requireDepartments(context, given.departmentIds, 'departmentIds');
  const { plan, aircraft } = await chooseAircraft(
    context,
    { plan: planKey },
    { municipalityCode: null, departmentId: null },
  );
  const distanceKm = place ? Math.round(kilometresBetween(plan.base, place)) : null;
  const beyondRange = (distanceKm ?? 0) > plan.disaster.rangeKm;
  const approvals = plan.disaster.approvers
    .filter(({ onlyBeyondRange }) => !covers && (beyondRange || !onlyBeyondRange))
    .map(({ onlyBeyondRange, ...approver }) => approver);

  return context.write(async (tx) => {
    const operation = {
      ...{ ...given, kind, distanceKm, beyondRange, approvals, requestedBy, unrequestedBecause },
      ...(!covers && { zones: [], departmentIds: [] }),
      id: randomUUID(),
      status: 'PROPOSED' as const,
      planKey: plan.key,
      operatorId: aircraft.operatorId,
      rooftopsNeedCheck:
        kind === 'WIDE_AREA' || (kind === 'LOCAL' && input.rooftopsNeedCheck !== false),
      ...{ proposedAt: tx.now, startedAt: null, endedAt: null, erasedAt: null },
    };
    await insertRow(tx.db, Operations, operation);
    announceProgress(tx, 'OPERATION_PROPOSED', operation);
    return { operationId: operation.id };
  });
}

const ALLOWED: Record<Schema.HeliOperationStatus, string[]> = {
  PROPOSED: ['heliOperationApprove', 'heliOperationStart', 'heliOperationEnd'],
  ACTIVE: ['missionTaskRequest', 'heliOperationEnd'],
  ENDED: [],
};

export function requireAction({ status }: Operation, action: string): void {
  if (!ALLOWED[status].includes(action))
    throw refusal(messages.INVALID_TRANSITION(action, status, ALLOWED[status]), 'operationId');
}

async function lockOperation(
  { db, actor }: Transaction,
  operationId: string,
  action: string,
): Promise<Operation> {
  const operation = await lockRow(
    db,
    Operations,
    { id: operationId },
    missing.operation,
    'operationId',
  );
  if (actor.role === 'HELI_DESK' && actor.organisationId !== operation.operatorId)
    throw refusal(missing.operation, 'operationId');
  requireAction(operation, action);
  return operation;
}

/** A prefecture gives its own approval. The desk records any that it has been given. */
export function speaksFor({ role, prefectureCode: own }: Actor, approval: Approval): boolean {
  return role === 'HELI_DESK' || (role === 'PREFECTURE' && approval.prefectureCode === own);
}

export function approveOperation(
  context: WriteContext,
  input: Schema.HeliOperationApproveInput,
): Promise<HeliOperationPayload> {
  const { operationId, givenBy, at } = parseInput(
    target.extend({ givenBy: text(100), at: instant.nullish() }),
    input,
  );
  return context.write(async (tx) => {
    const operation = await lockOperation(tx, operationId, 'heliOperationApprove');
    const open = operation.approvals.filter((each) => speaksFor(tx.actor, each));
    if (open.length === 0) throw refusal(missing.operation, 'operationId');
    const [approval] = entriesOf(open, [input.approver], 'approver');
    const given = { approvedAt: trueTime(at, tx.now).toISOString(), givenBy };
    const approvals = operation.approvals.map((each) =>
      each === approval ? { ...given, ...each } : each,
    );
    await updateRows(tx.db, Operations, { id: operationId }, { approvals });
    announceProgress(tx, 'OPERATION_APPROVED', operation);
    return { operationId };
  });
}

/** Starts or ends it. Ending a proposal withdraws it, and troubles no department. */
export async function switchOperation(
  context: WriteContext,
  input: Schema.HeliOperationStartInput,
  to: 'ACTIVE' | 'ENDED',
): Promise<HeliOperationPayload> {
  const { operationId } = parseInput(target, input);
  const known = await loadOperation(context, operationId);
  if (!known) throw refusal(missing.operation, 'operationId');
  const concerned = await thoseConcerned(context, known);
  return context.write(async (tx) => {
    const before = await lockOperation(
      tx,
      operationId,
      to === 'ACTIVE' ? 'heliOperationStart' : 'heliOperationEnd',
    );
    const waiting = before.approvals.filter(({ approvedAt }) => !approvedAt);
    if (to === 'ACTIVE' && waiting.length > 0)
      throw refusal(
        messages.APPROVALS_MISSING(
          waiting.map(({ name }) => name),
          waiting.map(({ id }) => id),
        ),
        'operationId',
      );
    await lockService(tx.db, before.operatorId);
    const changes = {
      status: to,
      ...(to === 'ACTIVE' ? { startedAt: tx.now } : { endedAt: tx.now }),
    };
    await updateRows(tx.db, Operations, { id: operationId }, changes);
    const after = { ...before, ...changes };
    if (after.startedAt) await announceService(tx, after, concerned);
    else announceProgress(tx, 'OPERATION_ENDED', after);
    return { operationId };
  });
}

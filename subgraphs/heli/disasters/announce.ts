// Section 15 (1) ウ: every department hears when normal service stops, and when it resumes.
import { audience } from '../../../platform/events/audience.ts';
import { present } from '../../../platform/graph/batch.ts';
import { ask } from '../../../platform/graph/port.ts';
import type { Context } from '../../../platform/services.ts';
import type { Transaction } from '../../../platform/writes/write.ts';
import { departmentIdsOf } from '../plans/links.ts';
import { findPlan } from '../plans/plans.ts';
import type { HeliEventKind } from '../schema.generated.ts';
import { publish } from '../telling/feed.ts';
import { clockOf } from '../telling/texts.ts';
import { activeOperations, isSuspended, readActiveOperations } from './standing.ts';
import type { Operation } from './tables.ts';

interface Concerned {
  operatorName: string;
  departmentIds: string[];
}

export async function thoseConcerned(context: Context, operation: Operation): Promise<Concerned> {
  const plan = await present(findPlan(context, operation.planKey));
  const covered = [operation, ...(await activeOperations(context, plan.key))].flatMap(
    (each) => each.departmentIds,
  );
  const { organisations } = await ask<{ organisations: { nodes: { name: string }[] } }>(
    context,
    'query ($ids: [ID!]) { organisations(ids: $ids) { nodes { name } } }',
    { ids: [operation.operatorId] },
  );
  return {
    operatorName: organisations.nodes[0]?.name ?? plan.name,
    departmentIds: [...new Set([...(await departmentIdsOf(context, plan)), ...covered])],
  };
}

export function announceProgress(
  tx: Transaction,
  kind: HeliEventKind,
  { id, operatorId, approvals }: Omit<Operation, 'serial'>,
): void {
  const prefectures = approvals.flatMap(({ prefectureCode }) => prefectureCode ?? []);
  publish(tx, kind, { operationId: id }, [
    audience.organisation(operatorId),
    ...prefectures.map(audience.prefecture),
  ]);
}

async function newsOf(
  tx: Transaction,
  { kind, status, planKey, operatorId }: Operation,
): Promise<[HeliEventKind, string]> {
  if (kind === 'COVER')
    return status === 'ACTIVE'
      ? ['RANGE_WIDENED', '運航範囲を広げて通常運航します。']
      : ['RANGE_RESTORED', '運航範囲の拡大を終了しました。'];
  if (status === 'ACTIVE') return ['SERVICE_SUSPENDED', '災害運用のため、通常運航を停止します。'];
  return isSuspended(await readActiveOperations(tx.db, [planKey]), operatorId)
    ? ['OPERATION_ENDED', '災害運用の一つを終了しました。通常運航の停止は続きます。']
    : ['SERVICE_RESUMED', '通常運航を再開しました。'];
}

export async function announceService(
  tx: Transaction,
  operation: Operation,
  concerned: Concerned,
): Promise<void> {
  const [kind, news] = await newsOf(tx, operation);
  const text = `【ドクターヘリ 運航情報】${clockOf(tx.now)}\n${concerned.operatorName}\n${news}`;
  const recipients = concerned.departmentIds.map((organisationId) => ({ organisationId }));
  publish(tx, kind, { operationId: operation.id, told: [{ recipients, text }] }, [
    audience.everyone,
  ]);
}

import { hasScope, type Actor } from '../../../platform/access/actor.ts';
import { given } from '../../../platform/database/rows.ts';
import { reference } from '../../../platform/graph/batch.ts';
import { page } from '../../../platform/graph/paging.ts';
import { findPlan } from '../plans/plans.ts';
import type { Resolvers } from '../schema.generated.ts';
import {
  approveOperation,
  loadOperation,
  proposeOperation,
  speaksFor,
  switchOperation,
} from './operations.ts';
import { Operations, type Operation } from './tables.ts';
import { requestTask } from './tasks.ts';

/** That service is suspended is everyone's business. Who asked and who approved is not. */
function seesDetails(actor: Actor, { operatorId, approvals }: Operation): boolean {
  const approves =
    actor.role === 'PREFECTURE' &&
    approvals.some((each) => each.prefectureCode === actor.prefectureCode);
  return hasScope(actor, 'patients:read') && (approves || actor.organisationId === operatorId);
}

export const resolvers: Resolvers = {
  Query: {
    heliOperations: (_, args, { db }) =>
      page(
        db
          .createQueryBuilder(Operations, 'operation')
          .where(given<Operation>({ planKey: args.plan, status: args.status })),
        args,
        'newest first',
      ),
  },
  Mutation: {
    heliOperationPropose: (_, { input }, context) => proposeOperation(context, input),
    heliOperationApprove: (_, { input }, context) => approveOperation(context, input),
    heliOperationStart: (_, { input }, context) => switchOperation(context, input, 'ACTIVE'),
    heliOperationEnd: (_, { input }, context) => switchOperation(context, input, 'ENDED'),
    missionTaskRequest: (_, { input }, context) => requestTask(context, input),
  },
  HeliOperation: {
    plan: ({ planKey }, _, context) => findPlan(context, planKey),
    operator: ({ operatorId }) => reference(operatorId),
    approvals: (operation, _, { actor }) =>
      seesDetails(actor, operation)
        ? operation.approvals.map((each) => ({
            ...each,
            recordable:
              operation.status === 'PROPOSED' && !each.approvedAt && speaksFor(actor, each),
          }))
        : null,
    requestedBy: (operation, _, { actor }) =>
      seesDetails(actor, operation) ? operation.requestedBy : null,
    unrequestedBecause: (operation, _, { actor }) =>
      seesDetails(actor, operation) ? operation.unrequestedBecause : null,
  },
  HeliApproval: { approvedAt: ({ approvedAt }) => (approvedAt ? new Date(approvedAt) : null) },
  HeliOperationPayload: {
    operation: ({ operationId }, _, context) => loadOperation(context, operationId),
  },
};

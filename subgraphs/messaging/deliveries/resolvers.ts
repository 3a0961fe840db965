import type { Resolvers } from '../schema.generated.ts';
import { listDeliveries, loadDelivery, retryDelivery } from './deliveries.ts';

export const resolvers: Resolvers = {
  Query: { deliveries: (_, args, context) => listDeliveries(context, args) },
  Mutation: { deliveryRetry: (_, { input }, context) => retryDelivery(context, input) },
  Delivery: { remark: ({ remark }, _, { language }) => remark?.[language] },
  DeliveryPayload: { delivery: ({ deliveryId }, _, context) => loadDelivery(context, deliveryId) },
};

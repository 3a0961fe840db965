import type { Resolvers } from '../schema.generated.ts';
import { createWebhook, deleteWebhook, listWebhooks, loadWebhook } from './webhooks.ts';

export const resolvers: Resolvers = {
  Query: { webhooks: (_, args, context) => listWebhooks(context, args) },
  Mutation: {
    webhookCreate: (_, { input }, context) => createWebhook(context, input),
    webhookDelete: (_, { input }, context) => deleteWebhook(context, input),
  },
  WebhookPayload: { webhook: ({ webhookId }, _, context) => loadWebhook(context, webhookId) },
};

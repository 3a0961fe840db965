import { randomBytes, randomUUID } from 'node:crypto';
import { z } from 'zod';
import { hasScope, organisationOf } from '../../../platform/access/actor.ts';
import { allowedUrl } from '../../../platform/allow-list.ts';
import { lockName } from '../../../platform/database/database.ts';
import { insertRow } from '../../../platform/database/rows.ts';
import { page, type Connection, type PageArguments } from '../../../platform/graph/paging.ts';
import { id, parseInput } from '../../../platform/input.ts';
import type { SealedColumn } from '../../../platform/keys/sealed-columns.ts';
import { messages as platformMessages } from '../../../platform/messages.ts';
import { refusal } from '../../../platform/problems.ts';
import type { Context } from '../../../platform/services.ts';
import type { WriteContext } from '../../../platform/writes/write.ts';
import type { Send } from '../deliveries/attempt.ts';
import { ownedBy } from '../deliveries/deliveries.ts';
import { messages, missing } from '../messages.ts';
import type { WebhookPayload } from '../models.ts';
import { Notices } from '../notices/tables.ts';
import type { Ports } from '../ports.ts';
import type * as Schema from '../schema.generated.ts';
import { Webhooks, type Webhook } from './tables.ts';

const MAX_WEBHOOKS = 10;

const placeOf = (webhookId: string): string => `webhook ${webhookId}`;

export const sealedKeys: SealedColumn = {
  table: 'messaging.webhooks',
  column: 'sealed_key',
  keys: ['id'],
  placeOf,
};

export function listWebhooks(
  { db, actor }: Context,
  args: PageArguments,
): Promise<Connection<Webhook>> {
  return page(
    db.createQueryBuilder(Webhooks, 'webhook').where(ownedBy(actor)),
    args,
    'oldest first',
  );
}

export async function loadWebhook(
  { db, actor }: Context,
  webhookId?: string,
): Promise<Webhook | null> {
  return webhookId ? db.findOneBy(Webhooks, { id: webhookId, ...ownedBy(actor) }) : null;
}

export function createWebhook(
  context: WriteContext,
  input: Schema.WebhookCreateInput,
): Promise<WebhookPayload> {
  const { url } = parseInput(
    z.object({ url: allowedUrl(context.settings.outboundAllowList) }),
    input,
  );
  // A webhook ends with its client, so that shutting a partner out shuts it out entirely.
  if (context.actor.kind !== 'CLIENT') throw refusal(messages.CLIENT_NEEDED());
  const organisationId = organisationOf(context.actor);
  return context.write(async ({ db, keyring, actor, now }) => {
    await lockName(db, `webhooks ${organisationId}`);
    if ((await db.countBy(Webhooks, { organisationId })) >= MAX_WEBHOOKS)
      throw refusal(platformMessages.TOO_MANY(MAX_WEBHOOKS));
    const [webhookId, key] = [randomUUID(), randomBytes(32)];
    const sealedKey = keyring.seal(key, placeOf(webhookId));
    await insertRow(db, Webhooks, {
      id: webhookId,
      organisationId,
      clientId: actor.id,
      url,
      sealedKey,
      createdAt: now,
    });
    return { webhookId, secret: `whsec_${key.toString('base64')}` };
  });
}

export function deleteWebhook(
  context: WriteContext,
  input: Schema.WebhookDeleteInput,
): Promise<WebhookPayload> {
  const { webhookId } = parseInput(z.object({ webhookId: id }), input);
  return context.write(async ({ db, actor }) => {
    const { affected } = await db.delete(Webhooks, { id: webhookId, ...ownedBy(actor) });
    if (!affected) throw refusal(missing.webhook, 'webhookId');
    return { webhookId };
  });
}

export function webhookSender(ports: Ports): Send {
  return async (context, { receiverId, causeId }) => {
    const webhook = await context.db.findOneBy(Webhooks, { id: receiverId });
    const client = webhook && (await ports.actorOfClient(context, webhook.clientId));
    if (!webhook || !client || !hasScope(client, 'patients:read')) {
      return {
        state: 'SKIPPED',
        reason: {
          ja: 'Webhook が削除されたか、その連携システムが停止されています。',
          en: 'The webhook was deleted, or its client shut out.',
        },
      };
    }
    const key = context.keyring.open(webhook.sealedKey, placeOf(webhook.id));
    return ports.couriers.webhook(
      context,
      { url: webhook.url, key },
      await context.db.findOneByOrFail(Notices, { id: causeId }),
    );
  };
}

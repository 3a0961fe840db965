// What resolvers hand on for each GraphQL type of the same name.
import type { StoredEvent } from '../../platform/events/feed.ts';
import type { NoticeEventKind } from './schema.generated.ts';

export type {
  Delivery,
  FhirEndpoint,
  Notice,
  NoticePolicy,
  OutboxMessage,
  Webhook,
} from './tables.ts';
export type DeliveryPayload = { deliveryId?: string };
export type FhirEndpointPayload = { hospitalId?: string };
export type NoticeEvent = StoredEvent<NoticeEventKind, { noticeId: string }>;
export type NoticePayload = { noticeId?: string };
export type NoticeSendPayload = { sent?: number };
export type NoticePolicyPayload = { areaCode?: string };
export type WebhookPayload = { webhookId?: string; secret?: string };

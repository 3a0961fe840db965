// What resolvers hand on for each GraphQL type of the same name.
import type { StoredEvent } from '../../platform/events/feed.ts';
import type { NoticeEventKind } from './schema.generated.ts';

export type { Delivery } from './deliveries/tables.ts';
export type { FhirEndpoint } from './fhir-endpoints/tables.ts';
export type { Notice } from './notices/tables.ts';
export type { NoticePolicy } from './policies/tables.ts';
export type { OutboxMessage } from './sms/tables.ts';
export type { Webhook } from './webhooks/tables.ts';
export type DeliveryPayload = { deliveryId?: string };
export type FhirEndpointPayload = { hospitalId?: string };
export type NoticeEvent = StoredEvent<NoticeEventKind, { noticeId: string }>;
export type NoticePayload = { noticeId?: string };
export type NoticeSendPayload = { sent?: number };
export type NoticePolicyPayload = { areaCode?: string };
export type WebhookPayload = { webhookId?: string; secret?: string };

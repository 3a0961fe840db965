import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Bundle, BundleEntry, Meta } from 'fhir/r4.js';
import { audit } from '../../../platform/access/audit.ts';
import { smartAllows } from '../../../platform/access/smart.ts';
import { SECOND } from '../../../platform/clock.ts';
import { Failure } from '../../../platform/problems.ts';
import type { Context } from '../../../platform/services.ts';
import { messages } from '../messages.ts';
import { readRecord, type EmrRecord } from '../records.ts';
import { attachmentFor, resourcesOf } from '../resources/index.ts';
import { header, patientIdOf, referenceTo, type Resource } from '../resources/parts.ts';
import { cursorOf } from '../search/order.ts';
import { matchesAmong, pageOf, type Page } from '../search/page.ts';
import { parseSearch, type Pairs, type Search } from '../search/parse.ts';
import { organizationsFor, searchRecords } from '../search/run.ts';
import { everythingSearch } from '../search/everything.ts';
import { acceptedBy, isFhirJson, send } from './exchange.ts';

/** The patients subgraph's own read, which checks the caller and audits. */
export type ReadAttachment = (context: Context, id: string) => Promise<{ content: Buffer }>;

export interface Exchange {
  request: FastifyRequest;
  reply: FastifyReply;
  base: string;
}

function requireScope({ actor }: Context, type: string, interaction: 'r' | 's'): void {
  if (!smartAllows(actor, type, interaction)) throw new Failure(403, messages.SCOPE_MISSING(type));
}

async function recordFor(
  context: Context,
  type: string,
  id: string,
  identity: boolean,
): Promise<EmrRecord> {
  const record = await readRecord(context, patientIdOf(id), identity);
  if (!record) throw new Failure(404, messages.NOT_FOUND());
  if (!record.patient && type !== 'Encounter') throw new Failure(410, messages.GONE());
  return record;
}

async function auditShown(
  context: Context,
  action: string,
  shown: readonly { id: string; resourceType: string }[],
): Promise<void> {
  const own = shown.filter(({ resourceType }) => resourceType !== 'Organization');
  await audit(
    context,
    action,
    own.map(({ id }) => patientIdOf(id)),
  );
}

/** Sets the validators, and says whether the client's copy is current. */
function isUnchanged(
  { request: { headers }, reply }: Exchange,
  resource: { meta?: Meta; status?: unknown },
): boolean {
  const { versionId, lastUpdated } = resource.meta ?? {};
  void reply.header('etag', `W/"${versionId}"`);
  if (lastUpdated) void reply.header('last-modified', new Date(lastUpdated).toUTCString());
  const tags = headers['if-none-match']
    ?.split(',')
    .map((tag) => tag.replace(/^\s*(W\/)?"?|"?\s*$/g, ''));
  if (tags) return tags.includes('*') || tags.includes(versionId ?? '');
  // An HTTP date has no fraction, and a withdrawal in the second of the last read must still be seen.
  if (resource.status === 'cancelled') return false;
  return Date.parse(lastUpdated ?? '') < Date.parse(headers['if-modified-since'] ?? '') + SECOND;
}

export async function read(exchange: Exchange, type: string, id: string): Promise<FastifyReply> {
  const { request, reply, base } = exchange;
  const { context } = request;
  requireScope(context, type, 'r');
  const candidates =
    type === 'Organization'
      ? await organizationsFor(context, [id])
      : resourcesOf(await recordFor(context, type, id, type === 'Patient'), base);
  const resource = candidates.find((each) => referenceTo(each) === `${type}/${id}`);
  if (!resource) throw new Failure(404, messages.NOT_FOUND());
  await auditShown(context, 'fhirRead', [resource]);
  return isUnchanged(exchange, resource) ? reply.code(304).send() : send(request, reply, resource);
}

/** The file itself, unless the client asks for FHIR's own format. */
export async function readBinary(
  exchange: Exchange,
  id: string,
  readAttachment: ReadAttachment,
): Promise<FastifyReply> {
  const { request, reply } = exchange;
  const { context } = request;
  if (!smartAllows(context.actor, 'DocumentReference', 'r')) requireScope(context, 'Binary', 'r');
  const record = await recordFor(context, 'Binary', id, false);
  const attachment = attachmentFor(record, id);
  if (!attachment) throw new Failure(404, messages.NOT_FOUND());
  const { meta } = header(record, null);
  void reply.header('vary', 'accept');
  if (isUnchanged(exchange, { meta })) return reply.code(304).send();

  const { contentType } = attachment;
  const { content } = await readAttachment(context, attachment.id);
  if (!acceptedBy(request).some(isFhirJson)) return reply.type(contentType).send(content);
  const securityContext = { reference: `DocumentReference/${id}` };
  return send(request, reply, {
    resourceType: 'Binary',
    id,
    meta,
    contentType,
    securityContext,
    data: content.toString('base64'),
  });
}

export function bundleOf(
  { request, base }: Exchange,
  path: string,
  search: Search,
  page: Page,
): Bundle {
  const urlWith = (cursor?: string): string => {
    const query = new URLSearchParams([
      ...search.used,
      ...(cursor ? [['_cursor', cursor] as [string, string]] : []),
    ]);
    return `${base}/${path}${query.size > 0 ? `?${query.toString()}` : ''}`;
  };
  const entries = (mode: 'match' | 'include', resources: Resource[]): BundleEntry[] =>
    resources.map((resource) => ({
      fullUrl: `${base}/${referenceTo(resource)}`,
      resource,
      search: { mode },
    }));
  const entry = [...entries('match', page.matches), ...entries('include', page.included)];
  return {
    resourceType: 'Bundle',
    id: request.id,
    meta: page.currentTo ? { lastUpdated: page.currentTo } : undefined,
    type: 'searchset',
    total: page.total,
    link: [
      { relation: 'self', url: urlWith(search.after && cursorOf(search.after)) },
      ...(page.next ? [{ relation: 'next', url: urlWith(cursorOf(page.next)) }] : []),
    ],
    entry: entry.length > 0 ? entry : undefined,
  };
}

export function isStrict({ headers }: FastifyRequest): boolean {
  return /\bhandling\s*=\s*"?strict/i.test(String(headers.prefer));
}

async function answer(
  exchange: Exchange,
  path: string,
  search: Search,
  found: Page,
): Promise<FastifyReply> {
  const { request, reply } = exchange;
  const included = found.included.filter(({ resourceType }) =>
    smartAllows(request.context.actor, resourceType, 'r'),
  );
  await auditShown(request.context, 'fhirSearch', found.matches);
  return send(request, reply, bundleOf(exchange, path, search, { ...found, included }));
}

export async function searchType(
  exchange: Exchange,
  type: string,
  pairs: Pairs,
): Promise<FastifyReply> {
  const { context } = exchange.request;
  requireScope(context, type, 's');
  const search = parseSearch(type, pairs, isStrict(exchange.request));
  if (type !== 'Organization')
    return answer(exchange, type, search, await searchRecords(context, search, exchange.base));
  const organizations = await organizationsFor(
    context,
    search.criteria.flatMap(({ patientIds }) => patientIds ?? []),
  );
  return answer(exchange, type, search, pageOf(search, matchesAmong(search, organizations), true));
}

export async function everything(
  exchange: Exchange,
  type: string,
  id: string,
  pairs: Pairs,
): Promise<FastifyReply> {
  const { context } = exchange.request;
  requireScope(context, type, 'r');
  const search = everythingSearch(pairs, isStrict(exchange.request));
  const record = await recordFor(context, type, id, smartAllows(context.actor, 'Patient', 'r'));
  if (record.patientId !== id) throw new Failure(404, messages.NOT_FOUND());
  const allowed = resourcesOf(record, exchange.base).filter(({ resourceType }) =>
    smartAllows(context.actor, resourceType, 'r'),
  );
  return answer(
    exchange,
    `${type}/${id}/$everything`,
    search,
    pageOf(search, matchesAmong(search, allowed), true),
  );
}

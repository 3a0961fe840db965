import { MAX_PAGE_SIZE } from '../../../platform/graph/paging.ts';
import { Failure } from '../../../platform/problems.ts';
import { isId } from '../../../platform/input.ts';
import type { Context } from '../../../platform/services.ts';
import { messages } from '../messages.ts';
import {
  readOrganisations,
  readRecords,
  type OrganisationKind,
  type RecordFilter,
} from '../records.ts';
import { resourcesOf } from '../resources/index.ts';
import { organizationOf } from '../resources/organization.ts';
import type { Resource } from '../resources/parts.ts';
import { afterCursor, matchesAmong, pageOf, type Match, type Page } from './page.ts';
import type { Search } from './parse.ts';

// Several times what the busiest hospital confirms in the default 90 days of retention.
const MAX_RECORDS = 20_000;
const EARLIEST = Date.UTC(1900, 0);
const LATEST = Date.UTC(2199, 0);

/** The graph lists records by their time, so a search in that order stops when its page is full. */
function isStreamed({ sort: [first], needsTotal }: Search): boolean {
  return first?.name === '_lastUpdated' && !needsTotal;
}

function timeOf(bound: number): string {
  return new Date(Math.min(Math.max(bound, EARLIEST), LATEST)).toISOString();
}

function filterOf(search: Search): RecordFilter {
  const { type, criteria, inclusions, after, sort } = search;
  const newestFirst = isStreamed(search) && sort[0]?.descending;
  const spans = criteria.flatMap(({ updated }) => updated ?? []);
  const [reached] = after?.key ?? [];
  if (isStreamed(search) && typeof reached === 'number') {
    const past = after?.recordDone ? 1 : 0;
    spans.push(
      newestFirst
        ? { start: -Infinity, end: reached + 1 - past }
        : { start: reached + past, end: Infinity },
    );
  }
  return {
    patientIds: criteria.find(({ patientIds }) => patientIds)?.patientIds,
    numbers: criteria.find(({ numbers }) => numbers)?.numbers,
    updatedSince: timeOf(Math.max(...spans.map(({ start }) => start))),
    updatedBefore: timeOf(Math.min(...spans.map(({ end }) => end))),
    newestFirst,
    identity:
      type === 'Patient' ||
      inclusions.some(
        ({ link, reverse }) => !reverse && link.parameter.targets.includes('Patient'),
      ),
  };
}

export async function searchRecords(context: Context, search: Search, base: string): Promise<Page> {
  const filter = filterOf(search);
  const found: Match[] = [];
  // Most patients give a match, so reading more at first would only audit reads that were not made.
  let next = {
    first: isStreamed(search) ? search.count : MAX_PAGE_SIZE,
    after: null as string | null,
  };
  let currentTo: string | undefined;
  for (let read = 0; read < MAX_RECORDS; read += next.first) {
    const { nodes, pageInfo, ...page } = await readRecords(context, { ...filter, ...next });
    currentTo ??= page.currentTo;
    for (const record of nodes) {
      // A record that changed between two reads is listed twice; the later change is the next poll's.
      if (Date.parse(record.updatedAt) <= Date.parse(currentTo))
        found.push(...matchesAmong(search, resourcesOf(record, base)));
    }
    const isFull = isStreamed(search) && afterCursor(search, found).length >= search.count;
    if (isFull || !pageInfo.hasNextPage)
      return { ...pageOf(search, found, !pageInfo.hasNextPage), currentTo };
    next = { first: MAX_PAGE_SIZE, after: pageInfo.endCursor };
  }
  throw new Failure(400, messages.TOO_COSTLY(MAX_RECORDS));
}

/** The caller's own hospital, and any hospital, fire department or crew named by its id. */
export async function organizationsFor(
  context: Context,
  ids: readonly string[],
): Promise<Resource[]> {
  const lists = await readOrganisations(context, [
    context.actor.organisationId ?? '',
    ...ids.filter(isId),
  ]);
  return Object.entries(lists).flatMap(([kind, { nodes }]) =>
    nodes.map((node) => organizationOf(kind as OrganisationKind, node) as Resource),
  );
}

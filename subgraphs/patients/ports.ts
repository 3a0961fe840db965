// What this subgraph asks the others, as the caller.
import { MAX_PAGE_SIZE } from '../../platform/graph/paging.ts';
import { ask } from '../../platform/graph/port.ts';
import { messages } from '../../platform/messages.ts';
import { refusal } from '../../platform/problems.ts';
import type { Context } from '../../platform/services.ts';

/** What the QR code fills in for the calling device. */
export async function ownAmbulance(
  context: Context,
): Promise<{ vehicle: string | null; areaCodes: string[] }> {
  type Data = { viewer: { vehicle: string | null; crew: { areas: { code: string }[] } } };
  const { viewer } = await ask<Data>(context, '{ viewer { vehicle crew { areas { code } } } }');
  return { vehicle: viewer.vehicle, areaCodes: viewer.crew.areas.map(({ code }) => code) };
}

export async function requireOwnCrews(
  context: Context,
  ids: readonly string[] = [],
): Promise<void> {
  if (ids.length === 0) return;
  const { crews } = await ask<{ crews: { nodes: unknown[] } }>(
    context,
    'query ($ids: [ID!], $own: ID) { crews(ids: $ids, departmentId: $own, first: 100) { nodes { id } } }',
    { ids, own: context.actor.organisationId },
  );
  if (crews.nodes.length < ids.length) {
    throw refusal(
      messages.NOT_FOUND('自消防本部の救急隊', 'crew in your fire department'),
      'crewIds',
    );
  }
}

export type Crew = { id: string; name: string };
type Page = { crews: { nodes: Crew[]; pageInfo: { hasNextPage: boolean; endCursor: string } } };

const CREWS = `query ($own: ID, $after: String) {
  crews(departmentId: $own, first: ${MAX_PAGE_SIZE}, after: $after) {
    nodes { id name } pageInfo { hasNextPage endCursor }
  }
}`;

/** The crews that the caller's department has in service. */
export async function ownCrews(context: Context, after?: string): Promise<Crew[]> {
  const { crews } = await ask<Page>(context, CREWS, { own: context.actor.organisationId, after });
  const { hasNextPage, endCursor } = crews.pageInfo;
  return hasNextPage ? [...crews.nodes, ...(await ownCrews(context, endCursor))] : crews.nodes;
}

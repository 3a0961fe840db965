import { MAX_PAGE_SIZE } from '../../../platform/graph/paging.ts';
import { ask } from '../../../platform/graph/port.ts';
import type { Context } from '../../../platform/services.ts';

const MEMBERS =
  'query ($ids: [ID!]) { hospitals(ids: $ids, first: 100) { nodes { id isMember } } }';

/** Those of the hospitals that are members today. */
export async function membersAmong(context: Context, ids: readonly string[]): Promise<string[]> {
  type Data = { hospitals: { nodes: { id: string; isMember: boolean }[] } };
  const members: string[] = [];
  for (let from = 0; from < ids.length; from += MAX_PAGE_SIZE) {
    const variables = { ids: ids.slice(from, from + MAX_PAGE_SIZE) };
    const { hospitals } = await ask<Data>(context, MEMBERS, variables);
    members.push(...hospitals.nodes.filter(({ isMember }) => isMember).map(({ id }) => id));
  }
  return members;
}

import { batched } from '../../../platform/graph/batch.ts';
import { MAX_PAGE_SIZE } from '../../../platform/graph/paging.ts';
import { ask } from '../../../platform/graph/port.ts';
import type { Context } from '../../../platform/services.ts';

const MEMBERSHIP = `query ($ids: [ID!]!) {
  hospitals(ids: $ids, first: ${MAX_PAGE_SIZE}) { nodes { id isMember } }
}`;

type Membership = { hospitals: { nodes: { id: string; isMember: boolean }[] } };

/** Asks a query that takes a page of `$ids`, once for each page of these. */
export async function askByPage<Data>(
  context: Context,
  query: string,
  ids: readonly string[],
): Promise<Data[]> {
  const waiting = [...new Set(ids)];
  const pages: Data[] = [];
  while (waiting.length > 0)
    pages.push(await ask<Data>(context, query, { ids: waiting.splice(0, MAX_PAGE_SIZE) }));
  return pages;
}

export const loadIsMember = batched<boolean, string>(async (context, ids) => {
  const pages = await askByPage<Membership>(context, MEMBERSHIP, ids);
  const known = pages.flatMap(({ hospitals }) => hospitals.nodes);
  const members = new Set(known.filter(({ isMember }) => isMember).map(({ id }) => id));
  return ids.map((id) => members.has(id));
});

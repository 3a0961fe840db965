// What this subgraph asks the others, as the caller.
import { lookup } from '../../platform/graph/lookups.ts';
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

export const requireHeliOperators = lookup(
  'organisations(ids: $keys, kind: HELI_OPERATOR)',
  'ID',
  'ドクターヘリの運航組織',
  'helicopter operator',
);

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

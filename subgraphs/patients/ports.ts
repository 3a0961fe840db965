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

export interface KnownArea {
  code: string;
  archived: boolean;
  /** The areas to which its hospitals were moved. */
  successors: string[];
}

type Coded = { code: string };
const codesOf = (areas: readonly Coded[] | null): string[] => (areas ?? []).map(({ code }) => code);

const AREAS = `query ($codes: [String!]) {
  medicalAreas(codes: $codes, includeArchived: true, first: ${MAX_PAGE_SIZE}) {
    nodes { code archivedAt successors { code } }
  }
}`;

/** Those of the areas that exist or once did, in the order given. */
export async function lookUpAreas(
  context: Context,
  codes: readonly string[],
): Promise<KnownArea[]> {
  type Area = Coded & { archivedAt: string | null; successors: Coded[] };
  const { medicalAreas } = await ask<{ medicalAreas: { nodes: Area[] } }>(context, AREAS, {
    codes,
  });
  return codes
    .flatMap((code) => medicalAreas.nodes.filter((area) => area.code === code))
    .map(({ code, archivedAt, successors }) => ({
      code,
      archived: archivedAt !== null,
      successors: codesOf(successors),
    }));
}

const DEPARTMENT = `query ($id: ID!) {
  organisations(ids: [$id]) { nodes { prefectureCode } }
  crews(departmentId: $id, first: ${MAX_PAGE_SIZE}) { nodes { id areas { code } } }
}`;
const PREFECTURE = `query ($code: String) {
  medicalAreas(prefectureCode: $code, first: ${MAX_PAGE_SIZE}) { nodes { code } }
}`;

/** Ever wider lists of area codes: the crew's, its department's, and its prefecture's. */
export async function areasAround(
  context: Context,
  { crewId, departmentId }: { crewId: string; departmentId: string },
): Promise<string[][]> {
  type Department = {
    organisations: { nodes: { prefectureCode: string }[] };
    crews: { nodes: { id: string; areas: Coded[] | null }[] };
  };
  const { organisations, crews } = await ask<Department>(context, DEPARTMENT, { id: departmentId });
  const code = organisations.nodes[0]?.prefectureCode;
  if (!code) return [];
  const { medicalAreas } = await ask<{ medicalAreas: { nodes: Coded[] } }>(context, PREFECTURE, {
    code,
  });
  return [
    codesOf(crews.nodes.find(({ id }) => id === crewId)?.areas ?? null),
    [...new Set(crews.nodes.flatMap(({ areas }) => codesOf(areas)))],
    codesOf(medicalAreas.nodes),
  ];
}

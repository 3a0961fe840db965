import { MAX_PAGE_SIZE } from '../../../platform/graph/paging.ts';
import { ask } from '../../../platform/graph/port.ts';
import { refusal } from '../../../platform/problems.ts';
import type { Context } from '../../../platform/services.ts';
import { messages } from '../messages.ts';

type Crew = { id: string; name: string };
type Page = { crews: { nodes: Crew[]; pageInfo: { hasNextPage: boolean; endCursor: string } } };

const CREWS = `query ($own: ID, $after: String) {
  crews(departmentId: $own, first: ${MAX_PAGE_SIZE}, after: $after) {
    nodes { id name } pageInfo { hasNextPage endCursor }
  }
}`;

async function ownCrews(context: Context, after?: string): Promise<Crew[]> {
  const { crews } = await ask<Page>(context, CREWS, { own: context.actor.organisationId, after });
  const { hasNextPage, endCursor } = crews.pageInfo;
  return hasNextPage ? [...crews.nodes, ...(await ownCrews(context, endCursor))] : crews.nodes;
}

const comparable = (name: string): string =>
  name.normalize('NFKC').replace(/\s/g, '').toLowerCase();

/** Never by a part of the name: 北救急隊 and 浜北救急隊 are different crews. */
export async function crewIdsNamed(context: Context, names: readonly string[]): Promise<string[]> {
  if (names.length === 0) return [];
  const crews = await ownCrews(context);
  return names.map((name, index) => {
    const alike = crews.filter((crew) => comparable(crew.name) === comparable(name));
    const crew = alike.length === 1 ? alike[0] : alike.find((each) => each.name === name);
    if (crew) return crew.id;
    const problem = alike.length > 1 ? messages.CREW_AMBIGUOUS(name) : messages.CREW_UNKNOWN(name);
    throw refusal(problem, 'crewNames', String(index));
  });
}

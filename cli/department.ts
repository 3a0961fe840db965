import { comparable } from '../adapters/tables/index.ts';
import { operatorActor, type Actor } from '../platform/access/actor.ts';
import { ask } from '../platform/graph/port.ts';
import { OperatorError } from '../platform/problems.ts';
import { actingAs, type Context } from '../platform/services.ts';
import type { Flags } from '../platform/settings.ts';
import { kindOf } from './data-directory.ts';
import { commandLanguage } from './language.ts';
import { settingsFrom, withHub } from './lifecycle.ts';
import type { Use } from './storage.ts';

export type DepartmentFlags = Flags & { department?: string };

interface Department {
  id: string;
  name: string;
  prefectureCode: string;
}
type Page = { nodes: Department[]; pageInfo: { hasNextPage: boolean; endCursor: string } };

const DEPARTMENTS = `query ($after: String) {
  organisations(kind: FIRE_DEPARTMENT, first: 100, after: $after) {
    nodes { id name prefectureCode } pageInfo { hasNextPage endCursor }
  }
}`;
const MOST_LISTED = 10;

async function departments(operator: Context, after?: string): Promise<Department[]> {
  const { organisations } = await ask<{ organisations: Page }>(operator, DEPARTMENTS, { after });
  const { nodes, pageInfo } = organisations;
  return pageInfo.hasNextPage
    ? [...nodes, ...(await departments(operator, pageInfo.endCursor))]
    : nodes;
}

function choices(among: Department[]): string {
  const listed = among.slice(0, MOST_LISTED).map(({ id, name }) => `${name} (${id})`);
  return listed.join(', ') + (among.length > MOST_LISTED ? ', and more' : '');
}

function choose(all: Department[], named: string | undefined): Department {
  if (all.length === 0) throw new OperatorError('this hub has no fire department yet.');
  const fitting = all.filter(
    ({ id, name }) => named === undefined || id === named || comparable(name) === comparable(named),
  );
  const [department] = fitting;
  if (department && fitting.length === 1) return department;
  const among = choices(department ? fitting : all);
  throw new OperatorError(`--department must be the name or id of one of: ${among}.`);
}

/**
 * Works with the rights of the fire department that is named. That can be left out where the hub
 * has only one, and in the demo, whose tokens belong to its first.
 */
export function asDepartment(
  flags: DepartmentFlags,
  use: Use,
  work: (context: Context) => Promise<void>,
): Promise<void> {
  return withHub(settingsFrom(flags), use, async ({ services }, { directory }) => {
    const all = await departments(actingAs(services, operatorActor));
    const usual = (await kindOf(directory)) === 'demo' ? all[0]?.id : undefined;
    const { id: organisationId, prefectureCode } = choose(all, flags.department ?? usual);
    const actor: Actor = {
      ...operatorActor,
      role: 'FIRE_DEPARTMENT',
      organisationId,
      prefectureCode,
    };
    await work({ ...actingAs(services, actor), language: commandLanguage() });
  });
}

import type { Experimental_DidResolveQueryPlanCallback } from '@apollo/gateway';
import type { FormattedExecutionResult, GraphQLFormattedError } from 'graphql';
import type { Operation } from '../../platform/graph/port.ts';
import { forEachAt, merge, type Path, type Tree } from './tree.ts';

export type Planned = Parameters<Experimental_DidResolveQueryPlanCallback>[0];
type PlanNode = NonNullable<Planned['queryPlan']['node']>;
type FetchNode = Extract<PlanNode, { kind: 'Fetch' }>;

/** One request on its way through a plan. */
export interface Run {
  call(subgraph: string, operation: Operation): Promise<FormattedExecutionResult>;
  variables: Record<string, unknown>;
  data: Tree;
  errors: GraphQLFormattedError[];
}

type Step = (run: Run) => Promise<unknown>;

/** Thrown at whatever only Apollo's own executor knows how to do. */
export class Unsupported extends Error {}

/** The fields of an entity's reference, `__typename` among them. */
function keyOf([type, ...others]: NonNullable<FetchNode['requires']>): string[] {
  if (type?.kind !== 'InlineFragment' || others.length > 0) throw new Unsupported();
  return type.selections.map((field) => {
    if (field.kind !== 'Field' || field.alias || field.selections) throw new Unsupported();
    return field.name;
  });
}

async function fetch(
  run: Run,
  node: FetchNode,
  variables: Tree,
  placed: (path: Path) => Path,
): Promise<Tree | null | undefined> {
  for (const name of node.variableUsages ?? []) {
    if (Object.hasOwn(run.variables, name)) variables[name] = run.variables[name];
  }
  const { data, errors = [] } = await run.call(node.serviceName, {
    query: node.operation,
    variables,
  });
  for (const { message, path, extensions } of errors)
    run.errors.push({ message, ...(path && { path: placed(path) }), extensions });
  return data;
}

function rootFetch(node: FetchNode): Step {
  return async (run) => merge(run.data, await fetch(run, node, {}, (path) => path));
}

function entityFetch(node: FetchNode, at: Path, key: string[]): Step {
  return async (run) => {
    const entities: Tree[] = [];
    const representations: Tree[] = [];
    forEachAt(run.data, at, (entity) => {
      const representation: Tree = {};
      for (const name of key) if ((representation[name] = entity[name]) === undefined) return;
      entities.push(entity);
      representations.push(representation);
    });
    if (entities.length === 0) return;

    let places: Map<unknown, Path> | undefined;
    const data = await fetch(run, node, { representations }, ([, index, ...inside]) => {
      if (!places) {
        places = new Map();
        forEachAt(run.data, at, (entity, place) => places?.set(entity, [...place]));
      }
      return [...(places.get(entities[Number(index)]) ?? at), ...inside];
    });
    const found = (data?._entities ?? []) as unknown[];
    entities.forEach((entity, index) => merge(entity, found[index]));
  };
}

/** Turns a plan into a function that makes its fetches, and gathers their answers. */
export function fetching(node: PlanNode, at: Path = []): Step {
  if (node.kind === 'Flatten') return fetching(node.node, [...at, ...node.path]);
  if (node.kind === 'Parallel' || node.kind === 'Sequence') {
    const steps = node.nodes.map((inner) => fetching(inner, at));
    if (node.kind === 'Parallel') return (run) => Promise.all(steps.map((step) => step(run)));
    return async (run) => {
      for (const step of steps) await step(run);
    };
  }
  if (node.kind !== 'Fetch') throw new Unsupported();
  const { inputRewrites, outputRewrites, contextRewrites, requires, variableUsages } = node;
  const rewrites = [inputRewrites, outputRewrites, contextRewrites].some((each) => each?.length);
  if (rewrites || variableUsages?.includes('representations')) throw new Unsupported();
  if (requires) return entityFetch(node, at, keyOf(requires));
  if (at.length > 0) throw new Unsupported();
  return rootFetch(node);
}

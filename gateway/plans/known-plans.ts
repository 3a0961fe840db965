import { getVariableValues, type FormattedExecutionResult } from 'graphql';
import { LRUCache } from 'lru-cache';
import type { Caller } from '../../platform/access/actor.ts';
import type { Operation } from '../../platform/graph/port.ts';
import { MEBIBYTE } from '../../platform/http.ts';
import { fetching, Unsupported, type Planned, type Run } from './fetching.ts';
import { shaping } from './shaping.ts';

type Answer = Promise<FormattedExecutionResult>;
export type Call = (subgraph: string, caller: Caller, operation: Operation) => Answer;
type Plan = (caller: Caller, variables: Record<string, unknown>) => Answer | undefined;

const keyOf = ({ query, operationName }: Partial<Operation>): string =>
  JSON.stringify(operationName ?? null) + query;

function compile({ queryPlan, operationContext }: Planned, call: Call): Plan {
  const { schema, operation, fragments } = operationContext;
  const root = schema.getRootType(operation.operation);
  if (!root || !queryPlan.node) throw new Unsupported();
  const fetch = fetching(queryPlan.node);
  const shape = shaping(root, operation.selectionSet.selections, fragments);

  async function answer(caller: Caller, variables: Run['variables']): Answer {
    const run: Run = {
      call: (subgraph, part) => call(subgraph, caller, part),
      variables,
      data: {},
      errors: [],
    };
    await fetch(run);
    const data = shape(run.data) as FormattedExecutionResult['data'];
    return run.errors.length > 0 ? { errors: run.errors, data } : { data };
  }
  return (caller, variables) =>
    getVariableValues(schema, operation.variableDefinitions ?? [], variables).errors
      ? undefined
      : answer(caller, variables);
}

/**
 * Apollo validates and plans each operation, and answers it the first time. Its executor reads the
 * operation and the plan anew for every request and object, so here they are compiled for the next
 * time. Only plans are kept: every request makes every fetch, with its own caller's rights.
 */
export class KnownPlans {
  private readonly plans = new LRUCache<string, Plan>({
    max: 1000,
    maxSize: MEBIBYTE,
    sizeCalculation: (_, key) => key.length,
  });

  constructor(private readonly call: Call) {}

  learn(planned: Planned): void {
    const key = keyOf(planned.requestContext.request);
    if (this.plans.has(key)) return;
    try {
      this.plans.set(key, compile(planned, this.call));
    } catch (error) {
      if (!(error instanceof Unsupported)) throw error;
      this.plans.set(key, () => undefined);
    }
  }

  /** Undefined, with nothing done, where the operation or its variables are for Apollo to handle. */
  run(caller: Caller, operation: Operation): Answer | undefined {
    return this.plans.get(keyOf(operation))?.(caller, operation.variables ?? {});
  }
}

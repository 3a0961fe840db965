import {
  Kind,
  OperationTypeNode,
  parse,
  print,
  separateOperations,
  visit,
  type DocumentNode,
  type FieldNode,
  type FragmentDefinitionNode,
  type OperationDefinitionNode,
} from 'graphql';
import { rootFields } from '../operations/pitfalls.ts';

/**
 * @apollo/gateway cannot execute a subscription. So the owning subgraph is asked for cursors alone,
 * and the subscriber's selection is run for each as a query: `patientEvents` as `patientEvent`.
 */
export interface Replay {
  feedField: string;
  responseName: string;
  /** The subscription to the owning subgraph. */
  upstream: string;
  /** The query for one event, whose cursor goes in the variable `CURSOR_VARIABLE`. */
  query: string;
}

export const CURSOR_VARIABLE = '_hubCursor';

const LOOK_UP = parse(
  `query ($${CURSOR_VARIABLE}: String!) { event(cursor: $${CURSOR_VARIABLE}) { cursor } }`,
).definitions[0] as OperationDefinitionNode;
const LOOK_UP_FIELD = LOOK_UP.selectionSet.selections[0] as FieldNode;

function fragmentsOf({ definitions }: DocumentNode): FragmentDefinitionNode[] {
  return definitions.filter((node) => node.kind === Kind.FRAGMENT_DEFINITION);
}

/** One operation of these fields, without the fragments and variables that it no longer uses. */
function operationOf(
  document: DocumentNode,
  base: Pick<OperationDefinitionNode, 'operation' | 'variableDefinitions'>,
  selections: FieldNode[],
): string {
  const operation: OperationDefinitionNode = {
    kind: Kind.OPERATION_DEFINITION,
    operation: base.operation,
    selectionSet: { kind: Kind.SELECTION_SET, selections },
  };
  const whole: DocumentNode = { ...document, definitions: [operation, ...fragmentsOf(document)] };
  const needed = separateOperations(whole)[''] as DocumentNode;
  const used = new Set<string>();
  visit(needed, { Variable: ({ name }) => void used.add(name.value) });
  const variableDefinitions = base.variableDefinitions?.filter(({ variable }) =>
    used.has(variable.name.value),
  );
  return print({
    ...needed,
    definitions: [{ ...operation, variableDefinitions }, ...fragmentsOf(needed)],
  });
}

/** For a validated subscription, whose root fields therefore are all one field. */
export function replayOf(document: DocumentNode, subscription: OperationDefinitionNode): Replay {
  const fields = rootFields(document, subscription.selectionSet);
  const { name, alias = name, arguments: given } = fields[0] as FieldNode;
  const lookUps = fields.map(({ selectionSet }) => ({
    ...LOOK_UP_FIELD,
    alias,
    name: { ...name, value: name.value.replace(/s$/, '') },
    selectionSet,
  }));
  const variableDefinitions = [
    ...(LOOK_UP.variableDefinitions ?? []),
    ...(subscription.variableDefinitions ?? []),
  ];
  return {
    feedField: name.value,
    responseName: alias.value,
    upstream: operationOf(document, subscription, [{ ...LOOK_UP_FIELD, name, arguments: given }]),
    query: operationOf(
      document,
      { operation: OperationTypeNode.QUERY, variableDefinitions },
      lookUps,
    ),
  };
}

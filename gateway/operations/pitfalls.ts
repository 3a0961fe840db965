// Operations that validation lets through, and that the gateway would then get wrong.
import {
  isNonNullType,
  Kind,
  OperationTypeNode,
  TypeInfo,
  visit,
  visitWithTypeInfo,
  type DocumentNode,
  type FieldNode,
  type GraphQLSchema,
  type SelectionNode,
  type SelectionSetNode,
} from 'graphql';
import { Failure, type Problem } from '../../platform/problems.ts';
import { messages } from '../messages.ts';

export function refuse(problem: Problem): never {
  throw new Failure(400, problem);
}

/** Every selection at an operation's root, with fragments written out. Measure the document first. */
function rootSelections(
  document: DocumentNode,
  set: SelectionSetNode | undefined,
  within: string[] = [],
): SelectionNode[] {
  return (set?.selections ?? []).flatMap((node) => {
    if (node.kind === Kind.FIELD) return [node];
    if (node.kind === Kind.INLINE_FRAGMENT)
      return [node, ...rootSelections(document, node.selectionSet, within)];
    const { value: name } = node.name;
    const fragment = document.definitions.findLast(
      (each) => each.kind === Kind.FRAGMENT_DEFINITION && each.name.value === name,
    );
    const inner =
      fragment?.kind === Kind.FRAGMENT_DEFINITION && !within.includes(name)
        ? fragment.selectionSet
        : undefined;
    return [node, ...rootSelections(document, inner, [...within, name])];
  });
}

export function rootFields(document: DocumentNode, set: SelectionSetNode): FieldNode[] {
  return rootSelections(document, set).filter((node) => node.kind === Kind.FIELD);
}

export function checkRoots(document: DocumentNode): void {
  for (const node of document.definitions) {
    if (node.kind !== Kind.OPERATION_DEFINITION || node.operation === OperationTypeNode.QUERY)
      continue;
    const selections = rootSelections(document, node.selectionSet);
    if (!selections.some(({ directives }) => directives?.length)) continue;
    // `validate` throws when a variable decides on a subscription's root field.
    if (node.operation === OperationTypeNode.SUBSCRIPTION)
      refuse(messages.SUBSCRIPTION_CONDITIONAL());
    // The planner does not merge a conditional repeat of a mutation, and would run it twice.
    const names = rootFields(document, node.selectionSet).map(
      ({ alias, name }) => (alias ?? name).value,
    );
    const repeated = names.find((name, index) => names.indexOf(name) < index);
    if (repeated) refuse(messages.MUTATION_REPEATED(repeated));
  }
}

/** Refuses a number too large to hold, and returns the variables that stand where null cannot. */
export function checkValues(schema: GraphQLSchema, document: DocumentNode): string[] {
  const types = new TypeInfo(schema);
  const required = new Set<string>();
  const number = ({ value }: { value: string }): void => {
    if (!Number.isFinite(Number(value))) refuse(messages.NUMBER_TOO_LARGE());
  };
  visit(
    document,
    visitWithTypeInfo(types, {
      IntValue: number,
      FloatValue: number,
      VariableDefinition: () => false,
      Variable: ({ name }) =>
        void (isNonNullType(types.getInputType()) && required.add(name.value)),
    }),
  );
  return [...required];
}

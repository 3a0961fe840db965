import {
  isLeafType,
  isListType,
  isNonNullType,
  isObjectType,
  Kind,
  type FieldNode,
  type FragmentDefinitionNode,
  type GraphQLObjectType,
  type GraphQLOutputType,
  type SelectionNode,
} from 'graphql';
import { Unsupported } from './fetching.ts';
import { own, type Tree } from './tree.ts';

type Fragments = Record<string, FragmentDefinitionNode>;
/** Gives undefined for a null where none may be, which the nearest nullable field then becomes. */
type Shape = (value: unknown) => unknown;

/** On an object type, every fragment of a valid operation applies, unless it is under a directive. */
function fieldsOf(selections: readonly SelectionNode[], fragments: Fragments): FieldNode[] {
  return selections.flatMap((node) => {
    if (node.directives?.length) throw new Unsupported();
    if (node.kind === Kind.FIELD) return [node];
    const fragment = node.kind === Kind.INLINE_FRAGMENT ? node : fragments[node.name.value];
    return fieldsOf(fragment?.selectionSet.selections ?? [], fragments);
  });
}

function objectShape(
  type: GraphQLObjectType,
  selections: readonly SelectionNode[],
  fragments: Fragments,
): Shape {
  const named = new Map<string, { field: string; inner: SelectionNode[] }>();
  for (const { name, alias = name, selectionSet } of fieldsOf(selections, fragments)) {
    const inner = [...(named.get(alias.value)?.inner ?? []), ...(selectionSet?.selections ?? [])];
    named.set(alias.value, { field: name.value, inner });
  }
  const fields = [...named].map(([name, { field, inner }]) => {
    if (field === '__typename') return { name, shape: () => type.name };
    const definition = type.getFields()[field];
    if (!definition) throw new Unsupported();
    return { name, shape: shaping(definition.type, inner, fragments) };
  });
  return (value) => {
    const shaped: Tree = {};
    for (const { name, shape } of fields) {
      if ((shaped[name] = shape(own(value as Tree, name))) === undefined) return undefined;
    }
    return shaped;
  };
}

function presentShape(
  type: GraphQLOutputType,
  selections: readonly SelectionNode[],
  fragments: Fragments,
): Shape {
  // During an upgrade, a subgraph may know of an enum value that this process does not. A null in
  // its place could take a whole event with it.
  if (isLeafType(type)) return (value) => value;
  if (isObjectType(type)) return objectShape(type, selections, fragments);
  if (!isListType(type)) throw new Unsupported();
  const item = shaping(type.ofType, selections, fragments);
  return (value) => {
    const items = (value as unknown[]).map(item);
    return items.includes(undefined) ? undefined : items;
  };
}

/** Turns a selection into a function that keeps just what it asks for, in its order. */
export function shaping(
  type: GraphQLOutputType,
  selections: readonly SelectionNode[],
  fragments: Fragments,
): Shape {
  const shape = presentShape(isNonNullType(type) ? type.ofType : type, selections, fragments);
  if (isNonNullType(type)) return (value) => (value == null ? undefined : shape(value));
  return (value) => (value == null ? null : (shape(value) ?? null));
}

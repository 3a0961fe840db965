import {
  getNullableType,
  isListType,
  Kind,
  valueFromASTUntyped,
  type DocumentNode,
  type GraphQLObjectType,
  type OperationDefinitionNode,
} from 'graphql';
import type { LocalEndpoint } from '../../platform/graph/endpoint.ts';
import { MAX_PAGE_SIZE } from '../../platform/graph/paging.ts';
import { refuseBrokenText } from '../../platform/input.ts';
import { messages } from '../messages.ts';
import { refuse, rootFields } from '../operations/pitfalls.ts';

/** The fields of each type's key, for the types that a subgraph resolves from a reference. */
export type Keys = Map<string, { name: string; isList: boolean }[]>;

export function resolvableKeys({ typeDefs, schema }: LocalEndpoint): Keys {
  const keys: Keys = new Map();
  for (const node of typeDefs.definitions) {
    if (node.kind !== Kind.OBJECT_TYPE_DEFINITION && node.kind !== Kind.OBJECT_TYPE_EXTENSION)
      continue;
    const directive = node.directives?.find(({ name }) => name.value === 'key');
    const { fields, resolvable = true } = Object.fromEntries(
      directive?.arguments?.map(({ name, value }) => [name.value, valueFromASTUntyped(value)]) ??
        [],
    );
    if (typeof fields !== 'string' || !resolvable) continue;
    const defined = (schema.getType(node.name.value) as GraphQLObjectType).getFields();
    const key = fields
      .trim()
      .split(/\s+/)
      .map((name) => ({ name, isList: isListType(getNullableType(defined[name]?.type)) }));
    keys.set(node.name.value, key);
  }
  return keys;
}

const isText = (value: unknown): boolean => typeof value === 'string';

// The cost of an operation takes no account of a key's length.
const isShortList = (value: unknown): boolean =>
  Array.isArray(value) && value.length <= MAX_PAGE_SIZE && value.every(isText);

function isKey(keys: Keys, representation: unknown): boolean {
  const { __typename, ...given } = Object(representation) as Record<string, unknown>;
  const fields = typeof __typename === 'string' ? keys.get(__typename) : undefined;
  return (
    fields?.length === Object.keys(given).length &&
    fields.every(({ name, isList }) => (isList ? isShortList : isText)(given[name]))
  );
}

/**
 * A type without a reference resolver takes its representation for the record itself. So a made-up
 * `{ __typename: "Mission", id }` would pass for a mission that the caller had been allowed to load.
 */
export function refuseAllButKeys(
  keys: Keys,
  document: DocumentNode,
  { selectionSet }: OperationDefinitionNode,
  variables: Record<string, unknown>,
): void {
  for (const field of rootFields(document, selectionSet)) {
    const [argument] = field.arguments ?? [];
    if (field.name.value !== '_entities' || !argument) continue;
    const given = [valueFromASTUntyped(argument.value, variables)].flat();
    if (!given.every((each) => isKey(keys, each))) refuse(messages.REPRESENTATION_INVALID());
    refuseBrokenText(given);
  }
}

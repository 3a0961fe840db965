import {
  Kind,
  valueFromASTUntyped,
  type DocumentNode,
  type OperationDefinitionNode,
} from 'graphql';
import { refuseBrokenText } from '../../platform/input.ts';
import { messages } from '../messages.ts';
import { refuse, rootFields } from '../operations/pitfalls.ts';

/** The fields of each type's key, for the types that a subgraph resolves from a reference. */
export type Keys = Map<string, string[]>;

export function resolvableKeys({ definitions }: DocumentNode): Keys {
  const keys: Keys = new Map();
  for (const node of definitions) {
    if (node.kind !== Kind.OBJECT_TYPE_DEFINITION && node.kind !== Kind.OBJECT_TYPE_EXTENSION)
      continue;
    const directive = node.directives?.find(({ name }) => name.value === 'key');
    const { fields, resolvable = true } = Object.fromEntries(
      directive?.arguments?.map(({ name, value }) => [name.value, valueFromASTUntyped(value)]) ??
        [],
    );
    if (typeof fields === 'string' && resolvable)
      keys.set(node.name.value, fields.trim().split(/\s+/));
  }
  return keys;
}

function isKey(keys: Keys, representation: unknown): boolean {
  const { __typename, ...given } = Object(representation) as Record<string, unknown>;
  const fields = typeof __typename === 'string' ? keys.get(__typename) : undefined;
  return (
    fields?.length === Object.keys(given).length &&
    fields.every((name) => [given[name]].flat().every((value) => typeof value === 'string'))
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

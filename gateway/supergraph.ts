import {
  Kind,
  visit,
  type GraphQLSchema,
  type ObjectTypeDefinitionNode,
  type ObjectTypeExtensionNode,
} from 'graphql';
import type { Part } from './composition.ts';

export interface Supergraph {
  /** What clients see. */
  publicSchema: GraphQLSchema;
  /** `Type.field` for each field that one subgraph hands to another, by `@key` or `@requires`. */
  handedOver: Set<string>;
  /** The subgraph that owns each subscription. */
  feedOwners: Map<string, string>;
}

type ObjectNode = ObjectTypeDefinitionNode | ObjectTypeExtensionNode;

function objectTypesOf({ typeDefs }: Part): ObjectNode[] {
  return typeDefs.definitions.filter(
    (node) => node.kind === Kind.OBJECT_TYPE_DEFINITION || node.kind === Kind.OBJECT_TYPE_EXTENSION,
  );
}

function fieldsHandedOver(type: ObjectNode): string[] {
  const names: string[] = [];
  visit(type, {
    Directive({ name, arguments: given }) {
      const fields = given?.find((argument) => argument.name.value === 'fields')?.value;
      if (!['key', 'requires'].includes(name.value) || fields?.kind !== Kind.STRING) return;
      if (fields.value.includes('{'))
        throw new Error(`${type.name.value} has a nested @${name.value}`);
      names.push(...fields.value.trim().split(/\s+/));
    },
  });
  return names.map((name) => `${type.name.value}.${name}`);
}

export function supergraphOf(parts: readonly Part[], publicSchema: GraphQLSchema): Supergraph {
  const feeds = parts.flatMap((part) =>
    objectTypesOf(part)
      .flatMap((type) => (type.name.value === 'Subscription' ? (type.fields ?? []) : []))
      .map((field) => [field.name.value, part.name] as const),
  );
  return {
    publicSchema,
    handedOver: new Set(parts.flatMap(objectTypesOf).flatMap(fieldsHandedOver)),
    feedOwners: new Map(feeds),
  };
}

// Apollo plans by its own copy of the introspection types, which lags behind the ones that the hub
// lists: it fails on `__Type.isOneOf`, for one. So graphql-js answers those fields, and Apollo the rest.
import {
  executeSync,
  Kind,
  TypeInfo,
  visit,
  visitWithTypeInfo,
  type DocumentNode,
  type FieldNode,
  type GraphQLSchema,
  type SelectionSetNode,
} from 'graphql';
import type { Operation } from '../platform/graph/port.ts';

const isIntrospection = ({ name }: FieldNode): boolean =>
  name.value === '__schema' || name.value === '__type';

const TYPENAME_ALONE: SelectionSetNode = {
  kind: Kind.SELECTION_SET,
  selections: [{ kind: Kind.FIELD, name: { kind: Kind.NAME, value: '__typename' } }],
};

/** The document with nothing selected of the schema, or itself if it never did. */
export function withoutIntrospection(document: DocumentNode): DocumentNode {
  return visit(document, {
    Field: {
      leave: (node) =>
        isIntrospection(node) ? { ...node, selectionSet: TYPENAME_ALONE } : undefined,
    },
    FragmentDefinition: ({ typeCondition }) =>
      typeCondition.name.value.startsWith('__') ? null : undefined,
  });
}

/** The answers to a valid operation's introspection fields alone. */
export function introspect(
  schema: GraphQLSchema,
  document: DocumentNode,
  { variables, operationName }: Partial<Operation>,
): Record<string, unknown> | null | undefined {
  const types = new TypeInfo(schema);
  const Field = (node: FieldNode): null | undefined =>
    isIntrospection(node) || types.getParentType()?.name.startsWith('__') ? undefined : null;
  const { data, errors } = executeSync({
    schema,
    document: visit(document, visitWithTypeInfo(types, { Field })),
    variableValues: variables,
    operationName,
  });
  if (errors?.[0]) throw errors[0];
  return data;
}

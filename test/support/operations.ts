import { readFileSync } from 'node:fs';
import {
  buildSchema,
  getNamedType,
  getNullableType,
  isEnumType,
  isInputObjectType,
  isLeafType,
  isListType,
  isNonNullType,
} from 'graphql';

export const publicSchema = buildSchema(
  readFileSync(new URL('../../schema.graphql', import.meta.url), 'utf8'),
);

export const UNKNOWN_ID = '0b0e7a1c-5d54-4c58-9a3e-1f6f3c1d2e4a';

function leastValue(type) {
  const inner = getNullableType(type);
  if (isListType(inner)) return [];
  if (isEnumType(inner)) return inner.getValues()[0].name;
  if (inner.name === 'PositionInput') return { latitude: 35, longitude: 138 };
  if (isInputObjectType(inner)) return leastValues(Object.values(inner.getFields()));
  return { ID: UNKNOWN_ID, Int: 1, Float: 1, Boolean: false }[inner.name] ?? 'x';
}

function leastValues(fields) {
  return Object.fromEntries(
    fields
      .filter(({ type }) => isNonNullType(type))
      .map(({ name, type }) => [name, leastValue(type)]),
  );
}

/** For each root field of the public schema, the least operation that is valid. */
export function rootOperations() {
  return ['query', 'mutation', 'subscription'].flatMap((kind) =>
    Object.values(publicSchema.getRootType(kind).getFields()).map((field) => {
      const needed = field.args.filter(({ type }) => isNonNullType(type));
      const list = (write) => (needed.length > 0 ? `(${needed.map(write).join(', ')})` : '');
      const selection = isLeafType(getNamedType(field.type)) ? '' : '{ __typename }';
      return {
        kind,
        field,
        query: `${kind} ${list(({ name, type }) => `$${name}: ${type}`)} { ${field.name}${list(({ name }) => `${name}: $${name}`)} ${selection} }`,
        variables: leastValues(needed),
      };
    }),
  );
}

import { buildSubgraphSchema } from '@apollo/subgraph';
import {
  defaultFieldResolver,
  GraphQLScalarType,
  type GraphQLField,
  type GraphQLFieldResolver,
  type GraphQLObjectType,
  type GraphQLSchema,
} from 'graphql';
import type { EntitySchema } from 'typeorm';
import { requireAccess, type AccessRule } from '../access/actor.ts';
import { hashOf } from '../access/secrets.ts';
import { japanDateTime } from '../clock.ts';
import type { SchemaOwner } from '../database/migrate.ts';
import { refuseBrokenText } from '../input.ts';
import type { Part } from '../part.ts';
import { Refusal } from '../problems.ts';
import type { Context } from '../services.ts';
import { perform } from '../writes/write.ts';
import type { UserError } from './port.ts';
import type { TypeDefinitions } from './type-definitions.ts';

/** All that the rest of the hub may know of a subgraph. */
export interface Subgraph extends SchemaOwner, Part {
  definitions: TypeDefinitions;
  /** One resolver map for each feature. */
  resolvers: object[];
  tables: EntitySchema[];
}

type Arguments = Record<string, unknown>;
type Resolver = GraphQLFieldResolver<unknown, Context, Arguments>;

// Input passes through unchecked, so that an impossible date is a userError that names its field.
const scalars = {
  DateTime: new GraphQLScalarType({
    name: 'DateTime',
    serialize: (value) => japanDateTime(value as Date),
  }),
};

function asMutation(name: string, resolve: Resolver): Resolver {
  return async (parent, args, context, info) => {
    const input = args.input as Arguments & { idempotencyKey?: string | null };
    const attempt = input.idempotencyKey ? undefined : context.attempt;
    const keyOfCall = attempt && hashOf(`${attempt.callId} ${info.path.key}`).toString('hex');
    try {
      // A repeat of a call is the same call, so its input, which may be a password, is not digested.
      const request = keyOfCall ? { idempotencyKey: keyOfCall } : input;
      if (request !== input) refuseBrokenText(input);
      const outcome = await perform(
        context,
        name,
        request,
        (writer) => resolve(parent, args, writer, info) as Promise<object>,
        // A repeat's refusal must stop a first attempt that is still running. A first one's stops nothing.
        { remembersRefusal: attempt?.isRepeat ?? true },
      );
      return { ...outcome, userErrors: [] };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const userErrors = error.problems.map(({ code, field, text }): UserError => ({
        code,
        field: field?.length ? field : null,
        message: text[context.language],
      }));
      return { userErrors };
    }
  };
}

function asQuery(resolve: Resolver): Resolver {
  return (parent, args, context, info) => {
    refuseBrokenText(args);
    return resolve(parent, args, context, info);
  };
}

function guard(
  typeName: string,
  field: GraphQLField<unknown, Context, Arguments>,
  rule: AccessRule,
): void {
  const entry = typeName === 'Subscription' ? 'subscribe' : 'resolve';
  const own = field[entry] ?? defaultFieldResolver;
  const resolve = typeName === 'Mutation' ? asMutation(field.name, own) : asQuery(own);
  field[entry] = (parent, args, context, info) => {
    requireAccess(context.actor, rule);
    return resolve(parent, args, context, info);
  };
}

/** The executable schema, in which no field with a rule can be reached around that rule. */
export function buildSchema({ definitions, resolvers }: Subgraph): GraphQLSchema {
  const merged: Record<string, object> = {};
  for (const [type, fields] of resolvers.flatMap((map) => Object.entries(map as typeof merged))) {
    merged[type] = { ...merged[type], ...fields };
  }
  const schema = buildSubgraphSchema({
    typeDefs: definitions.document,
    resolvers: { ...merged, ...scalars },
  });
  for (const [coordinate, rule] of definitions.rules) {
    const [typeName = '', fieldName = ''] = coordinate.split('.');
    const field = (schema.getType(typeName) as GraphQLObjectType).getFields()[fieldName];
    guard(typeName, field as GraphQLField<unknown, Context, Arguments>, rule);
  }
  return schema;
}

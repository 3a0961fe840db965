// The limit: the hub's resolvers in one graphql-jit schema, with no gateway and no request limits.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fastify } from 'fastify';
import { subgraphs } from '../../dist/cli/parts.js';
import { compile } from '../../dist/platform/graph/compile.js';
import { buildSchema } from '../../dist/platform/graph/subgraph.js';
import { contextOf } from '../../dist/platform/services.js';
import { contextFor, services } from './hub-services.js';

// The hub's own copy: types from the one that Hive uses would not be recognised.
const graphql = createRequire(new URL('../../', import.meta.url))('graphql');

const schema = graphql.buildSchema(
  readFileSync(new URL('../../schema.graphql', import.meta.url), 'utf8'),
);
const parts = subgraphs.map(buildSchema);
const loaderIn = (part, name) => part.getType(name)?.extensions.apollo?.subgraph?.resolveReference;

/** Where a subgraph answers with a reference to another's entity, the owner's loader completes it. */
function joined(part, { resolve = graphql.defaultFieldResolver, type }) {
  const { name } = graphql.getNamedType(type);
  const load = !loaderIn(part, name) && parts.map((each) => loaderIn(each, name)).find(Boolean);
  if (!load) return resolve;
  return async (parent, args, context, info) => {
    const found = await resolve(parent, args, context, info);
    return Array.isArray(found)
      ? found.map((each) => load(each, context))
      : found && load(found, context);
  };
}

for (const part of parts) {
  for (const type of Object.values(part.getTypeMap()).filter(graphql.isObjectType)) {
    if (graphql.isIntrospectionType(type)) continue;
    for (const field of Object.values(type.getFields())) {
      const merged = schema.getType(type.name)?.getFields()[field.name];
      if (merged && field.resolve) merged.resolve = joined(part, field);
    }
  }
}
schema.getType('DateTime').serialize = parts[0].getType('DateTime').serialize;

const compiled = new Map();
function run(context, { query, variables = {} }) {
  if (!compiled.has(query)) compiled.set(query, compile(schema, query));
  return compiled.get(query)(context, variables);
}
const unfederated = {
  ...services,
  graph: { execute: async (caller, operation) => run(contextOf(unfederated, caller), operation) },
};

const app = fastify();
app.post('/graphql', async ({ headers, body }) =>
  run(await contextFor(headers, unfederated), body),
);
console.log(`One schema is ready at ${await app.listen({ host: '127.0.0.1', port: 0 })}`);

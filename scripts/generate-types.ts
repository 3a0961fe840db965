// Writes each subgraph's schema.generated.ts: the types of its resolvers, inputs and enums.
import { readdir, readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { codegen } from '@graphql-codegen/core';
import * as typescript from '@graphql-codegen/typescript';
import * as resolvers from '@graphql-codegen/typescript-resolvers';
import { buildASTSchema } from 'graphql';
import { readTypeDefinitions } from '../platform/graph/type-definitions.ts';

const subgraphs = path.resolve(import.meta.dirname, '../subgraphs');

/** Each type that models.ts exports stands for the GraphQL type of the same name. */
async function mappersOf(folder: string): Promise<Record<string, string>> {
  const models = await readFile(path.join(folder, 'models.ts'), 'utf8');
  const names = [...models.matchAll(/^export type (?:(\w+) =|\{([^}]+)\})/gm)].flatMap(
    ([, one, several]) => (one ?? several)?.match(/\w+/g) ?? [],
  );
  return Object.fromEntries(names.map((name) => [name, `./models.ts#${name} as ${name}Model`]));
}

async function generate(folder: string): Promise<void> {
  const { document } = readTypeDefinitions(folder);
  const schemaAst = buildASTSchema(document, { assumeValid: true });
  const output = await codegen({
    filename: 'schema.generated.ts',
    schema: document,
    schemaAst,
    documents: [],
    skipDocumentsValidation: true,
    plugins: [{ typescript: {} }, { resolvers: {} }],
    pluginMap: { typescript, resolvers },
    config: {
      federation: true,
      mappers: await mappersOf(folder),
      contextType: '../../platform/writes/write.ts#WriteContext',
      // Input is checked by the use case, so that it can name the field.
      scalars: {
        DateTime: { input: 'string', output: 'Date' },
        Date: 'string',
        _FieldSet: 'string',
      },
      maybeValue: 'T | null | undefined',
      strictScalars: true,
      enumsAsTypes: true,
      immutableTypes: true,
      skipTypename: true,
      useTypeImports: true,
    },
  });
  await writeFile(path.join(folder, 'schema.generated.ts'), output);
}

for (const name of await readdir(subgraphs)) await generate(path.join(subgraphs, name));

import { readdir, readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { codegen } from '@graphql-codegen/core';
import * as documentNodes from '@graphql-codegen/typed-document-node';
import * as typescript from '@graphql-codegen/typescript';
import * as operations from '@graphql-codegen/typescript-operations';
import { buildASTSchema, getNamedType, parse, Source, type GraphQLSchema } from 'graphql';

/** Each mutation's input type by its name, for writes that need nothing back but their refusals. */
function inputsOf(schema: GraphQLSchema): string {
  const lines = Object.values(schema.getMutationType()?.getFields() ?? {}).map(
    ({ name, args }) => `  ${name}: ${getNamedType(args[0]?.type)?.name};\n`,
  );
  return `\nexport interface MutationInputs {\n${lines.join('')}}\n`;
}

/** Checks the console's .graphql files against the public schema, and writes their types. */
export async function generateOperations(folder: string): Promise<void> {
  const schema = parse(await readFile(new URL('../schema.graphql', import.meta.url), 'utf8'));
  const schemaAst = buildASTSchema(schema, { assumeValid: true });
  const files = (await readdir(folder, { recursive: true })).filter((file) =>
    file.endsWith('.graphql'),
  );
  const documents = await Promise.all(
    files.sort().map(async (location) => ({
      location,
      document: parse(new Source(await readFile(path.join(folder, location), 'utf8'), location)),
    })),
  );
  const output = await codegen({
    filename: 'graph.generated.ts',
    schema,
    schemaAst,
    documents,
    plugins: [{ typescript: {} }, { operations: {} }, { documentNodes: {} }],
    pluginMap: { typescript, operations, documentNodes },
    config: {
      documentMode: 'string',
      scalars: { DateTime: 'string', Date: 'string' },
      namingConvention: 'keep',
      avoidOptionals: { field: true },
      strictScalars: true,
      enumsAsTypes: true,
      skipTypename: true,
      useTypeImports: true,
    },
  });
  await writeFile(path.join(folder, 'api/graph.generated.ts'), output + inputsOf(schemaAst));
}

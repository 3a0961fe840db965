// Composes the subgraphs and writes schema.graphql; with --check, fails unless it is current.
import { readFile, writeFile } from 'node:fs/promises';
import { subgraphs } from '../cli/parts.ts';
import { printPublicSchema } from '../gateway/composition.ts';

const file = new URL('../schema.graphql', import.meta.url);
const schema = printPublicSchema(
  subgraphs.map(({ name, definitions }) => ({ name, typeDefs: definitions.document })),
);
const printed = `# Written by \`npm run schema\`.\n\n${schema}\n`;

if (!process.argv.includes('--check')) {
  await writeFile(file, printed);
} else if ((await readFile(file, 'utf8')) !== printed) {
  console.error('schema.graphql is out of date. Run `npm run schema` and commit it.');
  process.exitCode = 1;
}

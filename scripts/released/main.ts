// Fails if the schema or a migration breaks what released/ records; with --renew, then records them.
import { existsSync } from 'node:fs';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { subgraphs } from '../../cli/parts.ts';
import { printPublicSchema } from '../../gateway/composition.ts';
import { platformSchema } from '../../platform/database/migrations/index.ts';
import {
  breakingChanges,
  digestMigrations,
  migrationFaults,
  type MigrationDigests,
} from './promises.ts';

const folder = path.resolve(import.meta.dirname, '../../released');
const schemaFile = path.join(folder, 'schema.graphql');
const migrationsFile = path.join(folder, 'migrations.json');

const schema = printPublicSchema(
  subgraphs.map(({ name, definitions }) => ({ name, typeDefs: definitions.document })),
);
const migrations = await digestMigrations([platformSchema, ...subgraphs]);

async function brokenPromises(): Promise<string[]> {
  const released = JSON.parse(await readFile(migrationsFile, 'utf8')) as MigrationDigests;
  return [
    ...(await breakingChanges(await readFile(schemaFile, 'utf8'), schema)),
    ...migrationFaults(released, migrations),
  ];
}

const renew = process.argv.includes('--renew');
const broken = renew && !existsSync(folder) ? [] : await brokenPromises();
if (broken.length > 0) {
  console.error(`This breaks the last release:\n${broken.map((line) => `- ${line}\n`).join('')}`);
  console.error('Deprecate instead of removing, and add a migration instead of editing one.');
  process.exitCode = 1;
} else if (renew) {
  await mkdir(folder, { recursive: true });
  await writeFile(schemaFile, `# Written by \`npm run released:renew\`.\n\n${schema}\n`);
  await writeFile(migrationsFile, `${JSON.stringify(migrations, null, 2)}\n`);
}

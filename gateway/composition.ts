import { createHash } from 'node:crypto';
import { readFile, writeFile } from 'node:fs/promises';
import { composeServices, type CompositionSuccess } from '@apollo/composition';
import { lexicographicSortSchema, printSchema, type DocumentNode } from 'graphql';

export interface Part {
  name: string;
  typeDefs: DocumentNode;
  /** Where another router finds it. */
  url?: string;
}

// Composing is the slowest step of a start, so the build does it ahead.
const COMPOSED_AHEAD = new URL('../supergraph.graphql', import.meta.url);

export function compose(parts: readonly Part[]): CompositionSuccess {
  const result = composeServices(
    parts.map(({ name, typeDefs, url = `local://${name}` }) => ({ name, typeDefs, url })),
  );
  if (result.errors) throw new Error(result.errors.map(({ message }) => message).join('\n'));
  return result;
}

export function printPublicSchema(parts: readonly Part[]): string {
  return printSchema(
    lexicographicSortSchema(compose(parts).schema.toAPISchema().toGraphQLJSSchema()),
  );
}

/** A first line that tells which definitions a supergraph was composed from. */
function headingOf(parts: readonly Part[]): string {
  const hash = createHash('sha256');
  for (const { name, typeDefs } of parts.toSorted((a, b) => (a.name < b.name ? -1 : 1)))
    hash.update(JSON.stringify([name, typeDefs]));
  return `# Composed from ${hash.digest('hex')}\n`;
}

/** The supergraph in the file, if it was composed from these very definitions; else a new one. */
export async function supergraphSdlOf(
  parts: readonly Part[],
  file = COMPOSED_AHEAD,
): Promise<string> {
  const heading = headingOf(parts);
  const kept = await readFile(file, 'utf8').catch(() => '');
  return kept.startsWith(heading) ? kept : heading + compose(parts).supergraphSdl;
}

export async function composeAhead(parts: readonly Part[], file: URL): Promise<void> {
  await writeFile(file, await supergraphSdlOf(parts, file));
}

import { chmod, copyFile, mkdir, readdir, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { transformFile, type Options } from '@swc/core';
import { composeAhead } from '../gateway/composition.ts';
import { readTypeDefinitions } from '../platform/graph/type-definitions.ts';

const root = path.resolve(import.meta.dirname, '..');
const dist = path.join(root, 'dist');
const PARTS = ['cli', 'gateway', 'subgraphs', 'adapters', 'platform'];

// swc has this option, though its types do not list it.
const options = {
  jsc: {
    target: 'es2023',
    rewriteRelativeImportExtensions: true,
    transform: { verbatimModuleSyntax: true },
  },
  sourceMaps: true,
  inlineSourcesContent: false,
} as Options;

async function emit(file: string): Promise<void> {
  if (!/\.(ts|graphql)$/.test(file) || /\.(test|fixtures|generated)\.ts$/.test(file)) return;
  const [source, target] = [path.join(root, file), path.join(dist, file.replace(/\.ts$/, '.js'))];
  await mkdir(path.dirname(target), { recursive: true });
  if (file.endsWith('.graphql')) return copyFile(source, target);
  const sourceFileName = path.relative(path.dirname(target), source);
  const { code, map = '' } = await transformFile(source, { ...options, sourceFileName });
  await writeFile(target, `${code}//# sourceMappingURL=${path.basename(target)}.map\n`);
  await writeFile(`${target}.map`, map);
}

/** Builds the part of dist/ that Node runs, with its supergraph. */
export async function buildServer(): Promise<void> {
  for (const part of PARTS) {
    await rm(path.join(dist, part), { recursive: true, force: true });
    for (const file of await readdir(path.join(root, part), { recursive: true }))
      await emit(path.join(part, file));
  }
  await chmod(path.join(dist, 'cli/main.js'), 0o755);

  const subgraphs = (await readdir(path.join(dist, 'subgraphs'))).map((name) => ({
    name,
    typeDefs: readTypeDefinitions(path.join(dist, 'subgraphs', name)).document,
  }));
  await composeAhead(subgraphs, pathToFileURL(path.join(dist, 'supergraph.graphql')));
}

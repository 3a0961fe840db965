// Builds dist/. Types are only stripped here; `npm run check` checks them.
import { chmod, cp, mkdir, readdir, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { transformFile, type Options } from '@swc/core';
import { build } from 'esbuild';
import { buildConsole } from './build-console.ts';
import './generate-types.ts';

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
} as Options;

async function emit(file: string): Promise<void> {
  const [source, target] = [path.join(root, file), path.join(dist, file)];
  if (file.endsWith('.graphql')) return cp(source, target);
  if (!file.endsWith('.ts') || /\.(test|fixtures|generated)\.ts$/.test(file)) return;
  const { code } = await transformFile(source, options);
  await mkdir(path.dirname(target), { recursive: true });
  await writeFile(target.replace(/\.ts$/, '.js'), code);
}

await rm(dist, { recursive: true, force: true });
for (const part of PARTS) {
  for (const file of await readdir(path.join(root, part), { recursive: true }))
    await emit(path.join(part, file));
}
await chmod(path.join(dist, 'cli/main.js'), 0o755);

await build({
  entryPoints: [path.join(root, 'console/explorer/main.tsx')],
  outdir: path.join(dist, 'explorer'),
  bundle: true,
  minify: true,
  format: 'esm',
  logLevel: 'error',
});
await buildConsole();

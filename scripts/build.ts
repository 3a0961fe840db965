// Builds dist/. Types are only stripped here; `npm run check` checks them.
import { chmod, cp, mkdir, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { build } from 'esbuild';
import ts from 'typescript';
import './generate-types.ts';

const root = path.resolve(import.meta.dirname, '..');
const dist = path.join(root, 'dist');
const PARTS = ['cli', 'gateway', 'subgraphs', 'adapters', 'platform'];

const compilerOptions: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.ESNext,
  verbatimModuleSyntax: true,
  rewriteRelativeImportExtensions: true,
};

async function emit(file: string): Promise<void> {
  const [source, target] = [path.join(root, file), path.join(dist, file)];
  if (file.endsWith('.graphql')) return cp(source, target);
  if (!file.endsWith('.ts') || /\.(test|fixtures|generated)\.ts$/.test(file)) return;
  const { outputText } = ts.transpileModule(await readFile(source, 'utf8'), {
    compilerOptions,
    fileName: file,
  });
  await mkdir(path.dirname(target), { recursive: true });
  await writeFile(target.replace(/\.ts$/, '.js'), outputText);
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

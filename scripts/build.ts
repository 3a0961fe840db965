// Builds dist/. Types are only stripped here; `npm run check` checks them.
import { rm } from 'node:fs/promises';
import path from 'node:path';
import { build } from 'esbuild';
import { TARGETS } from './browsers.js';
import { buildConsole } from './build-console.ts';
import { buildServer } from './build-server.ts';
import './generate-types.ts';

const root = path.resolve(import.meta.dirname, '..');
const dist = path.join(root, 'dist');

await rm(dist, { recursive: true, force: true });
await buildServer();
await build({
  entryPoints: [path.join(root, 'console/explorer/main.tsx')],
  outdir: path.join(dist, 'explorer'),
  bundle: true,
  minify: true,
  format: 'esm',
  target: TARGETS,
  logLevel: 'error',
});
await buildConsole();

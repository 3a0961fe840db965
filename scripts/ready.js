// Installs and builds, if what is there is out of date. It runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';

const SOURCES = ['cli', 'gateway', 'subgraphs', 'adapters', 'platform', 'console', 'scripts'];

process.chdir(path.resolve(import.meta.dirname, '..'));

function digestOf(files) {
  const hash = createHash('sha256');
  for (const file of files) hash.update(file).update(readFileSync(file));
  return hash.digest('hex');
}

function ensure(what, stamp, inputs, [command, ...args]) {
  const digest = digestOf(inputs);
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return;
  console.error(`${what}…`);
  // Standard output is left to the command that follows.
  const { status } = spawnSync(command, args, { stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
  writeFileSync(stamp, digest);
}

const sources = SOURCES.flatMap((folder) =>
  readdirSync(folder, { recursive: true }).map((file) => path.join(folder, file)),
)
  .filter((file) => statSync(file).isFile() && !/\.(test|generated)\.ts$/.test(file))
  .sort();

ensure(
  'Installing',
  'node_modules/.installed',
  ['package-lock.json'],
  ['npm', 'ci', '--include=dev'],
);
ensure(
  'Building',
  'dist/.built',
  ['package-lock.json', 'schema.graphql', ...sources],
  [process.execPath, '--import', 'tsx', 'scripts/build.ts'],
);

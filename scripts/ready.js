// Installs and builds, if what is there is out of date. It runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  existsSync,
  readdirSync,
  readFileSync,
  realpathSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';

const SOURCES = ['cli', 'gateway', 'subgraphs', 'adapters', 'platform', 'console', 'scripts'];
const INSTALLED = 'node_modules/.installed';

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

/** npm runs this as `prepare` when it has installed this folder, where installing again would loop. */
function followsInstall() {
  const { npm_command, npm_config_global, npm_config_local_prefix } = process.env;
  return (
    ['ci', 'install'].includes(npm_command) &&
    npm_config_global !== 'true' &&
    realpathSync(npm_config_local_prefix) === process.cwd()
  );
}

const sources = SOURCES.flatMap((folder) =>
  readdirSync(folder, { recursive: true }).map((file) => path.join(folder, file)),
)
  .filter((file) => statSync(file).isFile() && !/\.(test|generated)\.ts$/.test(file))
  .sort();

if (followsInstall()) {
  // An install without the build's tools is for running a dist/ that was built elsewhere.
  if (!existsSync('node_modules/tsx')) process.exit();
  writeFileSync(INSTALLED, digestOf(['package-lock.json']));
}
ensure(
  'Installing',
  INSTALLED,
  ['package-lock.json'],
  // The flags of an outer `npm pack --dry-run` or `npm install --global` would be inherited.
  ['npm', 'ci', '--include=dev', '--dry-run=false', '--global=false'],
);
ensure(
  'Building',
  'dist/.built',
  ['package-lock.json', 'schema.graphql', ...sources],
  [process.execPath, '--import', 'tsx', 'scripts/build.ts'],
);

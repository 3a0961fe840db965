// Installs the peers under bench/, unless those of this lockfile are there already.
import { execFileSync } from 'node:child_process';
import { copyFileSync, existsSync, readFileSync } from 'node:fs';

const bench = new URL('../', import.meta.url);
const lockfile = new URL('package-lock.json', bench);
const installed = new URL('node_modules/.installed', bench);

if (!existsSync(installed) || !readFileSync(installed).equals(readFileSync(lockfile))) {
  execFileSync('npm', ['ci', '--ignore-scripts'], { cwd: bench, stdio: ['ignore', 2, 2] });
  copyFileSync(lockfile, installed);
}

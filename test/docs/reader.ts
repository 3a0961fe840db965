import { execFile } from 'node:child_process';
import { symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { useCommand } from '../support/command.ts';
import { ROOT } from './pages.ts';

/** Somebody who tries the manual: a demo, and a folder in which `kyukyu-hub` reaches it. */
export function useReader() {
  const { demo, inScratch } = useCommand();
  const reader = {
    inScratch,
    save: (name, content) => writeFileSync(inScratch(name), content),

    /** What a script prints. It fails on any command that fails, and on any HTTP error. */
    async shell(script, caller?, variables = {}) {
      const env = {
        PATH: `${inScratch('.')}:${process.env.PATH}`,
        CURL_HOME: inScratch('.'),
        APOLLO_TELEMETRY_DISABLED: 'true',
        KYUKYU_DATA_DIR: inScratch('.data'),
        HUB: reader.url,
        TOKEN: caller?.token,
        ...variables,
      };
      const args = ['-euo', 'pipefail', '-c', script];
      const run = promisify(execFile)('bash', args, { cwd: inScratch('.'), env });
      const { stdout } = await run.catch((error) => {
        throw new Error(`${error.message}${error.stdout}`);
      });
      return stdout;
    },

    /** A partner's client for the caller's hospital, as the administrator would make it. */
    async clientOf(caller, role, scopes) {
      const { viewer } = await caller.query('{ viewer { hospital { id } } }');
      const input = { name: 'Invented system', role, scopes, organisationId: viewer.hospital.id };
      const made = await reader.as.admin.mutate('clientCreate', input, 'client { id } secret');
      return { id: made.client.id, secret: made.secret };
    },
  };

  beforeAll(async () => {
    const { url, as } = await demo(inScratch('.data'));
    Object.assign(reader, { url, as });
    symlinkSync(path.join(ROOT, 'dist/cli/main.js'), inScratch('kyukyu-hub'));
    symlinkSync(path.join(ROOT, 'examples'), inScratch('examples'));
    reader.save('.curlrc', 'fail-with-body\nsilent\nshow-error\nnoproxy = "*"\n');
  });
  return reader;
}

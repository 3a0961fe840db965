// A Jest transformer. Jest would load the hub anew for every test file, which takes seconds and
// leaves its code cold. This puts in a module's place the exports of the one that Node itself
// loads, once for each worker: for a source file of the hub, its build in dist/.
import { createHash } from 'node:crypto';
import path from 'node:path';
import { pathToFileURL } from 'node:url';

const root = path.resolve(import.meta.dirname, '../..');

function loadedFor(file) {
  if (!file.endsWith('.ts')) return file;
  return path.join(root, 'dist', path.relative(root, file).replace(/\.ts$/, '.js'));
}

async function standInFor(file) {
  const url = pathToFileURL(loadedFor(file)).href;
  const exports = Object.keys(await import(url)).map((name, index) => {
    const quoted = JSON.stringify(name);
    return `const _${index} = loaded[${quoted}]; export { _${index} as ${quoted} };`;
  });
  return [`const loaded = await importOutsideSandbox(${JSON.stringify(url)});`, ...exports].join(
    '\n',
  );
}

export default {
  processAsync: async (_, file) => ({ code: await standInFor(file) }),
  getCacheKeyAsync: async (_, file) =>
    createHash('sha256')
      .update(await standInFor(file))
      .digest('hex'),
};

import { randomUUID } from 'node:crypto';
import { chown, link, open, rename, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';

interface Options {
  mode?: number;
  owner?: { uid: number; gid: number };
  once?: boolean;
}

/** Without this, a power cut can take back a file's name. Some shared folders do not offer it. */
async function syncFolder(folder: string): Promise<void> {
  try {
    const handle = await open(folder);
    await handle.sync().finally(() => handle.close());
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    if (!['EINVAL', 'ENOTSUP', 'EACCES', 'EPERM'].includes(code)) throw error;
  }
}

/**
 * Writes a file that appears whole or not at all, to whoever watches its folder.
 * `once` leaves an existing file alone.
 */
export async function writeWhole(
  file: string,
  content: string | AsyncIterable<Buffer>,
  { mode, owner, once = false }: Options = {},
): Promise<void> {
  const draft = path.join(path.dirname(file), `.${randomUUID()}.tmp`);
  try {
    await writeFile(draft, content, { mode, flush: true });
    if (owner) await chown(draft, owner.uid, owner.gid);
    await (once ? link : rename)(draft, file);
    await syncFolder(path.dirname(file));
  } catch (error) {
    if (!once || (error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
  } finally {
    await rm(draft, { force: true });
  }
}

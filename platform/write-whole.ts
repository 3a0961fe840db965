import { randomUUID } from 'node:crypto';
import { link, rename, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';

/**
 * Writes a file that appears whole or not at all, to whoever watches its folder.
 * `once` leaves an existing file alone.
 */
export async function writeWhole(
  file: string,
  content: string | AsyncIterable<Buffer>,
  { mode, once = false }: { mode?: number; once?: boolean } = {},
): Promise<void> {
  const draft = path.join(path.dirname(file), `.${randomUUID()}.tmp`);
  try {
    await writeFile(draft, content, { mode, flush: true });
    await (once ? link : rename)(draft, file);
  } catch (error) {
    if (!once || (error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
  } finally {
    await rm(draft, { force: true });
  }
}

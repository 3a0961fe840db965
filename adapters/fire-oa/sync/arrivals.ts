import { readdir, readFile, stat } from 'node:fs/promises';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { REPORT_SUFFIX } from './report.ts';

export interface Arrival {
  name: string;
  /** Changes whenever the file is written. */
  fingerprint: string;
  modified: number;
}

// Excel's lock files begin with ~$.
const TABLE = /^(?![.~]).*\.(csv|tsv|txt|xlsx?|xlsm)$/i;

/** A writer that has stopped in the middle of a line has probably only stalled. */
const PATIENCE_MID_LINE = 5;

async function look(folder: string, name: string): Promise<Arrival | undefined> {
  const found = await stat(path.join(folder, name)).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'ENOENT') throw error;
  });
  if (!found?.isFile() || found.size === 0) return undefined;
  return { name, fingerprint: `${found.size} ${found.mtimeMs}`, modified: found.mtimeMs };
}

/** The folder's tables, oldest first, so that a later correction wins. */
export async function listTables(folder: string): Promise<Arrival[]> {
  const names = (await readdir(folder)).filter(
    (name) => TABLE.test(name) && !name.endsWith(REPORT_SUFFIX),
  );
  const tables = await Promise.all(names.sort().map((name) => look(folder, name)));
  return tables.filter((table) => table !== undefined).sort((a, b) => a.modified - b.modified);
}

function endsMidLine(content: Buffer): boolean {
  const isZip = content.subarray(0, 2).toString() === 'PK';
  // The last two bytes, for the sake of UTF-16 and of an end-of-file mark.
  return !isZip && !content.subarray(-2).some((byte) => byte === 0x0a || byte === 0x0d);
}

/**
 * The file's content, unless it has changed since it was listed. The caller has let `quiet`
 * milliseconds pass since then: a shared folder's clock cannot be trusted to tell a file's age.
 */
export async function readIfWhole(
  folder: string,
  { name, fingerprint }: Arrival,
  quiet: number,
): Promise<Buffer | undefined> {
  const isSame = async (): Promise<boolean> =>
    (await look(folder, name))?.fingerprint === fingerprint;
  if (!(await isSame())) return undefined;
  const content = await readFile(path.join(folder, name));
  if (endsMidLine(content)) await sleep(quiet * PATIENCE_MID_LINE);
  return (await isSame()) ? content : undefined;
}

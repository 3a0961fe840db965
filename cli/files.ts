import { isUtf8 } from 'node:buffer';
import { readFile } from 'node:fs/promises';
import iconv from 'iconv-lite';
import { OperatorError } from '../platform/problems.ts';

/** Turns a refusal of the file system into a line for the operator. */
export function cannot(action: string): (error: NodeJS.ErrnoException) => never {
  return (error) => {
    const refused = error.syscall ?? error.code === 'ERR_FS_FILE_TOO_LARGE';
    throw refused ? new OperatorError(`cannot ${action} (${error.code}).`) : error;
  };
}

export function readGiven(path: string): Promise<Buffer> {
  return readFile(path).catch(cannot(`read ${path}`));
}

/** As Windows editors save it too: with a BOM, in UTF-16 or in CP932. */
export async function readJson(path: string): Promise<unknown> {
  const file = await readGiven(path);
  const encoding = isUtf8(file) ? 'utf-8' : file[0] === 0xff ? 'utf-16le' : 'cp932';
  try {
    return JSON.parse(iconv.decode(file, encoding));
  } catch (error) {
    throw new OperatorError(
      `${path} is not JSON: ${(error as Error).message.replace(/\s+/g, ' ')}`,
    );
  }
}

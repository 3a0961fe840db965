import { readFile } from 'node:fs/promises';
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

import { once } from 'node:events';
import { chmod, open, rm } from 'node:fs/promises';
import { connect, createServer } from 'node:net';
import path from 'node:path';
import { pathThrough } from './short-path.ts';

export type DirectoryLock =
  | { held: true; announce(databaseUrl: string): void; release(): Promise<void> }
  /** Another process has the directory; its database's URL is empty while it is still starting. */
  | { held: false; databaseUrl: string };

async function askHolder(socketPath: string): Promise<string | undefined> {
  const socket = connect(socketPath).setEncoding('utf8');
  // A holder that is suspended still holds the directory.
  socket.setTimeout(2000, () => socket.push(null));
  try {
    return (await socket.toArray()).join('');
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ECONNREFUSED' || code === 'ENOENT') return undefined;
    throw error;
  }
}

/**
 * One process at a time runs a directory's database. The lock is a listening socket, which dies
 * with its process; through it, commands run by the same user learn where the database is.
 */
export async function lockDirectory(dataDir: string): Promise<DirectoryLock> {
  const directory = await open(dataDir);
  const socketPath = path.join(pathThrough(directory.fd, dataDir), 'hub.lock');
  let announced = '';
  const server = createServer((socket) => socket.on('error', () => undefined).end(announced));
  try {
    const databaseUrl = await askHolder(socketPath);
    if (databaseUrl !== undefined) return { held: false, databaseUrl };
    await rm(socketPath, { force: true });
    await once(server.listen(socketPath), 'listening');
    await chmod(socketPath, 0o600);
  } finally {
    if (!server.listening) await directory.close();
  }
  return {
    held: true,
    announce: (databaseUrl) => void (announced = databaseUrl),
    async release() {
      await once(server.close(), 'close');
      await directory.close();
    },
  };
}

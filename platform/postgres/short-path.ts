/**
 * A path to a directory through its open descriptor, where the system offers that. It is short
 * enough for a socket, and a child can follow it without entering the directory's parents.
 */
export function pathThrough(descriptor: number, directory: string): string {
  return process.platform === 'linux' ? `/proc/self/fd/${descriptor}` : directory;
}

import { access, constants } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { syncFolder, type SyncOptions } from '../../adapters/fire-oa/index.ts';
import { SECOND } from '../../platform/clock.ts';
import { asDepartment } from '../department.ts';
import { cannot } from '../files.ts';
import { stopSignal } from '../lifecycle.ts';
import { lineFor } from '../error-line.ts';
import { HubStopped } from '../storage.ts';
import { formatOf, type FormatFlags, type LayoutFlags } from './fire-oa.ts';

export type SyncFlags = LayoutFlags &
  FormatFlags & { dir: string; once?: boolean; every: number; quietFor: number };

/**
 * A fault in the first round is the operator's to put right. After that the hub may restart and the
 * folder go away, and the sync carries on when they are back.
 */
async function keepSyncing(flags: SyncFlags, options: SyncOptions): Promise<void> {
  const signal = stopSignal();
  const pause = (): Promise<void> =>
    sleep(flags.every * SECOND, undefined, { signal }).catch(() => undefined);
  let hasWorked = false;
  while (!signal.aborted) {
    await asDepartment(flags, 'join', async (context) => {
      while (!signal.aborted) {
        await syncFolder(context, options).catch(cannot(`use the folder ${flags.dir}`));
        if (!hasWorked) console.log(`Watching ${flags.dir}`);
        hasWorked = true;
        await pause();
      }
    }).catch(async (error: unknown) => {
      if (!hasWorked && !(error instanceof HubStopped)) throw error;
      const cause = lineFor(error) ?? 'the hub cannot be reached.';
      console.error(`kyukyu-hub: ${cause} Trying again in ${flags.every} s.`);
      await pause();
    });
  }
}

export async function syncOa(flags: SyncFlags): Promise<void> {
  const { dir: folder, profile } = flags;
  const unusable = cannot(`use the folder ${folder}`);
  await access(folder, constants.R_OK | constants.W_OK).catch(unusable);
  const quiet = flags.quietFor * SECOND;
  const options = { folder, profile, quiet, format: formatOf(flags), say: console.log };
  if (!flags.once) return keepSyncing(flags, options);
  await asDepartment(flags, 'lookup', async (context) => {
    const { faulty } = await syncFolder(context, options).catch(unusable);
    if (faulty) process.exitCode = 2;
  });
}

import { organisationOf } from '../../../platform/access/actor.ts';
import type { Context } from '../../../platform/services.ts';
import { giveChanges, type Giving } from './give.ts';
import { readState } from './state.ts';
import { Intake, type Taking } from './take.ts';

export type SyncOptions = Taking & Giving;

/** One round: takes the folder's new files, then writes what the hub has changed. */
export async function syncFolder(
  context: Context,
  options: SyncOptions,
): Promise<{ faulty: boolean }> {
  const state = await readState(options.folder, organisationOf(context.actor));
  const intake = new Intake(context, options, state);
  await intake.run();
  await giveChanges(context, options, state);
  return { faulty: intake.faulty };
}

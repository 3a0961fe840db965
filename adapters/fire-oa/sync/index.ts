import { organisationOf } from '../../../platform/access/actor.ts';
import { Failure } from '../../../platform/problems.ts';
import type { Context } from '../../../platform/services.ts';
import { giveChanges, type Giving } from './give.ts';
import { messages } from './messages.ts';
import { readState, saveState } from './state.ts';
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
  try {
    await giveChanges(context, options, state);
  } catch (error) {
    const isExpired = error instanceof Failure && error.problem.code === 'CURSOR_EXPIRED';
    if (!isExpired || state.mark === undefined) throw error;
    // The hub has been restored, and may have lost files that it took, so both ways begin anew.
    options.say(messages.BEGINNING_ANEW().text[context.language]);
    await saveState(options.folder, { departmentId: state.departmentId, taken: {} });
    return syncFolder(context, options);
  }
  return { faulty: intake.faulty };
}

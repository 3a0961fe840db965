import { ask } from '../../../platform/graph/port.ts';
import { refusal } from '../../../platform/problems.ts';
import type { Context } from '../../../platform/services.ts';
import { messages } from '../messages.ts';

/**
 * Abolishing shuts out the crew, which alone knows how its case ends. Closing its patients for it
 * would take off the boards somebody who may really need a hospital, so the abolition waits.
 */
export async function requireNoOpenCases(
  context: Context,
  id: string,
  field: string,
): Promise<void> {
  const {
    openCases: { patients, incidents },
  } = await ask<{ openCases: { patients: number; incidents: number } }>(
    context,
    'query ($id: ID!) { openCases(of: $id) { patients incidents } }',
    { id },
  );
  if (patients + incidents > 0)
    throw refusal(messages.CASES_STILL_OPEN(patients, incidents), field);
}

/** Abolishing would shut a desk, a pilot or a requester out of a mission that only they can finish. */
export async function requireNoOpenMissions(context: Context, id: string): Promise<void> {
  const { openMissionCount } = await ask<{ openMissionCount: number }>(
    context,
    'query ($id: ID!) { openMissionCount(of: $id) }',
    { id },
  );
  if (openMissionCount > 0)
    throw refusal(messages.MISSIONS_STILL_OPEN(openMissionCount), 'organisationId');
}

import type { Context } from '../../../platform/services.ts';
import type { Log } from '../logs/tables.ts';
import { visibleIncident, type Incident } from '../ports.ts';
import { beforeDispatch } from '../protocols/before-dispatch.ts';
import type { Walk } from '../protocols/walk.ts';
import { viewOf } from './view.ts';

/** A drill has no crews and pretends that one is sent. A time that only the log has is of a crew sent outside the hub. */
export function isAmbulanceSent(log: Log, incident: Incident): boolean {
  return log.drill || incident.hasCrew || (log.dispatchedAt !== null && !incident.dispatchedAt);
}

export async function ambulanceSent(context: Context, log: Log): Promise<boolean> {
  const incident = await visibleIncident(context, log.incidentId);
  return incident !== null && isAmbulanceSent(log, incident);
}

/** Where a session stands, in the words that are true now. */
export async function routeOf(context: Context, log: Log): Promise<Walk | undefined> {
  const walk = (await viewOf(context, log))?.walk;
  if (!walk) return undefined;
  const step = beforeDispatch(walk.step);
  const standsAsWritten = step.text === walk.step.text || (await ambulanceSent(context, log));
  return standsAsWritten ? walk : { ...walk, step };
}

import { plus } from '../../../platform/clock.ts';
import type { Context } from '../../../platform/services.ts';
import type { Damage } from '../capacity/availability.ts';
import { ACUTE_PHASE } from './reports/counting.ts';
import { loadStatus } from './reports/status.ts';
import { cannotReceive, supportOf, type Dated } from './reports/support.ts';

/** What real reports mean for sending a patient there now. Batched. */
export async function loadDamage(context: Context, hospitalId: string): Promise<Damage> {
  const status = await loadStatus(context, hospitalId, false);
  const oldest = plus(context.clock.now(), -ACUTE_PHASE);
  const inForce = <Items>(part: Dated<Items> | null): Dated<Items> | null =>
    part && (status.since || part.reportedAt > oldest) ? part : null;
  const parts = { urgent: inForce(status.urgent), detailed: inForce(status.detailed) };
  const support = supportOf(parts);
  if (support === 'NEEDED') return cannotReceive(parts) ? 'CANNOT_RECEIVE' : 'NEEDS_SUPPORT';
  return support === 'NOT_REPORTED' && status.since ? 'NOT_REPORTED' : 'NONE';
}

import { DAY, MINUTE, SECOND } from '../../../platform/clock.ts';
import type { DeliveryChannel } from '../schema.generated.ts';

/** How long each channel keeps trying. Three days carry an EMR over a weekend. */
export const KEEPS_TRYING: Record<DeliveryChannel, number> = {
  FHIR: 3 * DAY,
  WEBHOOK: DAY,
  SMS: 30 * MINUTE,
};

const FIRST_WAIT = 5 * SECOND;
const LONGEST_WAIT = 10 * MINUTE;

/** The wait after this many failed attempts. It doubles, and is never less than the receiver asked for. */
export function waitAfter(attempts: number, asked = 0): number {
  return Math.max(Math.min(FIRST_WAIT * 2 ** (attempts - 1), LONGEST_WAIT), asked);
}

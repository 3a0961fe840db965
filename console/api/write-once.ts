import { MINUTE } from '../words/durations.ts';
import { newKey } from './graph.ts';

// Later than this, the same tap is a new decision: another device may have undone the first.
const RETRY_WITHIN = 10 * MINUTE;

const unanswered = new Map<string, { key: string; at: number }>();

/**
 * Sends a write under the key that it had when its answer was lost, even from a reopened form.
 * Once any write is answered the keys are dropped: the hub would take accept, decline, accept for
 * a repeat of the first, and report success while the decline stood.
 */
export async function writeOnce<Answer>(
  write: unknown,
  send: (idempotencyKey: string) => Promise<Answer>,
): Promise<Answer> {
  const written = JSON.stringify(write);
  const last = unanswered.get(written);
  const key = last && Date.now() - last.at < RETRY_WITHIN ? last.key : newKey();
  try {
    const answer = await send(key);
    unanswered.clear();
    return answer;
  } catch (error) {
    unanswered.set(written, { key, at: Date.now() });
    throw error;
  }
}

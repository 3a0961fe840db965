import { setTimeout as pause } from 'node:timers/promises';

/** Waits for something that another process brings about. The test's own timeout bounds it. */
export async function until(condition) {
  for (let tries = 0; tries < 2500; tries++) {
    const result = await condition();
    if (result) return result;
    await pause(20);
  }
  throw new Error(`Still not true: ${condition}`);
}

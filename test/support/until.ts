import { setTimeout as pause } from 'node:timers/promises';

/** Waits for something that another process brings about. The test's own timeout bounds it. */
export async function until(condition, every = 20) {
  for (let tries = 0; tries < 2500; tries++) {
    const result = await condition();
    if (result) return result;
    await pause(every);
  }
  throw new Error(`Still not true: ${condition}`);
}

/** The same for what takes seconds, such as a process's start: it looks less often, for longer. */
export const patiently = (condition) => until(condition, 80);

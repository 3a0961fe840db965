export interface Repeating {
  /** Resolves once a run in progress has ended. */
  stop(): Promise<void>;
}

/** Runs a task that does not throw, again and again, with a pause before each run. */
export function repeat(pause: number, task: () => void | Promise<void>): Repeating {
  let stopped = false;
  let running: Promise<void> = Promise.resolve();
  const timer = setTimeout(() => {
    running = Promise.resolve(task()).then(() => {
      if (!stopped) timer.refresh();
    });
  }, pause);
  return {
    stop() {
      stopped = true;
      clearTimeout(timer);
      return running;
    },
  };
}

/** Wraps a task that does not throw, so that calls made during a run cause one more run after it. */
export function coalesce(task: () => Promise<void>): () => void {
  let running = false;
  let again = false;
  async function run(): Promise<void> {
    running = true;
    do {
      again = false;
      await task();
    } while (again);
    running = false;
  }
  return () => {
    if (running) again = true;
    else void run();
  };
}

/** Fails with the earliest error, but only once all have ended, so that a retry never overlaps with what is left of this try. */
export async function allEnded(
  tasks: readonly (Promise<unknown> | null | undefined)[],
): Promise<void> {
  const given = tasks.filter((task) => task != null);
  await Promise.all(given).finally(() => Promise.allSettled(given));
}

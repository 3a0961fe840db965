import { useRef, useState } from 'react';
import { newKey, tell, type InputOf, type Mutation, type PayloadOf } from './graph.ts';
import { problemOf, type Problem } from './http.ts';
import { refreshReads } from './use-read.ts';

/** How far an attempt has come. */
export interface Progress {
  pending: boolean;
  problems: readonly Problem[];
}

export interface Attempt<Args extends unknown[], Result> extends Progress {
  /** Resolves with undefined if it did not succeed, and `problems` then says why. */
  run: (...args: Args) => Promise<Result | undefined>;
}

class Refused extends Error {
  constructor(readonly problems: readonly Problem[]) {
    super();
  }
}

export type OnProblems = (problems: readonly Problem[]) => void;

/** Any work that a user starts and that may fail. A second tap while it runs does nothing. */
export function useAttempt<Args extends unknown[], Result>(
  work: (...args: Args) => Promise<Result>,
  onProblems?: OnProblems,
): Attempt<Args, Result> {
  const [progress, setProgress] = useState<Progress>({ pending: false, problems: [] });
  const running = useRef(false);

  async function run(...args: Args): Promise<Result | undefined> {
    if (running.current) return undefined;
    running.current = true;
    setProgress({ pending: true, problems: [] });
    let problems: readonly Problem[] = [];
    try {
      return await work(...args);
    } catch (error) {
      problems = error instanceof Refused ? error.problems : [problemOf(error)];
      onProblems?.(problems);
      return undefined;
    } finally {
      running.current = false;
      setProgress({ pending: false, problems });
    }
  }
  return { ...progress, run };
}

/** A mutation, after which the screen is read again. Tapping again after a lost answer writes once. */
export function useWrite<M extends Mutation>(
  mutation: M,
  onProblems?: OnProblems,
): Attempt<[InputOf<M>], PayloadOf<M>> {
  const unanswered = useRef<{ input: string; idempotencyKey: string }>(undefined);

  return useAttempt(async (input: InputOf<M>) => {
    const written = JSON.stringify([mutation, input]);
    if (unanswered.current?.input !== written)
      unanswered.current = { input: written, idempotencyKey: newKey() };
    const { idempotencyKey } = unanswered.current;
    const payload = await tell(mutation, { idempotencyKey, ...(input as object) } as InputOf<M>);
    unanswered.current = undefined;
    // A refusal often means that somebody else was first, which the screen should show too.
    await refreshReads();
    if (payload.userErrors.length > 0) throw new Refused(payload.userErrors);
    return payload;
  }, onProblems);
}

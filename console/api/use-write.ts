import { useEffect, useRef, useState } from 'react';
import { toastProblems } from '../ui/toasts.tsx';
import { tell, type InputOf, type Mutation, type PayloadOf } from './graph.ts';
import { problemOf, type Problem } from './http.ts';
import { refreshReads } from './use-read.ts';
import { writeOnce } from './write-once.ts';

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

/** Toasts the problems of a form that is closed, or taken off the screen, before it can show them. */
function useLastResort(shown: readonly Problem[]): OnProblems {
  const form = useRef({ isGone: false, unseen: [] as readonly Problem[] });
  useEffect(() => {
    if (form.current.unseen === shown) form.current.unseen = [];
  }, [shown]);
  useEffect(() => {
    const state = form.current;
    state.isGone = false;
    return () => {
      state.isGone = true;
      toastProblems(state.unseen);
    };
  }, []);
  return (problems) => {
    if (form.current.isGone) toastProblems(problems);
    else form.current.unseen = problems;
  };
}

/** Any work that a user starts and that may fail. A second tap while it runs does nothing. */
export function useAttempt<Args extends unknown[], Result>(
  work: (...args: Args) => Promise<Result>,
  onProblems?: OnProblems,
): Attempt<Args, Result> {
  const [progress, setProgress] = useState<Progress>({ pending: false, problems: [] });
  const running = useRef(false);
  const lastResort = useLastResort(progress.problems);

  async function run(...args: Args): Promise<Result | undefined> {
    if (running.current) return undefined;
    running.current = true;
    setProgress({ pending: true, problems: [] });
    let problems: readonly Problem[] = [];
    try {
      return await work(...args);
    } catch (error) {
      problems = error instanceof Refused ? error.problems : [problemOf(error)];
      (onProblems ?? lastResort)(problems);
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
  return useAttempt(async (input: InputOf<M>) => {
    const payload = await writeOnce([mutation, input], (idempotencyKey) =>
      tell(mutation, { idempotencyKey, ...(input as object) } as InputOf<M>),
    ).catch((error: unknown) => {
      // It may have been written all the same, which the screen should show.
      void refreshReads();
      throw error;
    });
    // A refusal often means that somebody else was first, which the screen should show too.
    await refreshReads();
    if (payload.userErrors.length > 0) throw new Refused(payload.userErrors);
    return payload;
  }, onProblems);
}

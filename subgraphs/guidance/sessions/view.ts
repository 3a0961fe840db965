import type { Context } from '../../../platform/services.ts';
import { secondsFromCall } from '../logs/form.ts';
import { loadEntries } from '../logs/load.ts';
import { isSession, type Entry, type Log } from '../logs/tables.ts';
import { beforeDispatch } from '../protocols/before-dispatch.ts';
import type { Answer, Definition, Step } from '../protocols/definition.ts';
import { loadProtocol } from '../protocols/protocols.ts';
import { stepOf } from '../protocols/walk.ts';
import { replay, type Replay } from './replay.ts';

export type EntryView = Entry & { step: Step; answer?: Answer; seconds: number };

export interface SessionView extends Replay {
  definition: Definition;
  entries: EntryView[];
}

/** For a log that the caller has been found to see; null for one entered afterwards. */
export async function viewOf(context: Context, log: Log | null): Promise<SessionView | null> {
  if (!log || !isSession(log)) return null;
  const [{ definition }, stored] = await Promise.all([
    loadProtocol(context, log),
    loadEntries(context, log.id),
  ]);
  const entries = stored.map((entry) => {
    const written = stepOf(definition, entry.stepKey);
    const step = entry.beforeDispatch ? beforeDispatch(written) : written;
    const answer = step.answers.find(({ key }) => key === entry.answerKey);
    return { ...entry, step, answer, seconds: secondsFromCall(log, entry.at) ?? 0 };
  });
  return { ...replay(definition, log, stored), definition, entries };
}

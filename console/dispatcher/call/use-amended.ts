import { useRef, useState } from 'react';
import {
  DispatcherAmendableDocument,
  type DispatcherAmendableFragment,
  type IncidentUpdateInput,
} from '../../api/graph.generated.ts';
import { ask } from '../../api/graph.ts';
import { HubError, problemOf } from '../../api/http.ts';
import { refreshReads } from '../../api/use-read.ts';
import { insist, untilAnswered } from '../insist.ts';
import { incidentIdOf } from '../taken-calls.ts';

/** What to write, given the incident as the hub has it now. */
type Changes = (latest: DispatcherAmendableFragment) => Partial<IncidentUpdateInput>;

export interface Amended<Value> {
  /** What was last entered until the hub has it, and then the hub's. */
  value: Value;
  set: (value: Value, changes: Changes, onSaved?: () => void) => void;
  problem: string | undefined;
}

async function latestOf(id: string): Promise<DispatcherAmendableFragment> {
  const { data, error } = await ask(DispatcherAmendableDocument, { id });
  if (error) throw error;
  if (!data.incident)
    throw new HubError({ code: 'NOT_FOUND', message: 'この事案は見つかりません。' });
  return data.incident;
}

async function amend(incidentId: string, changes: Changes, onDelay: () => void): Promise<void> {
  for (;;) {
    const latest = await untilAnswered(() => latestOf(incidentId), onDelay);
    const input = { ...changes(latest), incidentId, expectedVersion: latest.version };
    try {
      await insist('incidentUpdate', input, onDelay);
      return;
    } catch (thrown) {
      if (problemOf(thrown).code !== 'VERSION_CONFLICT') throw thrown;
    }
  }
}

/** One field of an incident, saved on top of whatever a colleague has entered meanwhile. */
export function useAmended<Value>(incidentId: string, stored: Value): Amended<Value> {
  const [entered, setEntered] = useState<{ value: Value }>();
  const [problem, setProblem] = useState<string>();
  const earlier = useRef(Promise.resolve());

  function set(value: Value, changes: Changes, onSaved?: () => void): void {
    const own = { value };
    setEntered(own);
    earlier.current = earlier.current.then(async () => {
      try {
        await amend(await incidentIdOf(incidentId), changes, () =>
          setProblem('未送信です。つながると自動で送ります。'),
        );
        setProblem(undefined);
        onSaved?.();
      } catch (thrown) {
        const unsaved = typeof value === 'string' ? ` 入力した内容：${value}` : '';
        setProblem(`保存できませんでした。${problemOf(thrown).message}${unsaved}`);
      }
      await refreshReads();
      setEntered((latest) => (latest === own ? undefined : latest));
    });
  }
  return { value: entered ? entered.value : stored, set, problem };
}

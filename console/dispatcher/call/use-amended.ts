import { useRef, useState } from 'react';
import type { IncidentUpdateInput } from '../../api/graph.generated.ts';
import { problemOf } from '../../api/http.ts';
import { refreshReads } from '../../api/use-read.ts';
import { insist } from '../insist.ts';

type Field = Exclude<keyof IncidentUpdateInput, 'incidentId'>;

export interface Amended<Value> {
  /** What was last entered until the hub has it, and then the hub's. */
  value: Value;
  set: (value: Value) => void;
  problem: string | undefined;
}

/** One field of an incident, saved by itself so that it overwrites nothing that a colleague entered. */
export function useAmended<Name extends Field>(
  incidentId: string,
  name: Name,
  stored: IncidentUpdateInput[Name],
): Amended<IncidentUpdateInput[Name]> {
  const [entered, setEntered] = useState<{ value: IncidentUpdateInput[Name] }>();
  const [problem, setProblem] = useState<string>();
  const earlier = useRef(Promise.resolve());

  function set(value: IncidentUpdateInput[Name]): void {
    const own = { value };
    setEntered(own);
    earlier.current = earlier.current.then(async () => {
      try {
        await insist('incidentUpdate', { incidentId, [name]: value }, () =>
          setProblem('未送信です。つながると自動で送ります。'),
        );
        setProblem(undefined);
      } catch (thrown) {
        setProblem(`保存できませんでした。${problemOf(thrown).message}`);
      }
      await refreshReads();
      setEntered((latest) => (latest === own ? undefined : latest));
    });
  }
  return { value: entered ? entered.value : stored, set, problem };
}

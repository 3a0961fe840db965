import { useEffect, type ReactNode } from 'react';
import { Store, useStore } from '../../api/store.ts';
import { hasRealDraft } from '../../disaster/draft.ts';
import { REPORT_KINDS } from '../../disaster/words.ts';
import { Choice } from '../../ui/fields.tsx';
import type { Mode } from './mode.tsx';

/** The start of the drill during which the user turned to the real reports. It binds no later drill. */
const realDuring = new Store<string | null>(null);

/** Whether the drill's reports are the ones shown and filed. `hospitalId` is the one being filed for. */
export function useDrill({ mode, since }: Mode, hospitalId?: string): boolean {
  const isTypingReal = hospitalId !== undefined && hasRealDraft(hospitalId);
  useEffect(() => {
    if (isTypingReal && mode === 'DRILL') realDuring.set(since);
  }, [isTypingReal, mode, since]);
  return useStore(realDuring) !== since && mode === 'DRILL' && !isTypingReal;
}

export function ReportKindChoice({ state }: { state: Mode }): ReactNode {
  const drill = useDrill(state);
  if (state.mode !== 'DRILL') return null;
  return (
    <Choice
      label="表示する報告"
      options={REPORT_KINDS}
      value={drill ? 'drill' : 'real'}
      onChange={(kind) => realDuring.set(kind === 'real' ? state.since : null)}
    />
  );
}

import type { ReactNode } from 'react';
import { now } from '../api/clock.ts';
import { Store, useStore } from '../api/store.ts';
import { isoDate } from '../words/time.ts';
import { Choice, TextField } from './fields.tsx';
import { faultOf, presetsOn, type Period, type Preset } from './period.ts';

type PeriodStore = Store<Period | Preset>;

/** Kept outside a screen, so that it is still there on coming back. A preset follows the date. */
export const periodStore = (first: Preset): PeriodStore => new Store<Period | Preset>(first);

export function usePeriod(store: PeriodStore): Period {
  const chosen = useStore(store);
  return typeof chosen === 'string' ? presetsOn(isoDate(now()))[chosen] : chosen;
}

export function PeriodField({
  store,
  presets,
}: {
  store: PeriodStore;
  presets: readonly Preset[];
}): ReactNode {
  const chosen = useStore(store);
  const period = usePeriod(store);
  const field = (label: string, end: keyof Period, problem?: string): ReactNode => (
    <TextField
      type="date"
      label={label}
      value={period[end]}
      problem={problem}
      onChange={({ target }) => store.set({ ...period, [end]: target.value })}
    />
  );
  return (
    <div className="controls">
      <Choice
        label="期間"
        options={presets.map((preset) => [preset, preset] as const)}
        value={typeof chosen === 'string' ? chosen : null}
        onChange={(preset) => store.set(preset)}
      />
      {field('開始日', 'from')}
      {field('終了日', 'to', faultOf(period))}
    </div>
  );
}

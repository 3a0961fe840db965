import type { ReactNode } from 'react';
import {
  OfficeModeDocument,
  type OfficeModeQuery,
  type OperatingMode,
} from '../../api/graph.generated.ts';
import { useRead, type Read } from '../../api/use-read.ts';
import { MODES } from '../../disaster/words.ts';
import { Alert } from '../../shell/alerts/alert.tsx';
import type { Tone } from '../../ui/blocks.tsx';
import { dayAndTime } from '../../words/time.ts';

export type Mode = NonNullable<OfficeModeQuery['operatingState']>;

export function useMode(): Read<Mode> {
  const { data, error } = useRead(OfficeModeDocument, {}, { live: ['disaster'] });
  return { data: data?.operatingState ?? undefined, error };
}

const TONES: Record<OperatingMode, Tone> = {
  NORMAL: 'plain',
  ALERT: 'warn',
  DISASTER: 'bad',
  DRILL: 'info',
};

/** Above every screen, for as long as the prefecture is not in its normal mode. */
export function ModeBanner(): ReactNode {
  const { data } = useMode();
  if (!data?.since) return null;
  return (
    <Alert urgency="normal" tone={TONES[data.mode]}>
      <strong>{MODES[data.mode]}モード</strong> {dayAndTime(data.since)} から
    </Alert>
  );
}

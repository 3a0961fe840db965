import type { ReactNode } from 'react';
import {
  OfficeModeDocument,
  type OfficeModeQuery,
  type OperatingMode,
} from '../../api/graph.generated.ts';
import { useRead, type Read } from '../../api/use-read.ts';
import { MODES } from '../../disaster/words.ts';
import { Callout, type Tone } from '../../ui/blocks.tsx';
import { Choice, TextField } from '../../ui/fields.tsx';
import { WriteDialog } from '../../ui/writes.tsx';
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
    <Callout tone={TONES[data.mode]}>
      <strong>{MODES[data.mode]}モード</strong> {dayAndTime(data.since)} から
    </Callout>
  );
}

export function ModeDialog({ mode }: { mode: OperatingMode }): ReactNode {
  return (
    <WriteDialog
      label="運用モードを切り替える"
      title="運用モードを切り替える"
      opener={{ kind: 'strong' }}
      look={{ kind: 'strong' }}
      submit="切り替える"
      done="運用モードを切り替えました。"
      mutation="operatingModeSet"
      input={(values) => {
        const chosen = values.given<OperatingMode>('mode');
        return { mode: chosen, since: chosen === 'NORMAL' ? null : values.instant('since') };
      }}
    >
      <p>
        いまは<strong>{MODES[mode]}モード</strong>
        です。切り替えは、管内の医療機関と消防にすぐ伝わります。
      </p>
      <Choice
        label="運用モード"
        name="mode"
        required
        options={MODES}
        defaultValue={mode}
        hint="警戒と災害では、すべての医療機関に報告を求めます。訓練中の報告は、実際の報告と分けて扱います。"
      />
      <TextField
        type="datetime-local"
        label="発災・開始の日時"
        name="since"
        hint="この日時以降の報告を数えます。すでに報告が届いているときは、発災の日時を入れてください。空欄なら今からです（警戒と災害の間の切り替えでは、元の日時のままです）。"
      />
    </WriteDialog>
  );
}

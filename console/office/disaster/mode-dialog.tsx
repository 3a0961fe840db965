import { useState, type ReactNode } from 'react';
import { OfficeModePreviewDocument, type OperatingMode } from '../../api/graph.generated.ts';
import { useRead } from '../../api/use-read.ts';
import { MODES } from '../../disaster/words.ts';
import { Callout } from '../../ui/blocks.tsx';
import { Button } from '../../ui/button.tsx';
import { DialogButton } from '../../ui/dialog.tsx';
import { Choice, TextField } from '../../ui/fields.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { WriteForm } from '../../ui/writes.tsx';
import { instantOf } from '../../words/time.ts';

function Consequences(change: { mode: OperatingMode; since: string | null }): ReactNode {
  return (
    <Loaded read={useRead(OfficeModePreviewDocument, change, { live: ['disaster'] })}>
      {({ operatingModePreview: { reportsDropped, needsDropped, needsCarriedOver } }) => (
        <Callout tone={needsDropped > 0 ? 'bad' : 'info'}>
          <p>
            {reportsDropped > 0
              ? `届いている報告のうち ${reportsDropped}件を数えなくなります。`
              : '数えなくなる報告はありません。'}
            {needsDropped > 0 && (
              <strong>要支援の {needsDropped}機関が、要支援と表示されなくなります。</strong>
            )}
          </p>
          {needsCarriedOver > 0 && <p>要支援の {needsCarriedOver}機関の報告は引き継ぎます。</p>}
        </Callout>
      )}
    </Loaded>
  );
}

function ModeForm({ present, close }: { present: OperatingMode; close: () => void }): ReactNode {
  const [mode, setMode] = useState(present);
  const [start, setStart] = useState('');
  const change = { mode, since: mode !== 'NORMAL' && start ? instantOf(start) : null };
  return (
    <WriteForm
      needsChange
      look={{ kind: 'strong' }}
      submit="切り替える"
      done="運用モードを切り替えました。"
      mutation="operatingModeSet"
      input={() => change}
      onDone={close}
      beside={<Button onClick={close}>やめる</Button>}
    >
      <p>
        いまは<strong>{MODES[present]}モード</strong>
        です。切り替えは、管内の医療機関と消防にすぐ伝わります。
      </p>
      <Choice<OperatingMode>
        label="運用モード"
        name="mode"
        required
        options={MODES}
        value={mode}
        onChange={setMode}
        hint="警戒と災害では、すべての医療機関に報告を求めます。訓練中の報告は、実際の報告と分けて扱います。"
      />
      <TextField
        type="datetime-local"
        label="発災・開始の日時"
        name="since"
        max="9999-12-31T23:59"
        value={start}
        onChange={({ target }) => setStart(target.value)}
        hint="入れると、この日時以降の報告だけを数えます。空欄なら今からで、警戒と災害では72時間以内の要支援の報告を引き継ぎます（警戒と災害の間の切り替えでは、元の日時のままです）。"
      />
      {(mode === 'ALERT' || mode === 'DISASTER') && <Consequences {...change} />}
    </WriteForm>
  );
}

export function ModeDialog({ mode }: { mode: OperatingMode }): ReactNode {
  return (
    <DialogButton kind="strong" label="運用モードを切り替える" title="運用モードを切り替える">
      {(close) => <ModeForm present={mode} close={close} />}
    </DialogButton>
  );
}

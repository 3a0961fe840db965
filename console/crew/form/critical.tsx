import { Siren } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { now } from '../../api/clock.ts';
import type { PositionInput } from '../../api/graph.generated.ts';
import { Button } from '../../ui/button.tsx';
import { DialogButton } from '../../ui/dialog.tsx';
import { CheckField } from '../../ui/fields.tsx';
import { clockTime } from '../../words/time.ts';
import type { Details } from './details.ts';
import { atScene, isLeftOver } from './draft.ts';
import { listed } from './particulars.tsx';
import { hasEnded, type Scenes } from './scenes.ts';
import type { Drafting } from './use-draft.ts';

type Props = Drafting & { scenes: Scenes; fix: PositionInput | null };

function Kinds({ draft, fresh, isBegun, send, scenes, fix }: Props): ReactNode {
  // Two taps leave no time to notice that the draft is of an earlier patient.
  const [withDraft, setWithDraft] = useState(
    () => !isLeftOver(draft, now()) && !(isBegun && draft.scene && hasEnded(draft.scene, scenes)),
  );
  const [withScene, setWithScene] = useState(true);
  const chosen = withDraft ? draft : fresh;
  // The hub would refuse an incident that has ended, and there is no time to choose another.
  const base = chosen.scene && hasEnded(chosen.scene, scenes) ? atScene(chosen, null) : chosen;
  function register(findings: Partial<Details>): void {
    const placed = withScene ? base : atScene(base, null);
    send({ ...placed, details: { ...placed.details, triage: 'RED', ...findings } }, fix);
  }
  return (
    <>
      <Button kind="danger" large onClick={() => register({ cardiacArrest: true })}>
        心肺停止（CPA）で登録
      </Button>
      <Button kind="strong" large onClick={() => register({})}>
        重症（赤）で登録
      </Button>
      <p>押すと、確認なしで病院に知らせます。詳しい内容は、あとから足せます。</p>
      {base.scene && (
        <CheckField
          label={`事案: ${listed(base.scene.label, base.scene.address)}`}
          checked={withScene}
          onChange={({ target }) => setWithScene(target.checked)}
        />
      )}
      {isBegun && (
        <CheckField
          label={`入力中の内容も送る（${listed(`${clockTime(draft.touchedAt)} 入力`, draft.details.name, draft.details.complaint)}）`}
          checked={withDraft}
          onChange={({ target }) => setWithDraft(target.checked)}
        />
      )}
    </>
  );
}

/** Two taps, so that a phone in a pocket does not alarm every hospital in the area. */
export function Critical(props: Props): ReactNode {
  return (
    <DialogButton
      kind="danger"
      large
      title="すぐ登録"
      label={
        <>
          <Siren />
          重症・CPA をすぐ登録
        </>
      }
    >
      {() => <Kinds {...props} />}
    </DialogButton>
  );
}

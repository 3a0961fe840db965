import { Siren } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { now } from '../../api/clock.ts';
import type { PositionInput } from '../../api/graph.generated.ts';
import { Callout } from '../../ui/blocks.tsx';
import { Button } from '../../ui/button.tsx';
import { DialogButton } from '../../ui/dialog.tsx';
import { CheckField } from '../../ui/fields.tsx';
import { clockTime, isoDate } from '../../words/time.ts';
import styles from '../crew.module.css';
import type { Details } from './details.ts';
import { atScene, isLeftOver, isPersonal, unfinishedIn, type Draft } from './draft.ts';
import { listed } from './particulars.tsx';
import { Review } from './review.tsx';
import { describedWords, offering } from './scene.ts';
import { hasEnded, rejoined, type Scenes } from './scenes.ts';
import type { Drafting } from './use-draft.ts';

type Props = Drafting & { scenes: Scenes; fix: PositionInput | null };

/**
 * What two taps start from. They leave no time to notice that a draft is of somebody else, so
 * unless the crew asks for it, all that a draft gives is its incident and 現着, while those are current.
 */
function startOf({ draft, fresh, isOvertaken, scenes }: Props, withDraft: boolean): Draft {
  const isOver = Boolean(draft.scene && hasEnded(draft.scene, scenes));
  // The hub would refuse an incident that has ended, and there is no time to choose another.
  if (withDraft) return isOver ? rejoined(draft, fresh.scene ?? null, scenes) : draft;
  if (isOver || isOvertaken || isLeftOver(draft, now())) return fresh;
  if (!isPersonal(draft)) return draft;
  const { sceneArrivedAt } = draft.times;
  const shared = atScene(fresh, draft.scene ? offering(draft.scene) : null);
  return { ...shared, times: sceneArrivedAt ? { sceneArrivedAt } : {} };
}

function Kinds(props: Props): ReactNode {
  const { draft, send, discard, fix } = props;
  const [withDraft, setWithDraft] = useState(false);
  const [withScene, setWithScene] = useState(true);
  const [withCaller, setWithCaller] = useState(false);
  const start = startOf(props, withDraft);
  const placed = withScene ? start : atScene(start, null);
  const { estimatedAge, sex, birth } = placed.details;
  const offered = estimatedAge || sex || birth ? undefined : placed.scene?.offered;
  const details = { ...placed.details, ...(withCaller && offered), triage: 'RED' as const };
  const chosen = { ...placed, details };
  const unfinished = unfinishedIn(chosen, isoDate(now())).names;
  function register(findings: Partial<Details>): void {
    send({ ...chosen, details: { ...details, ...findings } }, fix);
    // Its times were of an earlier call, and must not wait for the next patient.
    if (!isPersonal(draft)) discard();
  }
  return (
    <>
      <div className={`stack ${styles.critical}`}>
        <p>次の内容を、すぐ病院に知らせます。詳しい内容は、あとから足せます。</p>
        <Review draft={chosen} fix={fix} />
        {start.scene && (
          <CheckField
            label={`事案: ${listed(start.scene.label, start.scene.address)}`}
            checked={withScene}
            onChange={({ target }) => setWithScene(target.checked)}
          />
        )}
        {offered && (
          <CheckField
            label={`通報の「${describedWords(offered)}」はこの傷病者`}
            checked={withCaller}
            onChange={({ target }) => setWithCaller(target.checked)}
          />
        )}
      </div>
      <div className={`stack ${styles.kinds}`}>
        {/* Down here a double tap on the button that opened this cannot tick it. */}
        {isPersonal(draft) && (
          <CheckField
            label={`入力中の内容も、この傷病者のものとして送る（${listed(`${clockTime(draft.touchedAt)} 入力`, draft.details.name, draft.details.complaint)}）`}
            checked={withDraft}
            onChange={({ target }) => setWithDraft(target.checked)}
          />
        )}
        {unfinished.length > 0 && (
          <Callout tone="warn">
            {listed(...unfinished)}
            は入力途中のため、まだ送りません。登録のあと、続きを入力できます。
          </Callout>
        )}
        <Button kind="danger" large onClick={() => register({ cardiacArrest: true })}>
          心肺停止（CPA）で登録
        </Button>
        <Button kind="strong" large onClick={() => register({})}>
          重症（赤）で登録
        </Button>
      </div>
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

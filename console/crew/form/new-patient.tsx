import { useState, type ReactNode } from 'react';
import { useLocation } from 'wouter';
import { now } from '../../api/clock.ts';
import type { Problem } from '../../api/http.ts';
import { PrivacyLink } from '../../shell/privacy-link.tsx';
import { useViewer } from '../../shell/viewer.ts';
import { Callout, Page } from '../../ui/blocks.tsx';
import { Button, LinkButton } from '../../ui/button.tsx';
import { Form } from '../../ui/form.tsx';
import { nearTime } from '../../words/near-time.ts';
import { isoDate } from '../../words/time.ts';
import styles from '../crew.module.css';
import { DRAFT_HOURS } from '../device/schedule.ts';
import { Times } from '../patient/times.tsx';
import { Question } from '../question.tsx';
import { Critical } from './critical.tsx';
import { DraftFields } from './draft-fields.tsx';
import { isLeftOver, readDraft, timesOf } from './draft.ts';
import { useGps } from './gps.tsx';
import { Review } from './review.tsx';
import type { Scenes } from './scenes.ts';
import { useDraft } from './use-draft.ts';

function Discard({ onDiscard }: { onDiscard: () => void }): ReactNode {
  return (
    <Question
      label="入力を消す"
      title="入力した内容を消しますか"
      submit="消す"
      look={{ kind: 'danger' }}
      onYes={onDiscard}
    >
      <p>写真と時刻も消えます。元には戻せません。</p>
    </Question>
  );
}

/** The form and its review, which share one position fix. */
export function NewPatient({ scenes, step }: { scenes: Scenes; step?: string }): ReactNode {
  const drafting = useDraft();
  const { draft, edit, isBegun, discard, send } = drafting;
  const { vehicle } = useViewer();
  const gps = useGps();
  const [, navigate] = useLocation();
  const [shown, setShown] = useState<readonly Problem[]>([]);
  const { problems } = readDraft(draft, isoDate(now()));

  if (isLeftOver(draft, now()))
    return (
      <Page title="傷病者の登録" narrow className={styles.form}>
        <Critical {...drafting} scenes={scenes} fix={gps.fix} />
        <Callout tone="warn">
          <strong>{nearTime(draft.touchedAt)} の入力が、未登録のまま残っています。</strong>
          いまの傷病者のものか確かめてください。別の傷病者なら、入力を消します。
        </Callout>
        <div className={styles.pair}>
          <Discard onDiscard={discard} />
          <Button onClick={() => edit((before) => before)}>続きを入力する</Button>
        </div>
        <Review draft={draft} />
      </Page>
    );

  // Another tab may have sent the draft that this one was reviewing.
  if (step === 'review' && isBegun && problems.length === 0)
    return (
      <Page title="この内容で登録します" narrow>
        <Review draft={draft} fix={gps.fix} />
        <p className="small muted">登録したあとも、追加や修正ができます。</p>
        <div className={`row ${styles.bar}`}>
          <LinkButton large href="/new">
            戻って直す
          </LinkButton>
          {/* It stands where the form's button was, and a double tap must not skip the review. */}
          <Button kind="go" large onClick={({ detail }) => detail < 2 && send(draft, gps.fix)}>
            登録する
          </Button>
        </div>
      </Page>
    );

  function review(): void {
    setShown(problems);
    if (problems.length > 0) return;
    // A dispatch that arrives from here on must not change what is being reviewed.
    edit((before) => ({ ...before, scene: before.scene ?? null }));
    navigate('/new/review');
  }
  const isMended = shown.length > 0 && problems.length === 0;
  if (isMended) setShown([]);
  return (
    <Page
      title="傷病者の登録"
      narrow
      className={styles.form}
      actions={vehicle && <span className="small muted">{vehicle}</span>}
    >
      <Critical {...drafting} scenes={scenes} fix={gps.fix} />
      <Form
        progress={{ pending: false, problems: shown }}
        submit="確認へ進む"
        look={{ large: true }}
        onSubmit={review}
        beside={isBegun && <Discard onDiscard={discard} />}
      >
        <DraftFields {...{ draft, edit, scenes, gps }} problems={shown} onEnded={discard}>
          <Times
            names={['sceneArrivedAt', 'contactedAt']}
            times={timesOf(draft)}
            onSet={(name, time) =>
              edit((before) => ({ ...before, times: { ...before.times, [name]: time } }))
            }
          />
        </DraftFields>
        <p className="small muted">
          わからない項目は、空欄のまま登録できます。入力中の内容は、この端末に {DRAFT_HOURS}
          時間残ります。
        </p>
        <PrivacyLink />
      </Form>
    </Page>
  );
}

import { useState, type ReactNode } from 'react';
import { useLocation } from 'wouter';
import type {
  DispatcherLogFragment,
  DispatcherProtocolFragment,
} from '../../api/graph.generated.ts';
import { useStore } from '../../api/store.ts';
import { STOP_REASONS, TOPICS } from '../../guidance/words.ts';
import { useViewer } from '../../shell/viewer.ts';
import { Badge } from '../../ui/blocks.tsx';
import { classes } from '../../ui/button.tsx';
import { digitOf, KeyButton } from '../keys.tsx';
import { Instruments } from './instruments.tsx';
import { Notes } from './notes.tsx';
import { currentOf, outboxOf } from './outbox.ts';
import { OwnWords, useOwnWords } from './own-words.tsx';
import { positionOf, type Move } from './position.ts';
import styles from './session.module.css';
import { StopReasons } from './stop-reasons.tsx';
import { TypingHint } from './typing.tsx';

const KINDS = {
  QUESTION: '通報者に聞く',
  INSTRUCTION: '通報者に伝える',
  END: '口頭指導は終了しました',
};

/** One session. A colleague watches it, and has the keys only after taking over. */
export function Session({
  log,
  protocol,
  calledAt,
}: {
  log: DispatcherLogFragment;
  protocol: DispatcherProtocolFragment;
  calledAt: string;
}): ReactNode {
  const [, navigate] = useLocation();
  const [hasKeys, setHasKeys] = useState(useViewer().id === log.instructorId);
  const [asksReason, setAsksReason] = useState(false);
  const ownWords = useOwnWords(log.id);
  const outbox = outboxOf(log);
  const state = useStore(outbox);
  const session = currentOf(state, log);
  const walked = positionOf(protocol, session, state.unsent);
  // The caller may still be on the line when somebody closes the incident.
  const [goesOn, setGoesOn] = useState(false);
  const isCutOff = walked.isOpen && session.endedAutomatically && !goesOn;
  const position = isCutOff ? { ...walked, isOpen: false } : walked;
  const { step, stopped, isOpen, trail } = position;
  const all = [...session.entries.filter(({ undone }) => !undone), ...state.unsent];
  const said = all.flatMap((each) => (each.kind === 'INSTRUCTION' && each.text) || []);
  const isStopping = isOpen && asksReason;

  let [heading, words] = [
    KINDS[step.kind],
    log.ambulanceSent ? step.text : step.textBeforeDispatch,
  ];
  if (isCutOff) [heading, words] = [KINDS.END, '事案が終了したため、口頭指導も終了しました。'];
  if (isStopping) [heading, words] = ['途中で終了', '終了する理由を選んでください。'];
  if (stopped) [heading, words] = [KINDS.END, `終了の理由：${STOP_REASONS[stopped]}`];

  const back = (): void => setAsksReason(false);
  function make(move: Move): void {
    back();
    if (isCutOff) setGoesOn(true);
    outbox.add(log, move);
  }
  return (
    <>
      <Instruments
        calledAt={calledAt}
        endedAt={isOpen ? null : isCutOff ? session.endedAt : all.at(-1)?.at}
        position={position}
        isAloud={hasKeys}
      />
      <div className={classes('row', styles.heading)}>
        <h2>{heading}</h2>
        {log.drill && <Badge tone="warn">訓練</Badge>}
        {step.topic && (
          <Badge tone={step.topic === 'CPR' ? 'bad' : 'info'}>{TOPICS[step.topic]}</Badge>
        )}
        {isOpen && !log.ambulanceSent && <Badge tone="bad">救急隊が未定</Badge>}
        {!hasKeys && <Badge tone="info">{log.instructorName}さんの指導を表示中</Badge>}
        <span role="status">
          {state.isDelayed && (
            <Badge tone="bad">未送信 {state.unsent.length}件：このまま続けられます</Badge>
          )}
        </span>
        <TypingHint />
      </div>
      <p className={styles.say} aria-live="polite">
        {words.replace(/。(?!$)/g, '。\n')}
      </p>
      {isStopping ? (
        <StopReasons make={make} onCancel={back} />
      ) : (
        <div
          key={`${trail.length} ${step.key}`}
          className={styles.answers}
          role="group"
          aria-label="応答"
        >
          {isOpen ? (
            step.answers.map(({ key, label }, index) => (
              <KeyButton
                key={key}
                large
                disabled={!hasKeys}
                shortcut={hasKeys ? digitOf(index) : undefined}
                onPress={() => make({ kind: 'ANSWER', question: step.key, answer: key })}
              >
                {label}
              </KeyButton>
            ))
          ) : (
            <KeyButton
              large
              kind="primary"
              shortcut="R"
              onPress={() => navigate(`/records/${log.id}`)}
            >
              記録表を開いて記入する
            </KeyButton>
          )}
          {isCutOff && hasKeys && (
            <KeyButton large shortcut="G" onPress={() => setGoesOn(true)}>
              通話中なので指導を続ける
            </KeyButton>
          )}
        </div>
      )}
      {hasKeys && (
        <div className={classes('row', styles.commands)}>
          <KeyButton
            kind="danger"
            shortcut="C"
            disabled={isOpen && step.topic === 'CPR'}
            onPress={() => make({ kind: 'CPR_JUMP' })}
          >
            心肺蘇生へ
          </KeyButton>
          <KeyButton
            shortcut="Z"
            disabled={trail.length === 0 && !stopped && !isStopping}
            onPress={() => (isStopping ? back() : make({ kind: 'UNDO' }))}
          >
            1つ戻る
          </KeyButton>
          <KeyButton shortcut="M" disabled={!isOpen} onPress={ownWords.begin}>
            手順にない指導
          </KeyButton>
          <KeyButton shortcut="S" disabled={!isOpen} onPress={() => setAsksReason(true)}>
            途中で終了
          </KeyButton>
        </div>
      )}
      {!hasKeys && !log.drill && (
        <div className={classes('row', styles.commands)}>
          <KeyButton shortcut="K" onPress={() => setHasKeys(true)}>
            操作を引き継ぐ
          </KeyButton>
          <span className="muted small">通話を代わるときに押します。</span>
        </div>
      )}
      <OwnWords
        draft={ownWords}
        isOpen={walked.isOpen}
        onEnter={(text) => make({ kind: 'INSTRUCTION', text })}
      />
      <Notes position={position} said={said} />
    </>
  );
}

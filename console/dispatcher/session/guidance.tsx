import { useRef, useState, type ReactNode } from 'react';
import { DispatcherStartDocument, type DispatcherCallFragment } from '../../api/graph.generated.ts';
import { refreshReads } from '../../api/use-read.ts';
import { useAttempt } from '../../api/use-write.ts';
import { GUIDANCE_STATES } from '../../guidance/words.ts';
import { useViewer } from '../../shell/viewer.ts';
import { Callout } from '../../ui/blocks.tsx';
import { Button } from '../../ui/button.tsx';
import { Choice } from '../../ui/fields.tsx';
import { insist } from '../insist.ts';
import { KeyButton } from '../keys.tsx';
import { incidentIdOf } from '../taken-calls.ts';
import { Instruments } from './instruments.tsx';
import { outboxOf } from './outbox.ts';
import styles from './session.module.css';
import { Session } from './session.tsx';
import { TypingHint } from './typing.tsx';

/** An incident's guidance: the viewer's own session, else a colleague's, else the way to begin. */
export function Guidance({
  incident,
  mayStart = true,
}: {
  incident: DispatcherCallFragment;
  mayStart?: boolean;
}): ReactNode {
  const viewer = useViewer();
  // While guidance cannot be read, the session goes on from what was last known.
  const [logs, setLogs] = useState(incident.guidanceLogs ?? []);
  if (incident.guidanceLogs && incident.guidanceLogs !== logs) setLogs(incident.guidanceLogs);
  const [chosen, choose] = useState<string>();
  const sessions = logs.filter(({ protocol }) => protocol);
  const own = sessions.findLast(({ instructorId }) => instructorId === viewer.id);
  const log = sessions.find(({ id }) => id === chosen) ?? own ?? sessions[0];

  // The hub carries a corrected time of call to a drill's log only with its next step.
  const calledAt =
    (incident.drill ? incident.calledAt : null) ??
    log?.calledAt ??
    incident.calledAt ??
    incident.openedAt;

  const starting = useAttempt(async () => {
    const incidentId = await incidentIdOf(incident.id);
    const payload = await insist(DispatcherStartDocument, { incidentId });
    await refreshReads();
    return payload;
  });
  const wantsCpr = useRef(false);
  async function start(withCpr: boolean): Promise<void> {
    // The jump may be asked for while the session is still being begun.
    wantsCpr.current = withCpr || (starting.pending && wantsCpr.current);
    const begun = (await starting.run())?.log;
    if (!begun) return;
    choose(begun.id);
    if (wantsCpr.current) outboxOf(begun).add(begun, { kind: 'CPR_JUMP' });
  }
  return (
    <section className="card stack" aria-label="口頭指導">
      {log?.protocol ? (
        <Session key={log.id} log={log} protocol={log.protocol} calledAt={calledAt} />
      ) : (
        <>
          <Instruments calledAt={calledAt} endedAt={incident.closedAt} isAloud />
          <div className="row">
            <h2>口頭指導</h2>
            <TypingHint />
          </div>
          <p className="muted">
            {mayStart
              ? '始めると、通報者に伝える言葉がここに大きく出ます。応答は数字キーで選びます。'
              : '口頭指導が始まると、同じ画面がここに出ます。'}
          </p>
          {mayStart && (
            <div className={styles.answers}>
              <KeyButton
                large
                kind="primary"
                shortcut="G"
                pending={starting.pending}
                onPress={() => void start(false)}
              >
                口頭指導を始める
              </KeyButton>
              <KeyButton
                large
                kind="danger"
                shortcut="C"
                pending={starting.pending}
                onPress={() => void start(true)}
              >
                すぐ心肺蘇生の指導へ
              </KeyButton>
            </div>
          )}
        </>
      )}
      {starting.problems.map(({ message }) => (
        <Callout key={message} tone="bad">
          {message}
        </Callout>
      ))}
      {sessions.length > 1 && (
        <Choice
          label="表示する指導"
          value={log?.id}
          onChange={(id: string) => choose(id)}
          options={sessions.map(
            ({ id, instructorName, state }, index) =>
              [id, `${index + 1}件目 ${instructorName}（${GUIDANCE_STATES[state]}）`] as const,
          )}
        />
      )}
      {log && mayStart && !incident.drill && own?.state !== 'OPEN' && (
        <div>
          <Button kind="quiet" pending={starting.pending} onClick={() => void start(false)}>
            別の通報者への指導を始める
          </Button>
        </div>
      )}
    </section>
  );
}

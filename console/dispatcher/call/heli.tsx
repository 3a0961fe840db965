import { Helicopter } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { DispatcherCallFragment } from '../../api/graph.generated.ts';
import { isCalledOff } from '../../mission/course.ts';
import { MissionRequest } from '../../mission/request.tsx';
import { MissionView } from '../../mission/view.tsx';
import { STATUSES } from '../../mission/words.ts';
import { Badge } from '../../ui/blocks.tsx';
import { classes } from '../../ui/button.tsx';
import { toast } from '../../ui/toasts.tsx';
import { promptOf } from '../heli-prompt.ts';
import { KeyButton } from '../keys.tsx';
import styles from './call.module.css';

const takeFocus = (element: HTMLElement | null): void => element?.focus({ preventScroll: true });

/** The prompt, the request and the mission stand beside guidance, and never over it. */
export function Heli({
  incident,
  isOpening,
}: {
  incident: DispatcherCallFragment;
  isOpening: boolean;
}): ReactNode {
  const [panel, setPanel] = useState<'request' | { missionId: string }>();
  const due = promptOf(incident);
  const isPrompted = due.length > 0;
  const last = incident.missions?.at(-1);
  const flying = incident.missions?.findLast((mission) => !isCalledOff(mission));
  const shown = flying ?? last;
  function toggle(): void {
    setPanel(panel ? undefined : flying ? { missionId: flying.id } : 'request');
  }
  function requested(): void {
    setPanel(undefined);
    toast('ドクターヘリを要請しました');
  }
  return (
    <>
      <section
        className={classes('card', styles.heli, isPrompted && styles.prompted)}
        aria-label="ドクターヘリ"
      >
        <Helicopter />
        <div aria-live="assertive">
          <h2>{isPrompted ? 'ドクターヘリ要請を検討' : 'ドクターヘリ'}</h2>
          <p className="small">
            {isPrompted && (
              <strong>
                {due
                  .map(
                    ({ criterion, ageUnknown }) => criterion + (ageUnknown ? '（年齢を確認）' : ''),
                  )
                  .join('、')}
              </strong>
            )}
            {!isPrompted && shown && (
              <Badge tone={flying ? STATUSES[shown.status][1] : 'bad'}>
                {STATUSES[shown.status][0]}
              </Badge>
            )}
            {!isPrompted &&
              !shown &&
              (incident.heliAssessment
                ? '要請キーワードはありません。判断で要請できます。'
                : '要請基準に当たると、ここで知らせます。')}
          </p>
        </div>
        <KeyButton
          shortcut="H"
          kind={isPrompted && !panel ? 'strong' : undefined}
          aria-expanded={Boolean(panel)}
          onPress={toggle}
        >
          {panel ? '閉じる' : flying ? '経過' : '要請へ'}
        </KeyButton>
      </section>
      {typeof panel === 'object' && (
        <section
          ref={takeFocus}
          tabIndex={-1}
          className={styles.mission}
          aria-label="ドクターヘリの経過"
        >
          <MissionView id={panel.missionId} />
        </section>
      )}
      {panel === 'request' && !isOpening && (
        <section ref={takeFocus} tabIndex={-1} className="card" aria-label="ドクターヘリの要請">
          <MissionRequest incidentId={incident.id} onDone={requested} />
        </section>
      )}
    </>
  );
}

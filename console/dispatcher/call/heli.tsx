import { Helicopter } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useLocation } from 'wouter';
import type { DispatcherCallFragment } from '../../api/graph.generated.ts';
import { MissionRequest } from '../../mission/request.tsx';
import { STATUSES } from '../../mission/words.ts';
import { Badge } from '../../ui/blocks.tsx';
import { classes } from '../../ui/button.tsx';
import { toast } from '../../ui/toasts.tsx';
import { CALLED_OFF, promptOf } from '../heli-prompt.ts';
import { KeyButton } from '../keys.tsx';
import styles from './call.module.css';

const takeFocus = (element: HTMLElement | null): void => element?.focus({ preventScroll: true });

/** The prompt and the request stand beside guidance, and never over it. */
export function Heli({ incident }: { incident: DispatcherCallFragment }): ReactNode {
  const [, navigate] = useLocation();
  const [isAsking, setAsking] = useState(false);
  const due = promptOf(incident);
  const isPrompted = due.length > 0;
  const last = incident.missions?.at(-1);
  const flying = incident.missions?.findLast(({ status }) => !CALLED_OFF.includes(status));
  const shown = flying ?? last;
  function requested(): void {
    setAsking(false);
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
                : '運航範囲の通報が要請基準に当たると、ここで知らせます。')}
          </p>
        </div>
        {flying && !isAsking ? (
          <KeyButton shortcut="H" onPress={() => navigate(`/missions/${flying.id}`)}>
            経過
          </KeyButton>
        ) : (
          <KeyButton
            shortcut="H"
            kind={isPrompted && !isAsking ? 'strong' : undefined}
            aria-expanded={isAsking}
            onPress={() => setAsking(!isAsking)}
          >
            {isAsking ? '閉じる' : '要請へ'}
          </KeyButton>
        )}
      </section>
      {isAsking && (
        <section ref={takeFocus} tabIndex={-1} className="card" aria-label="ドクターヘリの要請">
          <MissionRequest incidentId={incident.id} onDone={requested} />
        </section>
      )}
    </>
  );
}

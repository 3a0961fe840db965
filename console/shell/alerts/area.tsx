import { useCallback, useState, type ReactNode } from 'react';
import { useStore } from '../../api/store.ts';
import { useAttempt } from '../../api/use-write.ts';
import { Button } from '../../ui/button.tsx';
import { toastProblems } from '../../ui/toasts.tsx';
import styles from './area.module.css';
import { byUrgency, raisedAlerts, type RaisedAlert } from './raised.ts';

function Slot({ alert: { element, urgency } }: { alert: RaisedAlert }): ReactNode {
  const place = useCallback(
    (slot: HTMLElement | null) => slot?.replaceChildren(element),
    [element],
  );
  return <div ref={place} className={styles.slot} data-urgency={urgency} />;
}

function Others({ alerts }: { alerts: readonly RaisedAlert[] }): ReactNode {
  const [isUnfolded, setUnfolded] = useState(false);
  const minor = alerts.filter(({ urgency, dismiss }) => urgency === 'minor' && dismiss);
  const clearing = useAttempt(
    () => Promise.all(minor.map(({ dismiss }) => dismiss?.())),
    toastProblems,
  );
  return (
    <>
      <div className={styles.others} role="group" aria-label="ほかのお知らせ" tabIndex={0}>
        {alerts.slice(1).map((alert) => (
          <Slot key={alert.id} alert={alert} />
        ))}
      </div>
      <div className={styles.summary}>
        <Button kind="quiet" aria-expanded={isUnfolded} onClick={() => setUnfolded(!isUnfolded)}>
          お知らせ {alerts.length}件{isUnfolded ? 'をたたむ' : 'を広げる'}
        </Button>
        {minor.length > 0 && (
          <Button kind="quiet" pending={clearing.pending} onClick={() => void clearing.run()}>
            軽微な{minor.length}件を消す
          </Button>
        )}
      </div>
    </>
  );
}

/** Every `Alert` of the page. The most urgent stays in sight, and the others scroll beneath it. */
export function AlertArea(): ReactNode {
  const alerts = byUrgency(useStore(raisedAlerts));
  if (!alerts[0]) return null;
  return (
    <section className={styles.area} aria-label="お知らせ">
      <Slot key={alerts[0].id} alert={alerts[0]} />
      {alerts.length > 1 && <Others alerts={alerts} />}
    </section>
  );
}

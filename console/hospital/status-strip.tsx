import { BellRing } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { HospitalCapacityFragment } from '../api/graph.generated.ts';
import { classes, LinkButton } from '../ui/button.tsx';
import { extentOf } from '../words/capacity.ts';
import { newsOf } from './board/standing.ts';
import { markLooked, type Calls } from './board/use-calling.ts';
import { DiversionEnd, DivertButton, LiftButton } from './capacity/diversion.tsx';
import styles from './status-strip.module.css';

function Waiting({ waiting, calling }: Calls): ReactNode {
  if (waiting.length === 0)
    return <p className={classes(styles.part, 'muted')}>対応を待っている傷病者はいません</p>;
  return (
    <Link
      href={calling[0] ? `/patients/${calling[0].id}` : '/patients'}
      // The record may be open already, and so not notice the tap.
      onClick={() => calling[0] && markLooked(newsOf(calling[0]))}
      className={classes(styles.part, calling.length > 0 ? styles.calling : styles.waiting)}
    >
      <BellRing />
      <span className={styles.text}>
        <strong>対応待ち {waiting.length}人</strong>
        {calling.length > 0 && ` 最優先の${calling.length}人が未読です。押して開いてください`}
      </span>
    </Link>
  );
}

function Receiving({ capacity }: { capacity: HospitalCapacityFragment | undefined }): ReactNode {
  const diversions = capacity?.diversions ?? [];
  const whole = diversions.find(({ department }) => !department);
  const shown = whole ?? diversions[0];
  const others = diversions.length > 1 ? ` ほか${diversions.length - 1}科` : '';
  // Crews are turned away by the damage whatever is diverted, and lifting a diversion would not help.
  if (capacity?.availability === 'CANNOT_RECEIVE')
    return (
      <div className={classes(styles.part, styles.closed)}>
        <p className={styles.text} role="status">
          <strong>被災のため受入不可と報告中</strong>
        </p>
        <LinkButton href="/disaster">報告を見る</LinkButton>
      </div>
    );
  return (
    <div className={classes(styles.part, shown && (whole ? styles.closed : styles.waiting))}>
      <p className={styles.text} role="status">
        {shown ? (
          <>
            <strong>{whole ? '受入停止中' : `${extentOf(shown)}${others} 停止中`}</strong>{' '}
            <DiversionEnd diversion={shown} />
          </>
        ) : (
          capacity && <strong>救急を受入中</strong>
        )}
      </p>
      {shown && (whole || !others) && <LiftButton diversion={shown} />}
      {!whole && <DivertButton />}
    </div>
  );
}

/** Above every screen, and always of one height, so that what it says moves nothing. */
export function StatusStrip({
  calls,
  capacity,
}: {
  calls: Calls | undefined;
  capacity: HospitalCapacityFragment | undefined;
}): ReactNode {
  return (
    <div className={styles.strip} data-pinned={calls?.calling.length ? '' : undefined}>
      {calls ? <Waiting {...calls} /> : <p className={styles.part} />}
      <Receiving capacity={capacity} />
    </div>
  );
}

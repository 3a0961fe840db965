import type { ReactNode } from 'react';
import { ADVICE } from '../../guidance/words.ts';
import { Badge } from '../../ui/blocks.tsx';
import type { Position } from './position.ts';
import styles from './session.module.css';

/** What is for the dispatcher alone, and is not read out. */
export function Notes({
  position: { advice, cautions, trail, isOpen },
  said,
}: {
  position: Position;
  said: readonly string[];
}): ReactNode {
  return (
    <>
      {advice.length > 0 && (
        <p className="row">
          <strong>出動・要請を検討</strong>
          {advice.map((each) => (
            <Badge key={each} tone="warn">
              {ADVICE[each]}
            </Badge>
          ))}
        </p>
      )}
      {isOpen && cautions.length > 0 && (
        <div>
          <h3>留意事項（読み上げません）</h3>
          <ul className={styles.cautions}>
            {cautions.map((caution) => (
              <li key={caution}>{caution}</li>
            ))}
          </ul>
        </div>
      )}
      {trail.length > 0 && <p className="muted small">これまでの応答：{trail.join(' → ')}</p>}
      {said.length > 0 && <p className="muted small">手順にない指導：{said.join('／')}</p>}
    </>
  );
}

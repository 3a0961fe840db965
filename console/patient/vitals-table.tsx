import type { ReactNode } from 'react';
import type { VitalsTableFragment } from '../api/graph.generated.ts';
import { classes } from '../ui/button.tsx';
import { clockTime } from '../words/time.ts';
import styles from './patient.module.css';
import { SIGNS, type VitalsSet } from './vital-signs.ts';

/** A column for each set, the newest first so that it never scrolls out of sight. */
export function VitalsTable({
  patient,
  action,
}: {
  patient: VitalsTableFragment;
  /** Put under each set, such as a button to correct it. */
  action?: (set: VitalsSet) => ReactNode;
}): ReactNode {
  const sets = patient.vitals.toReversed();
  if (sets.length === 0) return <p className="muted">バイタルはまだ入力されていません。</p>;
  const measured = SIGNS.filter((sign) => sets.some((set) => sign.of(set) !== null));
  return (
    <div className={classes('table', styles.vitals)} tabIndex={0}>
      <table aria-label="バイタルの推移">
        <thead>
          <tr>
            <th scope="col">測定時刻</th>
            {sets.map(({ id, measuredAt }, index) => (
              <th key={id} scope="col">
                {clockTime(measuredAt)}
                {index === 0 && sets.length > 1 && ' 最新'}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {measured.map(({ label, unit, of }) => (
            <tr key={label}>
              <th scope="row">
                {label} <small>{unit}</small>
              </th>
              {sets.map((set) => (
                <td key={set.id}>{of(set) ?? '－'}</td>
              ))}
            </tr>
          ))}
          {action && (
            <tr className="no-print">
              <th scope="row">
                <span className="unseen">操作</span>
              </th>
              {sets.map((set) => (
                <td key={set.id}>{action(set)}</td>
              ))}
            </tr>
          )}
        </tbody>
      </table>
    </div>
  );
}

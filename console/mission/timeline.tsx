import type { ReactNode } from 'react';
import { Card } from '../ui/blocks.tsx';
import { TextField } from '../ui/fields.tsx';
import { clockTime, instantOf, localValue } from '../words/time.ts';
import { stepsAhead } from './course.ts';
import { KeptWriteDialog } from './kept-dialog.tsx';
import styles from './mission.module.css';
import type { OfMission } from './parts.tsx';
import { AGREEMENTS, PARTIES, STEPS } from './words.ts';

/** What has happened, who was told of it, and what is still to come. */
export function Timeline({ mission }: OfMission): ReactNode {
  const nameOf = (step: keyof typeof STEPS): string =>
    step === 'RELEASE' && mission.kind === 'DISASTER' ? '任務完了' : STEPS[step];
  return (
    <Card title="経過">
      <ol className={`bare ${styles.timeline}`}>
        {mission.steps.map(({ id, step, at, party, agreement, note, told, correctable }) => (
          <li key={id}>
            <strong className="nowrap">{clockTime(at)}</strong>
            <div>
              <p>
                <strong>
                  {nameOf(step)}
                  {agreement && `（${AGREEMENTS[agreement]}）`}
                </strong>{' '}
                <span className="small muted nowrap">{party ? PARTIES[party] : '自動'}</span>
              </p>
              {note && <p className="typed">{note}</p>}
              {told.length > 0 && (
                <p className="small muted">
                  通知先: {told.map((each) => PARTIES[each]).join('、')}
                </p>
              )}
            </div>
            {correctable && (
              <KeptWriteDialog
                label={
                  <>
                    <span className="unseen">{nameOf(step)}の時刻を</span>訂正
                  </>
                }
                title={`「${nameOf(step)}」の時刻を訂正`}
                opener={{ kind: 'quiet' }}
                mutation="missionTimeCorrect"
                input={(values) => ({
                  missionId: mission.id,
                  stepId: id,
                  at: instantOf(values.given('at')),
                })}
                needsChange
                submit="訂正する"
                done="時刻を訂正しました"
              >
                <TextField
                  type="datetime-local"
                  label="正しい時刻"
                  name="at"
                  required
                  defaultValue={localValue(at)}
                />
              </KeptWriteDialog>
            )}
          </li>
        ))}
        {stepsAhead(mission).map((step, index) => (
          <li key={step} className={styles.ahead} aria-current={index === 0 ? 'step' : undefined}>
            <span>{index === 0 && '次は'}</span>
            <span>{nameOf(step)}</span>
          </li>
        ))}
      </ol>
    </Card>
  );
}

import { useEffect, useState, type ReactNode } from 'react';
import type { MissionProgress, MissionStep } from '../api/graph.generated.ts';
import { WriteButton } from '../ui/writes.tsx';
import { SECOND } from '../words/durations.ts';
import { Answer } from './answer.tsx';
import { ChooseHospital } from './choose-hospital.tsx';
import { stepsAhead } from './course.ts';
import styles from './mission.module.css';
import { may, type OfMission } from './parts.tsx';
import { StepDialog } from './step-form.tsx';
import { STEPS } from './words.ts';

const WHEN: Partial<Record<MissionStep, string>> = {
  TAKE_OFF: '離陸したら押します。',
  LAND: 'ランデブーポイントに着陸したら押します。',
  CONTACT: '搭乗医師が傷病者に接触したら押します。',
  DEPART: '傷病者を乗せて出発したら押します。',
  ARRIVE: '搬送先に着いたら押します。',
  HAND_OVER: '搬送先の医師に引き継いだら押します。',
  RELEASE: '任務を終えて基地へ向かうときに押します。',
  RETURN: '基地に戻ったら押します。',
};

/** False for a moment after a step appears: a tap meant for what was there before must not record it. */
function useSettled(step: MissionStep | undefined): boolean {
  const [settled, setSettled] = useState<MissionStep>();
  useEffect(() => {
    const timer = setTimeout(() => setSettled(step), 0.7 * SECOND);
    return () => clearTimeout(timer);
  }, [step]);
  return settled === step;
}

function Progress({ mission, step }: OfMission & { step: MissionProgress }): ReactNode {
  const input = { missionId: mission.id, step };
  const name = step === 'RELEASE' ? '任務完了' : STEPS[step];
  const done = `「${name}」を記録しました`;
  return (
    <>
      <WriteButton
        mutation="missionProgressRecord"
        input={input}
        done={done}
        kind="primary"
        wide
        className={styles.tap}
      >
        {name}
      </WriteButton>
      <div className="row spread">
        <p className="small muted">{WHEN[step]}</p>
        <StepDialog
          mission={mission}
          step={step}
          label="時刻・メモを添えて記録"
          title={`${mission.number} の「${name}」を記録`}
          opener={{ kind: 'quiet' }}
          mutation="missionProgressRecord"
          input={() => ({ step })}
          submit="記録する"
          done={done}
          timed
        />
      </div>
    </>
  );
}

function Tap({ mission, step }: OfMission & { step: MissionStep }): ReactNode {
  if (mission.agreementsDue.length > 0)
    return (
      <p className={styles.waiting}>
        事前調整の了承が、あと{mission.agreementsDue.length}件必要です
      </p>
    );
  if (!may(mission, step))
    return (
      <p className={styles.waiting}>
        {step === 'ACCEPT' ? '運航管理室の回答を待っています' : `「${STEPS[step]}」の連絡待ち`}
      </p>
    );
  if (step === 'ACCEPT') return <Answer mission={mission} />;
  if (step === 'CHOOSE_HOSPITAL')
    return (
      <>
        <ChooseHospital
          mission={mission}
          label="搬送先を決める"
          kind="primary"
          wide
          className={styles.tap}
        />
        <p className="small muted">決めると、その病院にすぐ伝わります。</p>
      </>
    );
  if (step === 'REQUEST')
    return (
      <>
        <WriteButton
          mutation="missionTransferRequest"
          input={{ missionId: mission.id }}
          done="出動を要請しました"
          kind="strong"
          wide
          className={styles.tap}
        >
          出動を要請する
        </WriteButton>
        <p className="small muted">事前調整がそろいました。傷病者の準備ができたら押します。</p>
      </>
    );
  return <Progress mission={mission} step={step as MissionProgress} />;
}

/** The next step as one large tap, or whose word is awaited. */
export function NextStep({ mission }: OfMission): ReactNode {
  const [step] = stepsAhead(mission);
  const settled = useSettled(step);
  if (!step) return null;
  return (
    <fieldset className={`card stack ${styles.next}`} aria-label="次の手順" disabled={!settled}>
      <Tap key={step} mission={mission} step={step} />
    </fieldset>
  );
}

import type { ReactNode } from 'react';
import {
  MissionFleetDocument,
  type MissionDeclineReason,
  type MissionOutlineFragment,
} from '../api/graph.generated.ts';
import { useRead } from '../api/use-read.ts';
import { useViewer } from '../shell/viewer.ts';
import { Callout } from '../ui/blocks.tsx';
import { Choice } from '../ui/fields.tsx';
import { WriteButton } from '../ui/writes.tsx';
import styles from './mission.module.css';
import { StepDialog } from './step-form.tsx';
import { AIRCRAFT_STATES, DECLINE_REASONS } from './words.ts';

export function Decline({ mission }: { mission: MissionOutlineFragment }): ReactNode {
  return (
    <StepDialog
      mission={mission}
      step="DECLINE"
      label="出動できない"
      title={`${mission.number} に出動不可と回答`}
      opener={{ kind: 'wary' }}
      mutation="missionDecline"
      input={(values) => ({ reason: values.given<MissionDeclineReason>('reason') })}
      submit="出動不可と回答する"
      look={{ kind: 'danger' }}
      done="出動不可と回答しました"
    >
      <Choice label="理由" name="reason" required options={DECLINE_REASONS} />
    </StepDialog>
  );
}

/** The desk's yes or no. If the aircraft asked for cannot go, its sisters are offered. */
export function Answer({
  mission,
  onAccepted,
}: {
  mission: MissionOutlineFragment;
  onAccepted?: () => void;
}): ReactNode {
  const { id: missionId, aircraft, plan, drill } = mission;
  const own = useViewer().organisation?.id;
  const isHeld = aircraft.state === 'OUT_OF_SERVICE' || (aircraft.state === 'COMMITTED' && !drill);
  const fleet = useRead(MissionFleetDocument, {}, { live: ['heli'], skip: !isHeld });
  const sisters = fleet.data?.heliAircraft.filter(
    (each) =>
      each.operator?.id === own &&
      each.plan?.key === plan?.key &&
      ['READY', 'RETURNING'].includes(each.state),
  );
  const accepting = {
    mutation: 'missionAccept',
    kind: 'go',
    done: '出動を決定しました',
    onDone: onAccepted,
  } as const;
  return (
    <>
      <div className={styles.answer}>
        <WriteButton
          {...accepting}
          large
          className={styles.tap}
          disabled={isHeld}
          input={{ missionId }}
        >
          出動する
        </WriteButton>
        <Decline mission={mission} />
      </div>
      <p className="small muted">
        機長と搭乗医師の判断を確かめてから押します。要請元にすぐ伝わります。
      </p>
      {isHeld && (
        <Callout tone="warn">
          {aircraft.name}は{AIRCRAFT_STATES[aircraft.state][0]}です。
        </Callout>
      )}
      {sisters?.map(({ id, name }) => (
        <WriteButton key={id} {...accepting} large input={{ missionId, aircraftId: id }}>
          {name}で出動する
        </WriteButton>
      ))}
    </>
  );
}

import { useState, type ReactNode } from 'react';
import type { MissionAbortReason, MissionCancelReason } from '../api/graph.generated.ts';
import { Callout, Card } from '../ui/blocks.tsx';
import { CheckField, Choice } from '../ui/fields.tsx';
import { Decline } from './answer.tsx';
import { isCalledOff, stepsAhead } from './course.ts';
import styles from './mission.module.css';
import { may, PhoneLink, StateBadge, type OfMission } from './parts.tsx';
import { reasonOf } from './request-facts.tsx';
import { FileSafetyReport } from './safety-reports.tsx';
import { StepDialog } from './step-form.tsx';
import { ABORT_REASONS, AIRCRAFT_STATES, CANCEL_REASONS, STATUSES } from './words.ts';

const WARY = { opener: { kind: 'wary' }, look: { kind: 'danger' } } as const;

/** That the aircraft is not coming, and who else might. */
export function CalledOff({ mission }: OfMission): ReactNode {
  const { status, abortReason, alternatives, destination } = mission;
  if (status === 'TREATING' && abortReason && !destination?.transport)
    return (
      <Callout tone="bad">
        飛行を中止しました（{ABORT_REASONS[abortReason]}
        ）。搭乗医師が、搬送先と搬送方法を決め直します。
      </Callout>
    );
  if (!isCalledOff(mission)) return null;
  return (
    <>
      <Callout tone="bad">
        <strong className={styles.place}>
          {STATUSES[status][0]}（{reasonOf(mission)}）
        </strong>
        <p>この事案では、ヘリによる搬送はありません。</p>
      </Callout>
      {alternatives.length > 0 && (
        <Card title="ほかに要請できるヘリ">
          <ul className={`bare ${styles.rows}`}>
            {alternatives.map(({ name, phone, flightMinutes, aircraft }) => (
              <li key={aircraft?.id ?? name} className={styles.line}>
                <p>
                  <strong>{name}</strong>{' '}
                  {aircraft && <StateBadge of={AIRCRAFT_STATES[aircraft.state]} />}{' '}
                  {flightMinutes && `片道 約${flightMinutes}分`}
                </p>
                <PhoneLink phone={phone} />
              </li>
            ))}
          </ul>
        </Card>
      )}
    </>
  );
}

/** Says what becomes of the patient, as their record follows the cancellation. */
function CancelReason({ mission }: OfMission): ReactNode {
  const [reason, setReason] = useState<MissionCancelReason>();
  const mayEnd = reason === 'BEYOND_HELP' && mission.beyondHelpEndsTransport;
  return (
    <>
      <Choice<MissionCancelReason>
        label="理由"
        name="reason"
        required
        options={CANCEL_REASONS}
        onChange={setReason}
      />
      {mayEnd && (
        <CheckField
          name="endsTransport"
          defaultChecked
          label="救急車でも搬送しない（傷病者を「明らかな死亡」で終了し、病院に伝えます）"
        />
      )}
      {mission.destination && mission.patientCount > 0 && (
        <p className="small muted">
          救急車で搬送する場合、受入確定済みの病院は搬送先のままです。ヘリ側で決めた未確定の搬送先は取り消され、調整に戻ります。
        </p>
      )}
    </>
  );
}

/** Ways off the usual course. Each asks first, as none can be taken back. */
export function Departures({ mission }: OfMission): ReactNode {
  const { id: missionId, number } = mission;
  return (
    <Card title="中止・報告">
      <div className="row">
        {mission.status === 'ARRANGING' && may(mission, 'DECLINE') && <Decline mission={mission} />}
        {may(mission, 'CANCEL') && (
          <StepDialog
            mission={mission}
            step="CANCEL"
            {...WARY}
            label="要請をキャンセル"
            title={`${number} の要請をキャンセル`}
            mutation="missionCancel"
            submit="キャンセルを伝える"
            done="キャンセルを伝えました"
            input={(values) => ({
              reason: values.given<MissionCancelReason>('reason'),
              transportContinues: !values.flag('endsTransport'),
            })}
          >
            <p>
              関係する全機関にすぐ伝わり、元には戻せません。キャンセルしても、要請した責任は問われません。
            </p>
            <CancelReason mission={mission} />
          </StepDialog>
        )}
        {may(mission, 'ABORT') && (
          <StepDialog
            mission={mission}
            step="ABORT"
            {...WARY}
            label="飛行を中止"
            title={`${number} の飛行を中止`}
            mutation="missionAbort"
            submit="中止を伝える"
            done="飛行中止を伝えました"
            input={(values) => ({ reason: values.given<MissionAbortReason>('reason') })}
          >
            <p>
              機長の判断で中止します。傷病者に接触したあとなら、搭乗医師が搬送先と搬送方法を決め直します。
            </p>
            <Choice label="理由" name="reason" required options={ABORT_REASONS} />
          </StepDialog>
        )}
        {may(mission, 'RELEASE') && stepsAhead(mission)[0] !== 'RELEASE' && (
          <StepDialog
            mission={mission}
            step="RELEASE"
            {...WARY}
            label="搬送せず帰投"
            title="傷病者を搬送せずに帰投"
            mutation="missionProgressRecord"
            submit="帰投を伝える"
            done="帰投を伝えました"
            input={() => ({ step: 'RELEASE' as const })}
          >
            <p>傷病者を救急隊に任せて、ヘリと搭乗医師は基地へ戻ります。</p>
          </StepDialog>
        )}
        {may(mission, 'TAKE_OFF') && isCalledOff(mission) && (
          <StepDialog
            mission={mission}
            step="TAKE_OFF"
            label="中止前の離陸を記録"
            title="中止前の離陸を記録"
            mutation="missionProgressRecord"
            submit="記録する"
            done="離陸を記録しました"
            input={() => ({ step: 'TAKE_OFF' as const })}
            timed
          >
            <p>離陸した時刻を入れてください。</p>
          </StepDialog>
        )}
        <FileSafetyReport missionId={missionId} />
      </div>
    </Card>
  );
}

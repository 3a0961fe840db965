import type { ReactNode } from 'react';
import { useWrite } from '../api/use-write.ts';
import { Badge, Callout, Card, Facts } from '../ui/blocks.tsx';
import { toastProblems } from '../ui/toasts.tsx';
import { WriteButton } from '../ui/writes.tsx';
import { ChooseHospital } from './choose-hospital.tsx';
import { isCommitted } from './course.ts';
import { Eta, ReportEta } from './eta.tsx';
import { KeptDialogButton } from './kept-dialog.tsx';
import styles from './mission.module.css';
import { may, PhoneLink, type OfMission } from './parts.tsx';
import { PointPicker, type Point } from './point-picker.tsx';
import { Closure, Safety } from './rendezvous.tsx';
import { CONDITIONS, TRANSPORTS } from './words.ts';

function PadPicker({ mission, onDone }: OfMission & { onDone: () => void }): ReactNode {
  const { run } = useWrite('missionHospitalPadSet', toastProblems);
  async function pick({ id }: Point): Promise<void> {
    if (await run({ missionId: mission.id, landingPointId: id })) onDone();
  }
  return (
    <PointPicker
      near={mission.destination?.hospital?.position}
      onPick={(point) => void pick(point)}
    />
  );
}

/** The patients' records say whether the hospital has confirmed, or has fallen away since. */
function Acceptance({ mission }: OfMission): ReactNode {
  const hospital = mission.destination?.hospital;
  const patients = mission.patients ?? [];
  if (
    !hospital ||
    patients.length === 0 ||
    !mission.destination?.transport ||
    !isCommitted(mission)
  )
    return null;
  if (
    patients.some(
      ({ destination, status }) => destination?.id !== hospital.id || status === 'CANCELLED',
    )
  )
    return (
      <Callout tone="bad">
        受入の取り下げ、または救急隊による変更がありました。搬送先を確かめて、決め直してください。
      </Callout>
    );
  if (patients.every(({ status }) => status === 'CONFIRMED'))
    return <Badge tone="good">受入確定</Badge>;
  return <Badge tone="warn">{hospital.isMember ? '病院の受入確定待ち' : '受入は電話で確認'}</Badge>;
}

export function Destination({ mission }: OfMission): ReactNode {
  const { id: missionId, destination, times } = mission;
  if (!destination) return null;
  const { hospital, transport, padName, condition, needsFireSupport, fireDepartment } = destination;
  const isAhead = destination.status !== 'REACHED' && destination.status !== 'CALLED_OFF';
  const isOff = destination.status === 'CALLED_OFF';
  const byAir = !isOff && transport === 'AIR';
  return (
    <Card title={isOff ? '予定していた搬送先' : '搬送先'}>
      {isAhead && byAir && <Closure point={destination.landingPoint} />}
      <div className="row">
        <p className={styles.place}>{hospital?.name}</p>
        <Acceptance mission={mission} />
      </div>
      <Facts
        of={{
          到着予定: isAhead && times.hospitalEta && <Eta at={times.hospitalEta} />,
          搬送方法: isOff
            ? 'ヘリでは搬送しません'
            : transport
              ? TRANSPORTS[transport]
              : '決め直しています',
          着陸場所: byAir && (padName ?? '未定'),
          安全確保: byAir && (isAhead || times.padSafetyConfirmedAt) && (
            <Safety at={times.padSafetyConfirmedAt} />
          ),
          条件: byAir && condition && CONDITIONS[condition],
          消防の支援: byAir && needsFireSupport && (fireDepartment?.name ?? '必要（電話で依頼）'),
        }}
      />
      {may(mission, 'CONFIRM_PAD_SAFETY') && (
        <>
          <WriteButton
            mutation="missionProgressRecord"
            input={{ missionId, step: 'CONFIRM_PAD_SAFETY' }}
            kind="go"
            large
            done="安全確保を伝えました"
          >
            搬送先の安全確保を伝える
          </WriteButton>
          <p className="small muted">搬送先の着陸場所が、着陸できる状態になったら押します。</p>
        </>
      )}
      <div className={`row ${styles.actions}`}>
        <PhoneLink phone={hospital?.phone} />
        {may(mission, 'REPORT_HOSPITAL_ETA') && (
          <ReportEta missionId={missionId} place="HOSPITAL" />
        )}
        {may(mission, 'SET_HOSPITAL_PAD') && (
          <KeptDialogButton label="着陸場所を変更" title="搬送先の着陸場所">
            {(close) => <PadPicker mission={mission} onDone={close} />}
          </KeptDialogButton>
        )}
        {may(mission, 'CHOOSE_HOSPITAL') && transport && (
          <ChooseHospital mission={mission} label="搬送先を変更" />
        )}
      </div>
    </Card>
  );
}

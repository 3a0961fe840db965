import type { ReactNode } from 'react';
import { now } from '../api/clock.ts';
import { useWrite } from '../api/use-write.ts';
import { Badge, Callout, Card, Facts } from '../ui/blocks.tsx';
import { CheckField, TextField } from '../ui/fields.tsx';
import { toastProblems } from '../ui/toasts.tsx';
import { WriteButton, WriteForm } from '../ui/writes.tsx';
import { clockTime, dayAndTime } from '../words/time.ts';
import { isCalledOff } from './course.ts';
import { Eta, ReportEta } from './eta.tsx';
import { PositionFields, positionIn } from './fields.tsx';
import { KeptDialogButton } from './kept-dialog.tsx';
import styles from './mission.module.css';
import { coordinates, may, More, type OfMission } from './parts.tsx';
import { PointBadges, PointPicker, type Point } from './point-picker.tsx';
import { POINT_STATUSES } from './words.ts';

/** For a place that the aircraft has yet to reach. */
export function Closure({ point }: { point: Point | null | undefined }): ReactNode {
  if (!point) return null;
  const { name, status, closedFrom, closureReason } = point;
  const reason = closureReason && `（${closureReason}）`;
  if (status !== 'OPEN')
    return (
      <Callout tone="bad">
        <strong>
          {name}は{POINT_STATUSES[status][0]}です。
        </strong>
        {reason}別の場所を選んでください。
      </Callout>
    );
  return (
    closedFrom &&
    new Date(closedFrom) > now() && (
      <Callout tone="warn">
        {name}は {dayAndTime(closedFrom)} から閉鎖されます。{reason}
      </Callout>
    )
  );
}

export function Safety({ at }: { at: string | null }): ReactNode {
  return at ? (
    <Badge tone="good">{clockTime(at)} 確保済み</Badge>
  ) : (
    <Badge tone="warn">まだ連絡がありません</Badge>
  );
}

function RendezvousForm({ mission, onDone }: OfMission & { onDone: () => void }): ReactNode {
  const { run } = useWrite('missionRendezvousSet', toastProblems);
  const missionId = mission.id;
  async function pick({ id }: Point): Promise<void> {
    if (await run({ missionId, rendezvous: { landingPointId: id } })) onDone();
  }
  return (
    <>
      {mission.rendezvous && (
        <Callout tone="warn">
          変更すると、安全確保と到着予定は取り直しです。前の場所の管理者に電話済みなら、変更も伝えてください。
        </Callout>
      )}
      <PointPicker
        near={mission.position}
        municipalityCode={mission.municipalityCode}
        onPick={(point) => void pick(point)}
      />
      <More title="一覧にない場所を指定する">
        <WriteForm
          mutation="missionRendezvousSet"
          submit="この場所にする"
          onDone={onDone}
          input={(values) => ({
            missionId,
            rendezvous: {
              name: values.given('rendezvous.name'),
              position: positionIn(values),
              expressway: values.flag('expressway'),
            },
          })}
        >
          <TextField
            label="場所の名前"
            name="rendezvous.name"
            required
            maxLength={200}
            hint="個人の氏名は書かないでください。"
          />
          <PositionFields of="場所" />
          <CheckField name="expressway" label="高速道路上" />
        </WriteForm>
      </More>
    </>
  );
}

export function Rendezvous({ mission }: OfMission): ReactNode {
  const { id: missionId, rendezvous, times } = mission;
  const point = rendezvous?.landingPoint;
  const isAhead = !times.landedAt && !times.endedAt && !isCalledOff(mission);
  if (!rendezvous && !isAhead) return null;
  return (
    <Card title="ランデブーポイント">
      {isAhead && <Closure point={point} />}
      <div className="row">
        <p className={styles.place}>{rendezvous ? (rendezvous.name ?? '（消去済み）') : '未定'}</p>
        {point ? (
          <PointBadges point={point} />
        ) : (
          rendezvous?.expressway && <Badge tone="warn">高速道路</Badge>
        )}
      </div>
      <Facts
        of={{
          到着予定: isAhead && times.rendezvousEta && <Eta at={times.rendezvousEta} />,
          安全確保: rendezvous && (isAhead || times.safetyConfirmedAt) && (
            <Safety at={times.safetyConfirmedAt} />
          ),
          住所: point?.address,
          位置: coordinates(rendezvous?.position),
          広さ: point?.size,
          管轄: rendezvous?.outsideArea && (rendezvous.fireDepartment?.name ?? '管轄外の消防'),
          注意: point?.note,
        }}
      />
      {may(mission, 'CONFIRM_SAFETY') && (
        <>
          <WriteButton
            mutation="missionProgressRecord"
            input={{ missionId, step: 'CONFIRM_SAFETY' }}
            kind="go"
            large
            done="安全確保を伝えました"
          >
            安全確保の完了を伝える
          </WriteButton>
          <p className="small muted">人の退避や散水が済み、着陸できる状態になったら押します。</p>
        </>
      )}
      <div className={`row ${styles.actions}`}>
        {may(mission, 'SET_RENDEZVOUS') && (
          <KeptDialogButton
            kind={rendezvous ? undefined : 'primary'}
            label={rendezvous ? '場所を変更' : '場所を決める'}
            title="ランデブーポイントを決める"
          >
            {(close) => <RendezvousForm mission={mission} onDone={close} />}
          </KeptDialogButton>
        )}
        {may(mission, 'REPORT_ETA') && <ReportEta missionId={missionId} place="RENDEZVOUS" />}
      </div>
    </Card>
  );
}

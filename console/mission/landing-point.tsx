import type { ReactNode } from 'react';
import { now } from '../api/clock.ts';
import type { MissionKeptPointFragment } from '../api/graph.generated.ts';
import { useViewer } from '../shell/viewer.ts';
import { Callout, Card, Facts } from '../ui/blocks.tsx';
import { TextField } from '../ui/fields.tsx';
import { WriteButton } from '../ui/writes.tsx';
import { dayAndTime } from '../words/time.ts';
import { KeptDialogButton, KeptWriteDialog } from './kept-dialog.tsx';
import { LandingPointForm } from './landing-point-form.tsx';
import styles from './mission.module.css';
import { coordinates, PhoneLink } from './parts.tsx';
import { PointBadges } from './point-picker.tsx';

export const KEEPERS = ['ADMIN', 'HELI_DESK', 'FIRE_DEPARTMENT', 'DISPATCHER', 'PREFECTURE'];
export const CHECKED = '点検済みと記録しました';

export function LandingPoint({ point }: { point: MissionKeptPointFragment }): ReactNode {
  const { role, hospital } = useViewer();
  const { id: landingPointId, name, status, closedFrom, closedUntil, closureReason } = point;
  const keeps = KEEPERS.includes(role) || (hospital !== null && hospital.id === point.hospital?.id);
  const closure =
    closedFrom &&
    (!closedUntil || new Date(closedUntil) > now()) &&
    `${dayAndTime(closedFrom)} から${closedUntil ? ` ${dayAndTime(closedUntil)} ` : '再開する'}まで閉鎖${closureReason ? `（${closureReason}）` : ''}`;
  return (
    <Card title={name} actions={<PointBadges point={point} />}>
      {closure && <Callout tone="warn">{closure}</Callout>}
      <Facts
        of={{
          住所: point.address,
          位置: coordinates(point.position) ?? '未登録（近くの候補には出ません）',
          広さ: point.size,
          区分: point.category,
          管理者: point.managerName,
          病院: point.hospital?.name,
          管轄: point.fireDepartment?.name,
          注意: point.note,
        }}
      />
      <div className={`row ${styles.actions}`}>
        <PhoneLink phone={point.managerPhone} />
        {keeps && closure && (
          <WriteButton
            mutation="landingPointReopen"
            input={{ landingPointId }}
            kind="go"
            done="閉鎖を解除しました"
          >
            閉鎖を解除
          </WriteButton>
        )}
        {keeps && !closure && (
          <KeptWriteDialog
            label="閉鎖する"
            title={`${name}を閉鎖`}
            opener={{ kind: 'wary' }}
            mutation="landingPointClose"
            submit="閉鎖する"
            look={{ kind: 'danger' }}
            done="閉鎖を記録しました"
            input={(values) => ({
              landingPointId,
              reason: values.text('reason'),
              from: values.instant('from'),
              until: values.instant('until'),
            })}
          >
            <p>
              閉鎖中は、着陸場所に選べません。ここへ向かっている事案があれば、その関係機関に通知します。
            </p>
            <TextField
              label="理由"
              name="reason"
              maxLength={200}
              placeholder="行事、積雪、工事 など"
            />
            <TextField
              type="datetime-local"
              label="いつから"
              name="from"
              hint="空欄なら、今からです。"
            />
            <TextField
              type="datetime-local"
              label="いつまで"
              name="until"
              hint="空欄なら、解除するまでです。"
            />
          </KeptWriteDialog>
        )}
        {keeps && status === 'UNCHECKED' && (
          <KeptWriteDialog
            label="点検済みにする"
            title={`${name}の点検`}
            mutation="heliPadCheck"
            input={() => ({ landingPointId })}
            submit="点検済みにする"
            done={CHECKED}
          >
            <p>被災後の点検で、安全に着陸できると確かめてから押してください。</p>
          </KeptWriteDialog>
        )}
        {role === 'ADMIN' && (
          <KeptDialogButton label="編集" title={`${name}を編集`}>
            {(close) => <LandingPointForm point={point} onDone={close} />}
          </KeptDialogButton>
        )}
      </div>
    </Card>
  );
}

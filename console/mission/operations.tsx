import type { ReactNode } from 'react';
import {
  MissionOperationsDocument,
  type HeliOperationStatus,
  type MissionOperationFragment,
} from '../api/graph.generated.ts';
import { usePages } from '../api/use-pages.ts';
import { useViewer } from '../shell/viewer.ts';
import { Badge, Callout, Card, Facts, Page, type Tone } from '../ui/blocks.tsx';
import { TextField } from '../ui/fields.tsx';
import { Loaded } from '../ui/loaded.tsx';
import { prefectureName } from '../words/prefectures.ts';
import { dayAndTime } from '../words/time.ts';
import { LateTimeField } from './fields.tsx';
import { KeepsDialogs, KeptDialogButton, KeptWriteDialog } from './kept-dialog.tsx';
import styles from './mission.module.css';
import { StateBadge } from './parts.tsx';
import { ProposalForm } from './proposal-form.tsx';
import { TaskForm } from './task-form.tsx';
import { OPERATION_KINDS } from './words.ts';

interface OfOperation {
  operation: MissionOperationFragment;
}

const STATUSES: Record<HeliOperationStatus, [string, Tone]> = {
  PROPOSED: ['開始前', 'warn'],
  ACTIVE: ['運用中', 'bad'],
  ENDED: ['終了', 'plain'],
};

function Approvals({ operation: { id: operationId, approvals } }: OfOperation): ReactNode {
  if (!approvals?.length) return null;
  return (
    <ul className={`bare ${styles.rows}`} aria-label="承認">
      {approvals.map(({ id, name, approvedAt, givenBy, recordable }) => (
        <li key={id} className={`${styles.line} ${styles.agreement}`}>
          <p>
            <Badge tone={approvedAt ? 'good' : 'warn'}>{approvedAt ? '承認済み' : '未承認'}</Badge>{' '}
            <strong>{name}</strong>{' '}
            <span className="small muted">
              {approvedAt && dayAndTime(approvedAt)} {givenBy}
            </span>
          </p>
          {recordable && (
            <KeptWriteDialog
              label={
                <>
                  <span className="unseen">{name}の</span>承認を記録
                </>
              }
              title={`${name}の承認`}
              mutation="heliOperationApprove"
              submit="記録する"
              input={(values) => ({
                operationId,
                approver: id,
                givenBy: values.text('givenBy'),
                at: values.instant('at'),
              })}
            >
              <TextField label="承認した人" name="givenBy" maxLength={100} />
              <LateTimeField />
            </KeptWriteDialog>
          )}
        </li>
      ))}
    </ul>
  );
}

function Actions({ operation }: OfOperation): ReactNode {
  const { role, organisation } = useViewer();
  const { id: operationId, name, kind, status, approvals, operator } = operation;
  const isDesk = role === 'HELI_DESK' && operator?.id === organisation?.id;
  const isApproved = approvals?.every(({ approvedAt }) => approvedAt);
  const ending = status === 'ACTIVE' ? '運用を終了' : '取り下げ';
  return (
    <div className={`row ${styles.actions}`}>
      {isDesk && status === 'PROPOSED' && isApproved && (
        <KeptWriteDialog
          label="運用を開始"
          title={`「${name}」の運用を開始`}
          opener={{ kind: 'strong' }}
          mutation="heliOperationStart"
          input={() => ({ operationId })}
          submit="開始する"
          look={{ kind: 'strong' }}
        >
          <p>
            {kind === 'COVER'
              ? '運航範囲を広げます。'
              : '通常運航を停止します。新しい通常の要請は、自動で「出動不可」になります。'}
            関係する消防本部に通知します。
          </p>
        </KeptWriteDialog>
      )}
      {status === 'ACTIVE' &&
        kind !== 'COVER' &&
        (isDesk || organisation?.kind === 'FIRE_DEPARTMENT') && (
          <KeptDialogButton kind="primary" label="任務を要請" title={`「${name}」の任務`}>
            {() => <TaskForm operationId={operationId} isDesk={isDesk} />}
          </KeptDialogButton>
        )}
      {isDesk && status !== 'ENDED' && (
        <KeptWriteDialog
          label={ending}
          title={`「${name}」の${ending}`}
          opener={{ kind: 'wary' }}
          mutation="heliOperationEnd"
          input={() => ({ operationId })}
          submit={status === 'ACTIVE' ? '終了する' : '取り下げる'}
          look={{ kind: 'danger' }}
        >
          <p>
            {status === 'ACTIVE'
              ? '関係する消防本部に通知します。ほかに運用中の災害がなければ、通常運航に戻ります。'
              : '開始せずに取り下げます。消防本部には通知しません。'}
          </p>
        </KeptWriteDialog>
      )}
    </div>
  );
}

function Operation({ operation }: OfOperation): ReactNode {
  const { name, kind, status, startedAt, endedAt, distanceKm, beyondRange, zones } = operation;
  return (
    <Card title={name} actions={<StateBadge of={STATUSES[status]} />}>
      {status === 'ACTIVE' && kind !== 'COVER' && (
        <Callout tone="warn">通常運航を停止しています。</Callout>
      )}
      <Facts
        of={{
          種類: OPERATION_KINDS[kind],
          運航者: operation.operator?.name,
          被災地: operation.prefectureCodes.map(prefectureName).join('、'),
          基地から:
            distanceKm !== null &&
            `約${distanceKm} km${beyondRange ? '（運航要領の目安を超えます）' : ''}`,
          追加の範囲: zones
            .map(
              (zone) => `${zone.name ?? `市区町村コード ${zone.code}`}（${zone.flightMinutes}分）`,
            )
            .join('、'),
          要請元: operation.requestedBy,
          要請なしの理由: operation.unrequestedBecause,
          屋上ヘリポート: operation.rooftopsNeedCheck && '開始後は、点検が済むまで使えません',
          起案: dayAndTime(operation.proposedAt),
          開始: startedAt && dayAndTime(startedAt),
          [startedAt ? '終了' : '取り下げ']: endedAt && dayAndTime(endedAt),
        }}
      />
      <Approvals operation={operation} />
      <Actions operation={operation} />
    </Card>
  );
}

/** A whole page. The desk proposes, starts and ends; a prefecture approves; a department asks for tasks. */
export function HeliOperations(): ReactNode {
  const { role } = useViewer();
  const read = usePages(MissionOperationsDocument, {}, ({ heliOperations }) => heliOperations, {
    live: role === 'REVIEWER' ? [] : ['heli'],
  });
  const propose = role === 'HELI_DESK' && (
    <KeptDialogButton kind="primary" label="災害運用を起案" title="災害運用を起案">
      {(close) => <ProposalForm onDone={close} />}
    </KeptDialogButton>
  );
  return (
    <KeepsDialogs>
      <Page title="ドクターヘリの災害運用" actions={propose} narrow>
        <Loaded
          read={read}
          empty="災害運用はありません。運航管理室が起案すると、ここに表示されます。"
        >
          {(operations) =>
            operations.map((operation) => <Operation key={operation.id} operation={operation} />)
          }
        </Loaded>
      </Page>
    </KeepsDialogs>
  );
}

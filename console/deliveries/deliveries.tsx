import { RefreshCw } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import {
  DeliveriesDocument,
  type DeliveryChannel,
  type DeliveryState,
} from '../api/graph.generated.ts';
import { usePages } from '../api/use-pages.ts';
import { refreshReads } from '../api/use-read.ts';
import { Page } from '../ui/blocks.tsx';
import { Button } from '../ui/button.tsx';
import { Choice } from '../ui/fields.tsx';
import { Loaded } from '../ui/loaded.tsx';
import { Table } from '../ui/table.tsx';
import { WriteButton } from '../ui/writes.tsx';
import { fullTime } from '../words/time.ts';
import { useOwnerNames } from '../shell/use-owner-names.ts';

const STATES: Record<DeliveryState, string> = {
  FAILED: '失敗',
  PENDING: '送信待ち',
  DELIVERED: '送信済み',
  SKIPPED: '不要になった',
};
const CHANNELS: Record<DeliveryChannel, string> = {
  FHIR: '電子カルテ',
  SMS: 'SMS',
  WEBHOOK: 'Webhook',
};

export function Deliveries(): ReactNode {
  const [state, setState] = useState<DeliveryState>('FAILED');
  const [channel, setChannel] = useState<DeliveryChannel | null>(null);
  const read = usePages(DeliveriesDocument, { state, channel }, (data) => data.deliveries);
  const nameOf = useOwnerNames(read.data);
  const retry = ({ id }: { id: string }): ReactNode => (
    <WriteButton mutation="deliveryRetry" input={{ deliveryId: id }} done="送信待ちに戻しました">
      今すぐ再送
    </WriteButton>
  );
  return (
    <Page
      title="配信"
      actions={
        <Button onClick={() => void refreshReads()}>
          <RefreshCw />
          更新
        </Button>
      }
    >
      <div className="card stack">
        <div className="columns">
          <Choice label="状態" options={STATES} value={state} onChange={setState} />
          <Choice
            label="種類で絞る"
            options={CHANNELS}
            value={channel}
            onChange={setChannel}
            onClear={() => setChannel(null)}
          />
        </div>
        <Loaded read={read} empty={`「${STATES[state]}」の配信はありません。`}>
          {(rows) => (
            <Table
              label="配信"
              rows={rows}
              columns={[
                {
                  title: '作成',
                  cell: ({ createdAt }) => <span className="nowrap">{fullTime(createdAt)}</span>,
                },
                { title: '宛先', cell: nameOf },
                { title: '種類', cell: (row) => CHANNELS[row.channel] },
                {
                  title: '患者番号',
                  cell: ({ patientNumber }) => <span className="nowrap">{patientNumber}</span>,
                },
                { title: '試行回数', numeric: true, cell: ({ attempts }) => attempts },
                state === 'PENDING' && {
                  title: '次の試行',
                  cell: ({ nextAttemptAt }) => nextAttemptAt && fullTime(nextAttemptAt),
                },
                { title: '理由', cell: ({ remark }) => remark },
                (state === 'FAILED' || state === 'PENDING') && { title: '操作', cell: retry },
              ]}
            />
          )}
        </Loaded>
      </div>
    </Page>
  );
}

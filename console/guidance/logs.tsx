import { useState, type ReactNode } from 'react';
import { GuidanceLogsDocument } from '../api/graph.generated.ts';
import { usePages } from '../api/use-pages.ts';
import { Badge, Card } from '../ui/blocks.tsx';
import { Button } from '../ui/button.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { TextField } from '../ui/fields.tsx';
import { Loaded } from '../ui/loaded.tsx';
import { Table } from '../ui/table.tsx';
import { dayAndTime } from '../words/time.ts';
import { GuidanceRecord } from './record.tsx';
import { GUIDANCE_STATES, interval, named, REVIEW_STATES, TOPICS } from './words.ts';

export function RecordDialog({
  id,
  onClose,
}: {
  id: string | undefined;
  onClose: () => void;
}): ReactNode {
  return (
    id && (
      <Dialog broad title="口頭指導の記録" onClose={onClose}>
        <GuidanceRecord id={id} />
      </Dialog>
    )
  );
}

/** The department's logs, newest first. */
export function GuidanceLogs(): ReactNode {
  const [from, setFrom] = useState('');
  const [to, setTo] = useState('');
  const [opened, open] = useState<string>();
  const logs = usePages(
    GuidanceLogsDocument,
    { from: from || null, to: to || null },
    (data) => data.guidanceLogs,
    { live: ['guidance'] },
  );
  return (
    <Card title="記録の一覧">
      <div className="row">
        <TextField
          label="この日から"
          type="date"
          value={from}
          max={to}
          onChange={({ target }) => setFrom(target.value)}
        />
        <TextField
          label="この日まで"
          type="date"
          value={to}
          min={from}
          onChange={({ target }) => setTo(target.value)}
        />
      </div>
      <Loaded read={logs} empty="口頭指導を行うと、ここに記録が並びます。">
        {(rows) => (
          <Table
            label="口頭指導の記録"
            rows={rows}
            columns={[
              {
                title: '受付',
                cell: ({ calledAt }) => <strong className="nowrap">{dayAndTime(calledAt)}</strong>,
              },
              { title: '指導内容', cell: ({ topics }) => named(TOPICS, topics) || '聴取のみ' },
              { title: '口頭指導員', cell: (log) => log.instructorName },
              {
                title: '胸骨圧迫まで',
                numeric: true,
                cell: (log) => interval(log.secondsToFirstCompression),
              },
              {
                title: '状況',
                cell: (log) =>
                  log.voidedAt ? (
                    <Badge>取り消し済み</Badge>
                  ) : (
                    <div className="row">
                      <Badge tone={log.state === 'OPEN' ? 'bad' : 'plain'}>
                        {GUIDANCE_STATES[log.state]}
                      </Badge>
                      {log.topics.length > 0 &&
                        !(log.helper && log.understanding && log.performance) && (
                          <Badge tone="warn">未記入あり</Badge>
                        )}
                      {log.confirmedAt && <Badge tone="good">救急隊確認済み</Badge>}
                      {log.review && (
                        <Badge tone="info">事後検証：{REVIEW_STATES[log.review.state]}</Badge>
                      )}
                    </div>
                  ),
              },
              { title: '記録', cell: ({ id }) => <Button onClick={() => open(id)}>開く</Button> },
            ]}
          />
        )}
      </Loaded>
      <RecordDialog id={opened} onClose={() => open(undefined)} />
    </Card>
  );
}

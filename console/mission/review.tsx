import type { ReactNode } from 'react';
import {
  MissionReviewDocument,
  type MissionFiguresFragment,
  type MissionReviewQuery,
} from '../api/graph.generated.ts';
import { useRead } from '../api/use-read.ts';
import { useViewer } from '../shell/viewer.ts';
import { Card, Empty, Facts, Page } from '../ui/blocks.tsx';
import { DownloadButton } from '../ui/download-button.tsx';
import { Loaded } from '../ui/loaded.tsx';
import { PeriodField, periodStore, usePeriod } from '../ui/period-field.tsx';
import { faultOf } from '../ui/period.ts';
import { Table } from '../ui/table.tsx';
import { KeepsDialogs } from './kept-dialog.tsx';
import styles from './mission.module.css';
import { SafetyReports } from './safety-reports.tsx';
import { ABORT_REASONS, CANCEL_REASONS, DECLINE_REASONS } from './words.ts';

type Figures = MissionFiguresFragment;

const minutes = (value: number | null): string => (value === null ? '—' : `${value.toFixed(1)}分`);
const COUNTS = {
  requests: '要請',
  flights: '出動',
  declines: '出動不可',
  cancellations: 'キャンセル',
  aborts: '飛行中止',
} as const;
const counts = Object.entries(COUNTS) as [keyof typeof COUNTS, string][];

const period = periodStore('今年度');

function Breakdown({
  by,
  rows,
}: {
  by: string;
  rows: { name: string; figures: Figures }[];
}): ReactNode {
  type Row = (typeof rows)[number];
  const numeric = (
    title: string,
    of: (figures: Figures) => ReactNode,
  ): { title: string; numeric: true; cell: (row: Row) => ReactNode } => ({
    title,
    numeric: true,
    cell: ({ figures }) => of(figures),
  });
  return (
    <Card title={`${by}別`}>
      <Table
        label={`${by}別の実績`}
        rows={rows}
        columns={[
          { title: by, cell: ({ name }) => <span className="nowrap">{name}</span> },
          ...counts.map(([key, title]) => numeric(title, (figures) => figures[key])),
          numeric('施設間搬送', (figures) => figures.transfers),
          numeric('災害任務', (figures) => figures.disasterTasks),
          numeric('覚知〜医師接触（中央値）', (figures) =>
            minutes(figures.medianCallToDoctorMinutes),
          ),
        ]}
      />
    </Card>
  );
}

function Reasons({
  title,
  given,
  words,
}: {
  title: string;
  given: readonly { reason: string; count: number }[];
  words: Record<string, string>;
}): ReactNode {
  return (
    <Card title={title}>
      {given.length === 0 ? (
        <p className="muted">ありません。</p>
      ) : (
        <Facts
          of={Object.fromEntries(
            given.map(({ reason, count }) => [words[reason] ?? 'その他', `${count}件`]),
          )}
        />
      )}
    </Card>
  );
}

function Review({ heliReview: { total, byMonth, byDepartment } }: MissionReviewQuery): ReactNode {
  if (total.requests === 0) return <Empty>この期間の要請はありません。訓練は数えません。</Empty>;
  return (
    <>
      <Card title="合計">
        <dl className={styles.figures}>
          {counts.map(([key, title]) => (
            <div key={key}>
              <dt>{title}</dt>
              <dd>{total[key]}件</dd>
            </div>
          ))}
          <div>
            <dt>覚知〜医師接触</dt>
            <dd>{minutes(total.medianCallToDoctorMinutes)}</dd>
          </div>
        </dl>
        <p className="small muted">
          覚知〜医師接触は、両方の時刻がある{total.timedContacts}件の中央値です（平均{' '}
          {minutes(total.meanCallToDoctorMinutes)}）。キャンセルのうち
          {total.cancellationsAfterTakeOff}件は離陸後です。訓練は数えません。
        </p>
      </Card>
      <div className="columns">
        <Reasons title="出動不可の理由" given={total.declinesByReason} words={DECLINE_REASONS} />
        <Reasons
          title="キャンセルの理由"
          given={total.cancellationsByReason}
          words={CANCEL_REASONS}
        />
        <Reasons title="飛行中止の理由" given={total.abortsByReason} words={ABORT_REASONS} />
      </div>
      <Breakdown
        by="月"
        rows={byMonth.map(({ month, figures }) => ({
          figures,
          name: month?.replace(/-0?(\d+)/, '年$1月') ?? '',
        }))}
      />
      <Breakdown
        by="消防本部"
        rows={byDepartment.map(({ fireDepartment, figures }) => ({
          figures,
          name: fireDepartment?.name ?? '消防本部以外',
        }))}
      />
    </>
  );
}

/** A whole page: a period's figures and their export, and for those who take part, the safety reports. */
export function HeliReview(): ReactNode {
  const { role, organisation } = useViewer();
  const { from, to } = usePeriod(period);
  const isPeriod = !faultOf({ from, to });
  const read = useRead(MissionReviewDocument, { from, to }, { skip: !isPeriod, keep: true });
  const exports = Object.entries({ xlsx: 'Excel で保存', csv: 'CSV で保存' }).map(
    ([format, label]) => (
      <DownloadButton
        key={format}
        disabled={!isPeriod}
        path={`exports/heli-review?${new URLSearchParams({ from, to, format })}`}
      >
        {label}
      </DownloadButton>
    ),
  );
  return (
    <Page title="ドクターヘリの運航実績" actions={exports}>
      <PeriodField store={period} presets={['今月', '先月', '今年度', '今年', '昨年']} />
      {isPeriod && <Loaded read={read}>{(data) => <Review {...data} />}</Loaded>}
      {role !== 'PREFECTURE' && role !== 'REVIEWER' && (
        <KeepsDialogs>
          <SafetyReports isOperator={organisation?.kind === 'HELI_OPERATOR'} />
        </KeepsDialogs>
      )}
    </Page>
  );
}

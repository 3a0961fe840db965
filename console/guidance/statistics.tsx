import { lazy, Suspense, type ReactNode } from 'react';
import {
  GuidanceStatisticsDocument,
  type GuidanceStatisticsQuery,
} from '../api/graph.generated.ts';
import { useRead } from '../api/use-read.ts';
import { Card, Page } from '../ui/blocks.tsx';
import { DownloadButton } from '../ui/download-button.tsx';
import { Loaded, Loading } from '../ui/loaded.tsx';
import { PeriodField, periodStore, usePeriod } from '../ui/period-field.tsx';
import { faultOf } from '../ui/period.ts';
import { Table } from '../ui/table.tsx';
import styles from './statistics.module.css';
import { interval } from './words.ts';

const MonthlyChart = lazy(() => import('./monthly-chart.tsx'));

const chosenPeriod = periodStore('今年');

type Statistics = GuidanceStatisticsQuery['guidanceStatistics'];

const COUNTS = {
  cpr: '心肺蘇生',
  choking: '気道異物',
  bleeding: '止血',
  burn: '熱傷',
  amputation: '指趾切断',
  febrileSeizure: '熱性けいれん',
  epipen: 'エピペン',
  other: 'その他',
  total: '合計',
};

function Figure({
  title,
  value,
  children,
}: {
  title: string;
  value: string;
  children: ReactNode;
}): ReactNode {
  return (
    <Card title={title}>
      <p className={styles.figure}>{value || '—'}</p>
      <p className="muted small">{children}</p>
    </Card>
  );
}

function Timing({ title, of }: { title: string; of: Statistics['toRecognition'] }): ReactNode {
  return (
    <Figure title={title} value={interval(of.medianSeconds)}>
      {of.count > 0
        ? `${of.count}件の中央値。平均は${interval(of.meanSeconds)}`
        : '該当する記録がありません'}
    </Figure>
  );
}

function Report({ statistics, period }: { statistics: Statistics; period: string }): ReactNode {
  const { logs, cprGuided, bystanderCpr, bystanderCprRate: rate } = statistics;
  const months = statistics.months.map((counts) => ({
    ...counts,
    label: `${counts.month.slice(0, 4)}年${Number(counts.month.slice(5))}月`,
  }));
  const downloads = (
    <>
      <DownloadButton path={`exports/guidance?${period}&format=xlsx`}>Excelで保存</DownloadButton>
      <DownloadButton path={`exports/guidance?${period}&format=csv`}>CSVで保存</DownloadButton>
    </>
  );
  return (
    <>
      <div className={styles.figures}>
        <Figure title="口頭指導" value={`${logs}件`}>
          訓練と、取り消した記録は含みません
        </Figure>
        <Figure
          title="市民の心肺蘇生の実施率"
          value={rate === null ? '' : `${Math.round(rate * 100)}%`}
        >
          心肺蘇生を指導した{cprGuided}件のうち{bystanderCpr}件
        </Figure>
        <Timing title="覚知から心停止の認識" of={statistics.toRecognition} />
        <Timing title="覚知から胸骨圧迫" of={statistics.toFirstCompression} />
      </div>
      <Card title="口頭指導件数一覧表" actions={downloads}>
        <Suspense fallback={<Loading />}>
          <MonthlyChart months={months} />
        </Suspense>
        <Table
          label="月ごとの件数"
          rows={months}
          columns={[
            { title: '月', cell: ({ label }) => <span className="nowrap">{label}</span> },
            ...Object.entries(COUNTS).map(([name, title]) => ({
              title,
              numeric: true,
              cell: (month: (typeof months)[number]) => month[name as keyof typeof COUNTS],
            })),
          ]}
        />
        <p className="muted small">2つの手当を指導した記録は、両方に数えます。</p>
      </Card>
    </>
  );
}

/** A department's own guidance, or a prefecture's for its staff and reviewers. */
export function GuidanceStatistics(): ReactNode {
  const { from, to } = usePeriod(chosenPeriod);
  const isPeriod = !faultOf({ from, to });
  const read = useRead(GuidanceStatisticsDocument, { from, to }, { skip: !isPeriod });
  return (
    <Page title="口頭指導の統計">
      <PeriodField store={chosenPeriod} presets={['今月', '先月', '今年', '昨年', '今年度']} />
      {isPeriod && (
        <Loaded read={read}>
          {({ guidanceStatistics }) => (
            <Report statistics={guidanceStatistics} period={`from=${from}&to=${to}`} />
          )}
        </Loaded>
      )}
    </Page>
  );
}

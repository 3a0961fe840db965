import { lazy, Suspense, type ReactNode } from 'react';
import { Card, Empty } from '../../ui/blocks.tsx';
import { Loading } from '../../ui/loaded.tsx';
import { PagedTable } from '../../ui/paged-table.tsx';
import type { Column } from '../../ui/table.tsx';
import { figure, UNKNOWN } from './figures.ts';

const Bars = lazy(() => import('./bars.tsx'));

const MAX_NAMES = 20;
const DAYS_OF_A_MONTH = 31;

export interface Figure<Row> {
  title: string;
  unit: string;
  of: (row: Row) => number | null | undefined;
  /** It is drawn as well as listed. The charted figures share a unit. */
  charted?: boolean;
}

/** Figures as a chart, and all of them again as a table. */
export function ChartCard<Row extends { name: string }>({
  title,
  note,
  heading,
  rows,
  figures,
  overTime = false,
  more,
  children,
}: {
  title: string;
  /** What is counted, and what is left out. */
  note: string;
  /** What the rows are. */
  heading: string;
  rows: readonly Row[];
  figures: readonly Figure<Row>[];
  overTime?: boolean;
  more?: Column<Row>;
  children?: ReactNode;
}): ReactNode {
  const charted = figures.filter((each) => each.charted);
  const drawn = (overTime ? rows : rows.slice(0, MAX_NAMES)).map((row) => ({
    name: row.name,
    values: charted.map(({ of }) => of(row)),
  }));
  const hasGaps = rows.some((row) => figures.some(({ of }) => typeof of(row) !== 'number'));
  return (
    <Card title={title}>
      {children}
      <p className="muted">{note}</p>
      {drawn.some(({ values }) => values.some((value) => typeof value === 'number')) ? (
        <Suspense fallback={<Loading />}>
          <Bars
            title={title}
            unit={charted[0]?.unit ?? ''}
            series={charted.map((each) => each.title)}
            rows={drawn}
            overTime={overTime}
          />
        </Suspense>
      ) : (
        <Empty>計算に必要な記録がないため、グラフはありません。</Empty>
      )}
      {drawn.length < rows.length && (
        <p className="muted small">
          グラフは件数の多い{MAX_NAMES}件だけです。表にはすべてあります。
        </p>
      )}
      <PagedTable
        label={title}
        size={DAYS_OF_A_MONTH}
        rows={rows}
        columns={[
          { title: heading, cell: ({ name }) => name },
          ...figures.map(({ title, unit, of }) => ({
            title,
            numeric: true,
            cell: (row: Row) => figure(of(row), unit),
          })),
          more ?? false,
        ]}
      />
      {hasGaps && (
        <p className="muted small">
          「{UNKNOWN}」は、記録がなく計算できないところです。0 ではありません。
        </p>
      )}
    </Card>
  );
}

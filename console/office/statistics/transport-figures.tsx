import type { ReactNode } from 'react';
import {
  OfficeBreakdownDocument,
  OfficeTotalsDocument,
  type OfficeFiguresFragment,
} from '../../api/graph.generated.ts';
import { usePages } from '../../api/use-pages.ts';
import { useRead } from '../../api/use-read.ts';
import { Empty } from '../../ui/blocks.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import type { Figure } from './chart-card.tsx';
import { DIMENSIONS, groupsOf, isTime } from './groups.ts';
import { StatisticsPage, type Selection } from './selection.tsx';

export interface FiguresRow {
  id: string;
  name: string;
  /** Undefined for a day or month without a transport. */
  figures: OfficeFiguresFragment | undefined;
}

export interface Breakdown {
  heading: string;
  overTime: boolean;
  rows: FiguresRow[];
}

type Show = (total: OfficeFiguresFragment, breakdown: Breakdown) => ReactNode;

export const TRANSPORTS: Figure<FiguresRow> = {
  title: '搬送件数',
  unit: '件',
  of: ({ figures }) => figures?.transports ?? 0,
};

function Figures({ period, elapsed, by, filter, show }: Selection & { show: Show }): ReactNode {
  const totals = useRead(OfficeTotalsDocument, { ...period, filter });
  const groups = usePages(
    OfficeBreakdownDocument,
    { ...period, by: [by], filter },
    (data) => data.transportBreakdown,
    { all: true },
  );
  return (
    <Loaded read={totals}>
      {({ transportStatistics: total }) =>
        total.transports === 0 ? (
          <Empty>
            この期間と条件の搬送はありません。救急隊の登録と、消防OAから取り込んだ記録を集計します。
          </Empty>
        ) : (
          <Loaded read={groups}>
            {(nodes) => {
              const rows = groupsOf(nodes, by, elapsed, (node) => node.statistics.transports).map(
                ({ id, name, members }) => ({ id, name, figures: members[0]?.statistics }),
              );
              return show(total, { heading: DIMENSIONS[by], overTime: isTime(by), rows });
            }}
          </Loaded>
        )
      }
    </Loaded>
  );
}

/** A screen made of the chosen transports' figures, in all and by group. */
export function TransportFigures({
  title,
  children,
}: {
  title: string;
  children: Show;
}): ReactNode {
  return (
    <StatisticsPage title={title} table="transports">
      {(selection) => <Figures {...selection} show={children} />}
    </StatisticsPage>
  );
}

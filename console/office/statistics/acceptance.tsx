import type { ReactNode } from 'react';
import { OfficeAcceptancesDocument } from '../../api/graph.generated.ts';
import { usePages } from '../../api/use-pages.ts';
import { Loaded } from '../../ui/loaded.tsx';
import { Tiles } from '../tiles.tsx';
import { sumAnswers } from './answers.ts';
import { ChartCard } from './chart-card.tsx';
import { figure, percentage } from './figures.ts';
import { DIMENSIONS, groupsOf, isTime } from './groups.ts';
import { StatisticsPage, type Selection } from './selection.tsx';

function Rates({ period, elapsed, by, filter }: Selection): ReactNode {
  const read = usePages(
    OfficeAcceptancesDocument,
    { ...period, by: [by], filter },
    (data) => data.acceptanceStatistics,
    { all: true },
  );
  return (
    <Loaded
      read={read}
      empty="この期間と条件の回答はありません。ハブに登録された傷病者への、医療機関の回答を集計します。"
    >
      {(nodes) => {
        const total = sumAnswers(nodes);
        const rows = groupsOf(nodes, by, elapsed, (node) => node.accepted + node.declined).map(
          ({ id, name, members }) => ({ id, name, ...sumAnswers(members) }),
        );
        return (
          <>
            <Tiles
              label="期間全体"
              tiles={[
                { label: '応需率', figure: figure(total.rate, '%') },
                { label: '受入可', figure: figure(total.accepted, '件') },
                { label: '受入不可', figure: figure(total.declined, '件') },
                { label: '電話に応答なし', figure: figure(total.unanswered, '件') },
              ]}
            />
            <ChartCard
              title={`${DIMENSIONS[by]}別の応需率`}
              note="受入可 ÷（受入可＋受入不可）。消防OAにしかない搬送は、断った医療機関が分からないため含みません。件数が少ないと、率は大きく動きます。"
              heading={DIMENSIONS[by]}
              overTime={isTime(by)}
              rows={rows}
              figures={[
                { title: '応需率', unit: '%', of: ({ rate }) => rate, charted: true },
                { title: '受入可', unit: '件', of: ({ accepted }) => accepted },
                { title: '受入不可', unit: '件', of: ({ declined }) => declined },
                { title: '応答なし', unit: '件', of: ({ unanswered }) => unanswered },
              ]}
              more={{
                title: '受入不可の理由',
                cell: ({ reasons }) =>
                  reasons.map(({ name, count }) => `${name} ${count}`).join('、'),
              }}
            />
            {total.declined > 0 && (
              <ChartCard
                title="受入不可の理由"
                note="ハブでの回答と、救急隊が記録した電話の結果の合計です。"
                heading="理由"
                rows={total.reasons}
                figures={[
                  { title: '件数', unit: '件', of: ({ count }) => count, charted: true },
                  {
                    title: '割合',
                    unit: '%',
                    of: ({ count }) => percentage(count, total.declined),
                  },
                ]}
              />
            )}
          </>
        );
      }}
    </Loaded>
  );
}

export function Acceptance(): ReactNode {
  return (
    <StatisticsPage title="応需率" table="acceptance">
      {(selection) => <Rates {...selection} />}
    </StatisticsPage>
  );
}

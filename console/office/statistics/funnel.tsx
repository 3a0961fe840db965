import type { ReactNode } from 'react';
import type { TransportFunnel } from '../../api/graph.generated.ts';
import { ChartCard } from './chart-card.tsx';
import { percentage } from './figures.ts';
import { TransportFigures, type FiguresRow } from './transport-figures.tsx';

const STEPS: [keyof TransportFunnel, string][] = [
  ['transports', 'すべての搬送'],
  ['toMembers', '参加医療機関への搬送'],
  ['registered', 'うちハブに登録'],
  ['confirmed', 'うち受入確定'],
];

export function Funnel(): ReactNode {
  return (
    <TransportFigures title="搬送件数とハブの利用">
      {({ funnel }, breakdown) => (
        <>
          <ChartCard
            title="ハブが使われた搬送"
            note="参加医療機関かどうかは、今日の時点で判断します。ハブを通らなかった搬送は、消防OAから取り込んだ分だけ数えます。"
            heading="段階"
            rows={STEPS.map(([step, name]) => ({ name, count: funnel[step] }))}
            figures={[
              { title: '件数', unit: '件', of: ({ count }) => count, charted: true },
              {
                title: 'すべての搬送に対する割合',
                unit: '%',
                of: ({ count }) => percentage(count, funnel.transports),
              },
            ]}
          />
          <ChartCard
            {...breakdown}
            title={`${breakdown.heading}別の件数`}
            note="ハブと消防OAの両方にある搬送は、照合できていれば1件と数えます。"
            figures={STEPS.map(([step, title]) => ({
              title,
              unit: '件',
              of: ({ figures }: FiguresRow) => figures?.funnel[step] ?? 0,
              charted: step === 'transports' || step === 'confirmed',
            }))}
          />
        </>
      )}
    </TransportFigures>
  );
}

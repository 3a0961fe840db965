import { useState, type ReactNode } from 'react';
import { Choice } from '../../ui/fields.tsx';
import { Tiles } from '../tiles.tsx';
import { ChartCard, type Figure } from './chart-card.tsx';
import { figure, percentage } from './figures.ts';
import { TransportFigures, TRANSPORTS, type FiguresRow } from './transport-figures.tsx';

const TIMES = {
  callToHandoverMinutes: { name: '病院収容所要時間', span: '覚知から医師引継（なければ病着）まで' },
  sceneMinutes: { name: '現場滞在時間', span: '現着から現発まで' },
  selectionMinutes: { name: '搬送先選定所要時間', span: '照会開始から搬送先決定まで' },
  minutesPerCall: { name: '1回あたりの架電時間', span: '通話時間の合計を照会回数で割った時間' },
};
type Time = keyof typeof TIMES;
const TIME_KEYS = Object.keys(TIMES) as Time[];

const PERCENTILE = '90%値は、9割の搬送がそれ以下に収まる値です。';

function figuresOf(measure: Time | 'enquiries', unit: string): Figure<FiguresRow>[] {
  return [
    TRANSPORTS,
    { title: '記録あり', unit: '件', of: ({ figures }) => figures?.[measure].count ?? 0 },
    { title: '平均', unit, of: ({ figures }) => figures?.[measure].mean, charted: true },
    { title: '中央値', unit, of: ({ figures }) => figures?.[measure].median },
    { title: '90%値', unit, of: ({ figures }) => figures?.[measure].percentile90, charted: true },
  ];
}

const coverage = (count: number, transports: number): string =>
  `${figure(transports)}件中 ${figure(count)}件に記録あり`;

export function Times(): ReactNode {
  const [shown, setShown] = useState<Time>('callToHandoverMinutes');
  return (
    <TransportFigures title="所要時間">
      {(total, breakdown) => (
        <>
          <Tiles
            label="期間全体"
            tiles={TIME_KEYS.map((time) => ({
              label: `${TIMES[time].name}の平均`,
              figure: figure(total[time].mean, '分'),
              note: coverage(total[time].count, total.transports),
            }))}
          />
          <ChartCard
            {...breakdown}
            title={TIMES[shown].name}
            note={`${TIMES[shown].span}。記録が欠けている搬送は除きます。${PERCENTILE}`}
            figures={figuresOf(shown, '分')}
          >
            <Choice
              label="グラフにする時間"
              options={TIME_KEYS.map((time) => [time, TIMES[time].name] as const)}
              value={shown}
              onChange={setShown}
            />
          </ChartCard>
        </>
      )}
    </TransportFigures>
  );
}

const DIFFICULTY: Figure<FiguresRow>[] = [
  TRANSPORTS,
  { title: '判定できた件数', unit: '件', of: ({ figures }) => figures?.judgedForDifficulty ?? 0 },
  {
    title: '搬送困難事案',
    unit: '件',
    charted: true,
    of: ({ figures }) =>
      figures?.judgedForDifficulty === 0 ? null : (figures?.difficultCases ?? 0),
  },
  {
    title: '割合',
    unit: '%',
    of: ({ figures }) => percentage(figures?.difficultCases, figures?.judgedForDifficulty),
  },
];

export function Enquiries(): ReactNode {
  return (
    <TransportFigures title="受入照会と搬送困難事案">
      {({ transports, enquiries, difficultCases, judgedForDifficulty }, breakdown) => (
        <>
          <Tiles
            label="期間全体"
            tiles={[
              {
                label: '搬送困難事案',
                figure: figure(judgedForDifficulty > 0 ? difficultCases : null, '件'),
                note: `${figure(transports)}件中 ${figure(judgedForDifficulty)}件を判定`,
              },
              {
                label: '搬送困難事案の割合',
                figure: figure(percentage(difficultCases, judgedForDifficulty), '%'),
                note: '判定できた搬送のうち',
              },
              {
                label: '受入照会回数の平均',
                figure: figure(enquiries.mean, '回'),
                note: coverage(enquiries.count, transports),
              },
            ]}
          />
          <ChartCard
            {...breakdown}
            title="搬送困難事案"
            note="受入照会が4回以上で、現場滞在が30分以上の搬送。どちらかの記録がない搬送は判定できません。"
            figures={DIFFICULTY}
          />
          <ChartCard
            {...breakdown}
            title="受入照会回数"
            note={`医療機関に電話した回数。電話の記録がない搬送は、0回とはせずに除きます。${PERCENTILE}`}
            figures={figuresOf('enquiries', '回')}
          />
        </>
      )}
    </TransportFigures>
  );
}

import { useId, type ReactNode } from 'react';
import { Bar, BarChart, CartesianGrid, LabelList, Tooltip, XAxis, YAxis } from 'recharts';
import { figure } from './figures.ts';
import styles from './statistics.module.css';

export interface BarsProps {
  title: string;
  unit: string;
  /** One or two. The second is hatched, so that colour is not all that tells them apart. */
  series: readonly string[];
  rows: readonly { name: string; values: (number | null | undefined)[] }[];
  /** Time runs from left to right. Names are read down the side. */
  overTime: boolean;
}

const BLUE = '#1558c0';
const TICK = { fill: '#16202e', fontSize: 13 };
const MAX_LABELLED_BARS = 31;
const NAME_LENGTH = 16;

// Long names of hospitals tend to differ at their end.
const shortened = (name: string): string =>
  name.length > NAME_LENGTH ? `…${name.slice(1 - NAME_LENGTH)}` : name;

export default function Bars({ title, unit, series, rows, overTime }: BarsProps): ReactNode {
  const hatch = useId();
  const data = rows.map(({ name, values }) => ({ name, ...values }));
  const names = { type: 'category', dataKey: 'name', tick: TICK } as const;
  const amounts = {
    type: 'number',
    tick: TICK,
    allowDecimals: false,
    domain: [0, unit === '%' ? 100 : 'auto'] as [number, number | 'auto'],
    tickFormatter: (value: number) => figure(value, unit),
  } as const;
  return (
    <figure
      className={styles.chart}
      role="img"
      aria-label={`${title}のグラフ。数値は表にあります。`}
    >
      <p className="row small">
        {series.map((name, index) => (
          <span key={name} className={index ? styles.hatched : styles.solid}>
            {name}
          </span>
        ))}
      </p>
      <BarChart
        responsive
        width="100%"
        height={overTime ? 300 : 44 + rows.length * (14 + 20 * series.length)}
        data={data}
        layout={overTime ? 'horizontal' : 'vertical'}
        margin={{ top: overTime ? 22 : 4, right: overTime ? 24 : 56 }}
        accessibilityLayer={false}
      >
        <defs>
          <pattern
            id={hatch}
            width="6"
            height="6"
            patternUnits="userSpaceOnUse"
            patternTransform="rotate(45)"
          >
            <rect width="2" height="6" fill={BLUE} />
          </pattern>
        </defs>
        <CartesianGrid stroke="#d3dae4" horizontal={overTime} vertical={!overTime} />
        <XAxis {...(overTime ? names : amounts)} />
        <YAxis
          width="auto"
          {...(overTime ? amounts : { ...names, interval: 0, tickFormatter: shortened })}
        />
        <Tooltip
          isAnimationActive={false}
          cursor={{ fill: '#e6eefb' }}
          itemStyle={{ color: TICK.fill }}
          formatter={(value) => figure(Number(value), unit)}
        />
        {series.map((name, index) => (
          <Bar
            key={name}
            name={name}
            dataKey={String(index)}
            fill={index ? `url(#${hatch})` : BLUE}
            stroke={BLUE}
            maxBarSize={48}
            // A zero gets a sliver and its label, and so differs from a gap.
            minPointSize={(_, row) => (rows[row]?.values[index] === 0 ? 2 : 0)}
            isAnimationActive={false}
          >
            {(!overTime || rows.length * series.length <= MAX_LABELLED_BARS) && (
              <LabelList
                {...TICK}
                stroke="none"
                position={overTime ? 'top' : 'right'}
                formatter={(value) => (typeof value === 'number' ? figure(value) : '')}
              />
            )}
          </Bar>
        ))}
      </BarChart>
    </figure>
  );
}

import type { ReactNode } from 'react';
import {
  Bar,
  BarChart,
  CartesianGrid,
  Legend,
  ResponsiveContainer,
  Tooltip,
  XAxis,
  YAxis,
} from 'recharts';

export default function MonthlyChart({
  months,
}: {
  months: readonly { label: string; cpr: number; total: number }[];
}): ReactNode {
  const data = months.map(({ label, cpr, total }) => ({ label, cpr, others: total - cpr }));
  return (
    <ResponsiveContainer height={240}>
      <BarChart data={data} title="月ごとの口頭指導件数">
        <CartesianGrid vertical={false} stroke="var(--line)" />
        <XAxis dataKey="label" />
        <YAxis allowDecimals={false} width={40} />
        <Tooltip />
        <Legend />
        <Bar
          dataKey="cpr"
          name="心肺蘇生"
          stackId="all"
          fill="var(--orange)"
          maxBarSize={56}
          isAnimationActive={false}
        />
        <Bar
          dataKey="others"
          name="ほかの手当"
          stackId="all"
          fill="var(--blue)"
          maxBarSize={56}
          isAnimationActive={false}
        />
      </BarChart>
    </ResponsiveContainer>
  );
}

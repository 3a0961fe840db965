import type { ReactNode } from 'react';
import type { DisasterReportSource } from '../api/graph.generated.ts';
import { Badge, Card } from '../ui/blocks.tsx';
import { DialogButton } from '../ui/dialog.tsx';
import { dayAndTime } from '../words/time.ts';
import styles from './disaster.module.css';
import { draftOf } from './draft.ts';
import { REPORTS, valueAt, valueText, type Section } from './items.ts';
import { ReportForm, type Filing } from './report-form.tsx';
import { SOURCES } from './words.ts';

function Reported({
  section: { title, items },
  report,
}: {
  section: Section;
  report: object;
}): ReactNode {
  const known = items
    .map((item) => ({ ...item, value: valueAt(report, item.path) }))
    .filter(({ value }) => value !== null);
  if (known.length === 0) return null;
  return (
    <div>
      <h3>{title}</h3>
      <dl className={styles.reported}>
        {known.map(({ value, ...item }) => (
          <div key={item.path} className={value === true ? styles.damaged : undefined}>
            <dt>{item.label}</dt>
            <dd>{valueText(item, value)}</dd>
          </div>
        ))}
      </dl>
    </div>
  );
}

function SourceBadge({ source }: { source: DisasterReportSource | null }): ReactNode {
  const mark = source && SOURCES[source];
  return mark && <Badge tone="info">都道府県の{mark}</Badge>;
}

/** The last report of one kind, and the button that opens its form. */
export function ReportCard({
  when,
  onBehalfOf,
  children,
  ...filing
}: Omit<Filing, 'hospitalId'> & {
  /** When it is to be filed. */
  when: string;
  /** The hospital for which its prefecture files (代行入力). */
  onBehalfOf?: { id: string; name: string };
  /** Other ways to file it. */
  children?: ReactNode;
}): ReactNode {
  const { title, sections } = REPORTS[filing.kind];
  const last = filing.status[filing.kind];
  const mark = filing.drill ? '【訓練】' : '';
  return (
    <Card title={mark + title}>
      <p className="muted">{when}</p>
      <div className="row">
        <DialogButton
          defaultOpen={Boolean(draftOf({ ...filing, hospitalId: onBehalfOf?.id }))}
          broad
          large
          kind="primary"
          label={`${title}を${last ? '更新する' : 'する'}`}
          title={mark + title + (onBehalfOf ? `（${onBehalfOf.name}の代行）` : '')}
        >
          {(close) => <ReportForm {...filing} hospitalId={onBehalfOf?.id} close={close} />}
        </DialogButton>
        {children}
      </div>
      <p>
        {last ? `${dayAndTime(last.reportedAt)} に報告した内容` : 'まだ報告していません。'}{' '}
        {last && <SourceBadge source={last.source} />}
      </p>
      {last &&
        sections.map((section) => <Reported key={section.title} section={section} report={last} />)}
    </Card>
  );
}

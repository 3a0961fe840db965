import type { ReactNode } from 'react';
import { Card } from '../ui/blocks.tsx';
import { Choice, NumberField, TextField } from '../ui/fields.tsx';
import type { Values } from '../ui/form.tsx';
import { WriteDialog } from '../ui/writes.tsx';
import { dayAndTime } from '../words/time.ts';
import styles from './disaster.module.css';
import { reportOf, valueAt, type Item, type Section, type Value } from './items.ts';

const ANSWERS = { true: 'あり', false: 'なし', null: '不明' };
type Answer = keyof typeof ANSWERS;

function ItemField({
  item: { path, label, kind },
  value,
}: {
  item: Item;
  value: Value;
}): ReactNode {
  const field = { label, name: `report.${path}` };
  if (kind === 'flag')
    return <Choice {...field} options={ANSWERS} defaultValue={String(value) as Answer} />;
  const Input = kind === 'count' ? NumberField : TextField;
  return <Input {...field} defaultValue={String(value ?? '')} />;
}

function entered(values: Values, { path, kind }: Item): Value {
  const name = `report.${path}`;
  if (kind === 'flag') return JSON.parse(values.given(name)) as boolean | null;
  return kind === 'count' ? values.number(name) : values.text(name);
}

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
        {known.map(({ path, label, kind, value }) => (
          <div key={path} className={value === true ? styles.damaged : undefined}>
            <dt>{label}</dt>
            <dd>{kind === 'flag' ? ANSWERS[String(value) as Answer] : value}</dd>
          </div>
        ))}
      </dl>
    </div>
  );
}

/** The last report of one kind, and its form, which starts from that since a new one replaces it whole. */
export function ReportCard({
  title,
  when,
  mutation,
  sections,
  last,
  drill,
  onBehalfOf,
  children,
}: {
  title: string;
  /** When it is to be filed. */
  when: string;
  mutation: 'urgentReportFile' | 'detailedReportFile';
  sections: readonly Section[];
  last: { reportedAt: string } | null;
  drill: boolean;
  /** The hospital for which its prefecture files (代行入力). */
  onBehalfOf?: { id: string; name: string };
  /** Other ways to file it. */
  children?: ReactNode;
}): ReactNode {
  const mark = drill ? '【訓練】' : '';
  return (
    <Card title={mark + title}>
      <p className="muted">{when}</p>
      <div className="row">
        <WriteDialog
          broad
          label={`${title}を${last ? '更新する' : 'する'}`}
          opener={{ kind: 'primary', large: true }}
          title={mark + title + (onBehalfOf ? `（${onBehalfOf.name}の代行）` : '')}
          mutation={mutation}
          input={(values) => ({
            drill,
            hospitalId: onBehalfOf?.id,
            report: reportOf(sections, (item) => entered(values, item)),
          })}
          submit={drill ? '訓練として報告する' : '報告する'}
          look={{ large: true }}
          done={`${mark}${title}を報告しました`}
        >
          <p className="muted">
            {last && '前回の内容が入っています。変わったところを直してください。'}
            わからない項目は「不明」や空欄のままで構いません。
          </p>
          {sections.map(({ title: heading, items }) => (
            <fieldset key={heading} className={styles.section}>
              <legend>{heading}</legend>
              <div
                className={
                  items[0]?.kind === 'count'
                    ? styles.counts
                    : items[0]?.kind === 'flag'
                      ? styles.flags
                      : 'fields'
                }
              >
                {items.map((item) => (
                  <ItemField key={item.path} item={item} value={valueAt(last, item.path)} />
                ))}
              </div>
            </fieldset>
          ))}
        </WriteDialog>
        {children}
      </div>
      <p>{last ? `${dayAndTime(last.reportedAt)} に報告した内容` : 'まだ報告していません。'}</p>
      {last &&
        sections.map((section) => <Reported key={section.title} section={section} report={last} />)}
    </Card>
  );
}

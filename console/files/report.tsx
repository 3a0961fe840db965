import { useMemo, type ReactNode } from 'react';
import { Badge, type Tone } from '../ui/blocks.tsx';
import { PagedTable } from '../ui/paged-table.tsx';
import styles from './files.module.css';
import { FIELDS, fieldsOf, fieldText, type ImportRecord } from './record-words.ts';

interface RowNote {
  row: number;
  column: string | null;
  message: string;
}

export interface ImportReport {
  created: number;
  updated: number;
  unchanged: number;
  rejected: RowNote[];
  warnings: RowNote[];
  records?: ImportRecord[];
}

export function Counts({ report }: { report: ImportReport }): ReactNode {
  const counts: [string, number, Tone][] = [
    ['追加', report.created, 'good'],
    ['更新', report.updated, 'info'],
    ['変更なし', report.unchanged, 'plain'],
    ['エラー', report.rejected.length, 'bad'],
    ['注意', report.warnings.length, 'warn'],
  ];
  return (
    <ul className={`bare ${styles.counts}`} aria-label="件数">
      {counts.map(([label, count, tone]) => (
        <li key={label} className={`tone-${count > 0 ? tone : 'plain'}`}>
          {label} <strong>{count.toLocaleString('ja')}</strong>件
        </li>
      ))}
    </ul>
  );
}

// A message begins with its place, which the table has columns for.
const PLACE = /^\d+行目(「.*?」)?: /;

function Notes({
  title,
  tone,
  advice,
  notes,
}: {
  title: string;
  tone: Tone;
  advice: string;
  notes: RowNote[];
}): ReactNode {
  if (notes.length === 0) return null;
  return (
    <div className={`stack ${styles.notes}`}>
      <p>
        <Badge tone={tone}>{title}</Badge> {advice}
      </p>
      <PagedTable
        label={title}
        size={10}
        rows={notes}
        columns={[
          { title: '行', numeric: true, cell: ({ row }) => row || '全体' },
          { title: '列', cell: ({ column }) => column },
          { title: '内容', cell: ({ message }) => message.replace(PLACE, '') },
        ]}
      />
    </div>
  );
}

function Records({ records }: { records: ImportRecord[] }): ReactNode {
  const fields = useMemo(() => fieldsOf(records), [records]);
  return (
    <div className={`stack ${styles.records}`}>
      <p>
        <Badge tone="info">読み取った内容</Badge> 日付や名称が正しく読めているか確かめてください。
      </p>
      <PagedTable
        label="読み取った内容"
        rows={records}
        columns={fields.map((field) => ({
          title: FIELDS[field] ?? field,
          numeric: field === 'row',
          cell: (record: ImportRecord) => <span>{fieldText(field, record[field])}</span>,
        }))}
      />
    </div>
  );
}

export function Findings({ report }: { report: ImportReport }): ReactNode {
  return (
    <>
      <Notes
        title="エラー"
        tone="bad"
        advice="この行は取り込まれません。ファイルを直して、もう一度入れてください。行の番号は Excel と同じです。"
        notes={report.rejected}
      />
      <Notes
        title="注意"
        tone="warn"
        advice="取り込みは止まりませんが、内容を確かめてください。"
        notes={report.warnings}
      />
      {report.records?.length ? <Records records={report.records} /> : null}
    </>
  );
}

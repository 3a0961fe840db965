import { useState, type ReactNode } from 'react';
import { Button } from './button.tsx';
import { Table, type Column } from './table.tsx';

/** A table of rows that are all at hand, shown a few at a time. */
export function PagedTable<Row extends object>({
  label,
  rows,
  columns,
  size = 20,
}: {
  label: string;
  rows: readonly Row[];
  columns: readonly (Column<Row> | false)[];
  size?: number;
}): ReactNode {
  const [wanted, setPage] = useState(0);
  const last = Math.max(0, Math.ceil(rows.length / size) - 1);
  const page = Math.min(wanted, last);
  const shown = rows.slice(page * size, (page + 1) * size);
  const turn = (words: string, to: number): ReactNode => (
    <Button disabled={to === page || to < 0 || to > last} onClick={() => setPage(to)}>
      {words}
    </Button>
  );
  return (
    <>
      {/* Above the rows, whose height differs from page to page. */}
      {last > 0 && (
        <div className="row no-print" role="group" aria-label={`${label}のページ`}>
          {turn('最初', 0)}
          {turn('前へ', page - 1)}
          {turn('次へ', page + 1)}
          {turn('最後', last)}
          <span role="status">
            {rows.length.toLocaleString('ja')}件中 {page * size + 1}～{page * size + shown.length}
            件目
          </span>
        </div>
      )}
      <Table label={label} rows={shown} columns={columns} />
    </>
  );
}

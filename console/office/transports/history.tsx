import type { ReactNode } from 'react';
import {
  OfficeTransportHistoryDocument,
  type FieldChange,
  type TransportLink,
  type TransportRevisionKind,
} from '../../api/graph.generated.ts';
import { usePages } from '../../api/use-pages.ts';
import { FIELDS, fieldText } from '../../files/record-words.ts';
import { Loaded } from '../../ui/loaded.tsx';
import { Table } from '../../ui/table.tsx';
import { fullTime } from '../../words/time.ts';
import { LINKS } from './words.ts';

const KINDS: Record<TransportRevisionKind, string> = {
  CREATED: '取込で追加',
  UPDATED: '取込で更新',
  SETTLED: '照合の判断',
};

/** Nothing for a field that holds an id, whose name changes beside it. */
function changeText({ field, before, after }: FieldChange): string | undefined {
  if (field === 'patientId') return after ? 'ハブの傷病者と結び付け' : '結び付きを解除';
  if (field === 'link') return LINKS[after as TransportLink];
  const text = (value: string | null): string =>
    value === null ? '空欄' : fieldText(field, field === 'newborn' ? value === 'true' : value);
  return FIELDS[field] && `${FIELDS[field]}：${text(before)} → ${text(after)}`;
}

export function History({ id }: { id: string }): ReactNode {
  const read = usePages(OfficeTransportHistoryDocument, { id }, (data) => data.transport?.history);
  return (
    <Loaded read={read}>
      {(revisions) => (
        <Table
          label="消防OAの記録の履歴"
          rows={revisions}
          columns={[
            { title: '日時', cell: ({ at }) => fullTime(at) },
            { title: '操作', cell: ({ kind }) => KINDS[kind] },
            {
              title: '内容',
              cell: ({ changes }) =>
                changes.map((change) => <p key={change.field}>{changeText(change)}</p>),
            },
          ]}
        />
      )}
    </Loaded>
  );
}

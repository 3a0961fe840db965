import type { ReactNode } from 'react';
import type { GuidanceEntryKind, GuidanceStopReason } from '../api/graph.generated.ts';
import { Badge } from '../ui/blocks.tsx';
import { Table } from '../ui/table.tsx';
import { interval, named, STOP_REASONS } from './words.ts';

export interface TimedEntry {
  kind: GuidanceEntryKind;
  seconds: number;
  undone: boolean;
  reason: GuidanceStopReason | null;
  text?: string | null;
  step?: { text: string };
  answer?: { label: string } | null;
}

function lineOf({
  kind,
  step,
  answer,
  text,
  reason,
}: TimedEntry): [string | undefined, string | undefined] {
  switch (kind) {
    case 'ANSWER':
      return [step?.text, answer?.label];
    case 'INSTRUCTION':
      return [text ?? '', '手順にない指導'];
    case 'CPR_JUMP':
      return ['', '心肺蘇生へ移った'];
    case 'UNDO':
      return ['', '前の手順へ戻った'];
    case 'STOP':
      return ['', `終了：${named(STOP_REASONS, reason, text)}`];
  }
}

/** All that the dispatcher did, with what was taken back. */
export function Steps({ entries }: { entries: readonly TimedEntry[] }): ReactNode {
  return (
    <Table
      label="指導の経過"
      rows={entries}
      columns={[
        { title: '覚知から', numeric: true, cell: ({ seconds }) => interval(seconds) },
        {
          title: '応答・操作',
          cell: (entry) => (
            <>
              <strong className="nowrap">{lineOf(entry)[1]}</strong>{' '}
              {entry.undone && <Badge>取り消し</Badge>}
            </>
          ),
        },
        {
          title: '伝えたこと',
          cell: (entry) => <span className="muted small">{lineOf(entry)[0]}</span>,
        },
      ]}
    />
  );
}

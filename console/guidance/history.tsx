import type { ReactNode } from 'react';
import { GuidanceEarlierValuesDocument } from '../api/graph.generated.ts';
import { useRead } from '../api/use-read.ts';
import { Loaded } from '../ui/loaded.tsx';
import { Table } from '../ui/table.tsx';
import { SEXES } from '../words/patient.ts';
import { ROLES } from '../words/roles.ts';
import { fullTime } from '../words/time.ts';
import { FORM_LABELS, FORM_TIMES } from './form-values.ts';
import { exactTime } from './seconds.ts';
import * as words from './words.ts';

const LABELS: Record<string, string> = {
  ...FORM_LABELS,
  instructorName: '口頭指導員',
  qualification: '資格',
  crewNote: '救急隊の補足',
  confirmedAt: '救急隊の確認',
  voidedAt: '記録の取り消し',
};

const CODES: Record<string, Record<string, string>> = {
  helper: words.HELPERS,
  sex: SEXES,
  topics: words.TOPICS,
  firstAid: words.FIRST_AID,
  understanding: words.UNDERSTANDING,
  performance: words.PERFORMANCE,
  obstacle: words.OBSTACLES,
  qualification: words.QUALIFICATIONS,
  cprFound: { true: '行われていた', false: '行われていなかった' },
};

function worded(field: string, value: string | null): string {
  if (field === 'voidedAt') return value ? '取り消し済み' : '有効';
  if (!value) return '未記入';
  if (field in FORM_TIMES || field === 'confirmedAt') return exactTime(value);
  if (field === 'patientId') return '指定あり';
  return CODES[field] ? words.named(CODES[field], value.split(',')) : value;
}

/** Read only when asked for, as each read of earlier values is audited. */
export function History({ id }: { id: string }): ReactNode {
  return (
    <Loaded read={useRead(GuidanceEarlierValuesDocument, { id })}>
      {({ guidanceLog }) => (
        <Table
          label="修正の履歴"
          rows={(guidanceLog?.history.nodes ?? []).flatMap(({ at, role, changes }) =>
            (changes ?? [])
              .filter(({ field }) => field !== 'instructorId')
              .map((change) => ({ at, role, ...change })),
          )}
          columns={[
            { title: '日時', cell: ({ at }) => fullTime(at) },
            { title: '修正した人', cell: ({ role }) => ROLES[role] },
            { title: '項目', cell: ({ field }) => LABELS[field] },
            { title: '修正前', cell: ({ field, before }) => worded(field, before) },
            { title: '修正後', cell: ({ field, after }) => worded(field, after) },
          ]}
        />
      )}
    </Loaded>
  );
}

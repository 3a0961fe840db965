import { useState, type ReactNode } from 'react';
import {
  OfficeReportersDocument,
  type OfficeReporterFragment,
  type SupportNeed,
} from '../../api/graph.generated.ts';
import { usePages } from '../../api/use-pages.ts';
import { FINDINGS, SUPPORT } from '../../disaster/words.ts';
import { Badge, Card } from '../../ui/blocks.tsx';
import { LinkButton } from '../../ui/button.tsx';
import { Choice, SelectField, TextField } from '../../ui/fields.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { PagedTable } from '../../ui/paged-table.tsx';
import type { Column } from '../../ui/table.tsx';
import { useSteadyList } from '../../ui/use-steady-list.ts';
import { nearTime } from '../../words/near-time.ts';
import styles from '../office.module.css';
import { byUrgency, marksOf, patientsText } from './reporters.ts';

export function SupportBadge({ support }: { support: SupportNeed }): ReactNode {
  return <Badge tone={SUPPORT[support].tone}>{SUPPORT[support].name}</Badge>;
}

const COLUMNS: Column<OfficeReporterFragment>[] = [
  {
    title: '状況',
    cell: ({ disasterStatus }) => <SupportBadge support={disasterStatus.support} />,
  },
  {
    title: '医療機関',
    cell: ({ name, area, isDisasterBase }) => (
      <>
        <strong>{name}</strong>
        <p className="muted small">
          {[area?.name, isDisasterBase && '災害拠点病院'].filter(Boolean).join('・')}
        </p>
      </>
    ),
  },
  {
    title: '被害',
    cell: ({ disasterStatus }) =>
      disasterStatus.findings.map((finding) => FINDINGS[finding]).join('、'),
  },
  {
    title: '要転送',
    cell: ({ disasterStatus }) => patientsText(disasterStatus.detailed?.toTransfer),
  },
  {
    title: '受入可能',
    cell: ({ disasterStatus: { cannotReceive, detailed } }) =>
      cannotReceive ? <Badge tone="bad">受入不可</Badge> : patientsText(detailed?.canAccept),
  },
  { title: '連絡先', cell: ({ disasterStatus, phone }) => disasterStatus.urgent?.contact ?? phone },
  {
    title: '報告',
    cell: ({ disasterStatus }) => (
      <>
        {disasterStatus.reportedAt && nearTime(disasterStatus.reportedAt)}
        {marksOf(disasterStatus).map((mark) => (
          <p key={mark}>
            <Badge tone="info">{mark}</Badge>
          </p>
        ))}
      </>
    ),
  },
  {
    title: '操作',
    cell: ({ id }) => (
      <LinkButton className="nowrap" href={`/disaster/hospitals/${id}`}>
        詳細・代行入力
      </LinkButton>
    ),
  },
];

function Rows({ hospitals }: { hospitals: OfficeReporterFragment[] }): ReactNode {
  const { places, list } = useSteadyList(hospitals, { rows: 'tbody tr', heldBy: 'list' });
  const rows = places.flatMap(({ item }) => item ?? []);
  return (
    <div ref={list} className="stack">
      <PagedTable label="医療機関" size={50} rows={rows} columns={COLUMNS} />
    </div>
  );
}

const NEEDS = [
  ['ALL', 'すべて'],
  ...Object.entries(SUPPORT).map(([need, { name }]) => [need, name] as const),
] as const;

export function ReporterList({
  drill,
  areas,
}: {
  drill: boolean;
  areas: readonly (readonly [code: string, name: string])[];
}): ReactNode {
  const [need, setNeed] = useState('ALL');
  const [areaCode, setAreaCode] = useState('');
  const [search, setSearch] = useState('');
  const read = usePages(
    OfficeReportersDocument,
    { drill },
    (data) => data.disasterRollUp.total.hospitals,
    { live: ['disaster'], all: true },
  );
  const isWanted = ({ name, area, disasterStatus }: OfficeReporterFragment): boolean =>
    ['ALL', disasterStatus.support].includes(need) &&
    ['', area?.code].includes(areaCode) &&
    name.normalize('NFKC').includes(search.normalize('NFKC').trim());
  return (
    <Card title="医療機関" className={styles.roomy}>
      <div className="no-print controls">
        <Choice label="状況" options={NEEDS} value={need} onChange={setNeed} />
        <SelectField
          label="二次医療圏"
          blank="すべて"
          options={areas}
          value={areaCode}
          onChange={({ target }) => setAreaCode(target.value)}
        />
        <TextField
          type="search"
          label="名称で探す"
          value={search}
          onChange={({ target }) => setSearch(target.value)}
        />
      </div>
      <Loaded
        read={{ ...read, data: read.data?.filter(isWanted).sort(byUrgency) }}
        empty="当てはまる医療機関はありません。"
      >
        {(hospitals) => <Rows key={[need, areaCode, search].join()} hospitals={hospitals} />}
      </Loaded>
    </Card>
  );
}

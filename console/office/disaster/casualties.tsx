import { useState, type ReactNode } from 'react';
import {
  OfficeCasualtiesDocument,
  type OfficeCasualtiesQuery,
  type Triage,
} from '../../api/graph.generated.ts';
import { usePages } from '../../api/use-pages.ts';
import { Badge, Card, Page, TriageBadge } from '../../ui/blocks.tsx';
import { Choice } from '../../ui/fields.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { Table } from '../../ui/table.tsx';
import { TRIAGES } from '../../words/patient.ts';
import { dayAndTime } from '../../words/time.ts';

type Incident = OfficeCasualtiesQuery['massCasualtyIncidents']['nodes'][number];

const COLOURS = [...(Object.keys(TRIAGES) as Triage[]), null];

function whereTo({
  placed,
  waiting,
  notTransported,
  destination,
}: Incident['groups'][number]): ReactNode {
  if (waiting) return <Badge tone="warn">未定</Badge>;
  if (notTransported) return '不搬送';
  return placed ? (destination?.name ?? '一覧にない搬送先') : '搬送先の記録なし';
}

function Casualties({
  serial,
  calledAt,
  openedAt,
  closedAt,
  fireDepartment,
  crews,
  groups,
}: Incident): ReactNode {
  const sum = (some: Incident['groups']): number =>
    some.reduce((total, { count }) => total + count, 0);
  return (
    <Card
      title={`事案${serial} ${dayAndTime(calledAt ?? openedAt)} ${fireDepartment?.name ?? ''}`}
      actions={closedAt ? <Badge>終了</Badge> : <Badge tone="bad">対応中</Badge>}
    >
      {crews.length > 0 && (
        <p className="muted">出動隊：{crews.map(({ name }) => name).join('、')}</p>
      )}
      <p className="row">
        <strong>
          計 {sum(groups)}人（搬送先未定 {sum(groups.filter(({ waiting }) => waiting))}人）
        </strong>
        {COLOURS.map((colour) => (
          <span key={colour} className="nowrap">
            <TriageBadge triage={colour} /> {sum(groups.filter(({ triage }) => triage === colour))}
            人
          </span>
        ))}
      </p>
      {groups.length > 0 && (
        <Table
          label="傷病者"
          rows={groups}
          columns={[
            { title: '区分', cell: ({ triage }) => <TriageBadge triage={triage} /> },
            {
              title: '搬送先',
              cell: whereTo,
            },
            { title: '人数', numeric: true, cell: ({ count }) => `${count}人` },
            {
              title: '患者番号',
              cell: ({ numbers }) => (
                <div className="row">
                  {numbers.map((number) => (
                    <span key={number}>{number}</span>
                  ))}
                </div>
              ),
            },
          ]}
        />
      )}
    </Card>
  );
}

export function MassCasualties(): ReactNode {
  const [kind, setKind] = useState<'real' | 'drill'>('real');
  const read = usePages(
    OfficeCasualtiesDocument,
    { drill: kind === 'drill' },
    (data) => data.massCasualtyIncidents,
    { live: ['patient', 'incident'] },
  );
  return (
    <Page title="多数傷病者事案">
      <Choice<'real' | 'drill'>
        label="表示する事案"
        options={{ real: '実際の事案', drill: '訓練' }}
        value={kind}
        onChange={setKind}
      />
      <Loaded
        read={read}
        empty="多数傷病者事案はありません。消防が事案を多数傷病者にすると、区分と搬送先ごとの人数がここに出ます。"
      >
        {(incidents) => incidents.map((incident) => <Casualties key={incident.id} {...incident} />)}
      </Loaded>
    </Page>
  );
}

import { Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { AdminHospitalCreateDocument, AdminHospitalsDocument } from '../../api/graph.generated.ts';
import { usePages } from '../../api/use-pages.ts';
import { useAreas } from '../../region/use-areas.ts';
import { Badge, Page } from '../../ui/blocks.tsx';
import { LinkButton } from '../../ui/button.tsx';
import { CheckField, SelectField, TextField } from '../../ui/fields.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { Table } from '../../ui/table.tsx';
import { WriteDialog } from '../../ui/writes.tsx';
import { areaName, areaOptions } from '../region/area-names.ts';
import { HospitalFields, hospitalOf } from './fields.tsx';

export function Membership({ isMember }: { isMember: boolean | null }): ReactNode {
  return isMember ? <Badge tone="good">参加</Badge> : <Badge>未参加</Badge>;
}

export function Hospitals(): ReactNode {
  const [search, setSearch] = useState('');
  const [areaCode, setAreaCode] = useState('');
  const [archived, setArchived] = useState(false);
  const [, navigate] = useLocation();
  const filter = { search: search.trim() || null, areaCode: areaCode || null, archived };
  const read = usePages(AdminHospitalsDocument, filter, (data) => data.hospitals, { keep: true });
  const areas = useAreas();
  const actions = (
    <>
      <LinkButton href="/region">一覧をファイルから取り込む</LinkButton>
      <WriteDialog
        broad
        label={
          <>
            <Plus />
            医療機関を追加
          </>
        }
        opener={{ kind: 'primary' }}
        title="医療機関を追加"
        mutation={AdminHospitalCreateDocument}
        input={(values) => hospitalOf(values)}
        submit="追加する"
        done="追加しました"
        onDone={({ hospital }) => navigate(`/hospitals/${hospital?.id}`)}
      >
        <HospitalFields />
      </WriteDialog>
    </>
  );
  return (
    <Page title="医療機関" actions={actions}>
      <div className="card stack">
        <div className="fields">
          <TextField
            label="名称で探す"
            type="search"
            value={search}
            onChange={({ target }) => setSearch(target.value)}
          />
          <SelectField
            label="医療圏で絞る"
            blank="すべて"
            options={areaOptions(areas.data)}
            value={areaCode}
            onChange={({ target }) => setAreaCode(target.value)}
          />
        </div>
        <CheckField
          label="廃止した医療機関を表示"
          checked={archived}
          onChange={({ target }) => setArchived(target.checked)}
        />
        <Loaded read={read} empty="該当する医療機関はありません。">
          {(rows) => (
            <Table
              label="医療機関"
              rows={rows}
              columns={[
                {
                  title: '名称',
                  cell: ({ id, name }) => <Link href={`/hospitals/${id}`}>{name}</Link>,
                },
                {
                  title: 'ハブへの参加',
                  cell: ({ isMember }) => <Membership isMember={isMember} />,
                },
                { title: '医療圏', cell: ({ area }) => area && areaName(area) },
                { title: '所在地', cell: ({ address }) => address },
              ]}
            />
          )}
        </Loaded>
      </div>
    </Page>
  );
}

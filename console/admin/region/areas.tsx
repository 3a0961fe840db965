import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { AreaRules } from '../../region/rules.tsx';
import { useAreas, type Area } from '../../region/use-areas.ts';
import { Card } from '../../ui/blocks.tsx';
import { DialogButton } from '../../ui/dialog.tsx';
import { TextField } from '../../ui/fields.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { PagedTable } from '../../ui/paged-table.tsx';
import { WriteDialog } from '../../ui/writes.tsx';
import { RemoveButton } from '../remove-button.tsx';
import { areaName } from './area-names.ts';

function Actions(area: Area): ReactNode {
  const { code, name } = area;
  return (
    <div className="row">
      <DialogButton broad label="通知と順位" title={areaName(area)}>
        {() => <AreaRules areaCode={code} />}
      </DialogButton>
      <WriteDialog
        label="変更"
        title="医療圏の名称を変更"
        mutation="medicalAreaUpdate"
        needsChange
        input={(values) => ({ code, name: values.given('name') })}
        submit="保存する"
        done="保存しました"
      >
        <TextField label="名称" name="name" required defaultValue={name} />
      </WriteDialog>
      <RemoveButton
        verb="廃止"
        name={areaName(area)}
        mutation="medicalAreaArchive"
        input={{ code }}
      >
        医療機関のない医療圏だけを廃止できます。この医療圏を使っている救急隊の傷病者は、医療機関の移り先の医療圏（なければ同じ消防本部か都道府県の医療圏）に表示されます。
      </RemoveButton>
    </div>
  );
}

export function Areas(): ReactNode {
  const add = (
    <WriteDialog
      label={
        <>
          <Plus />
          医療圏を追加
        </>
      }
      title="医療圏を追加"
      mutation="medicalAreaCreate"
      input={(values) => ({ code: values.given('code'), name: values.given('name') })}
      submit="追加する"
      done="追加しました"
    >
      <TextField
        label="二次医療圏コード"
        name="code"
        inputMode="numeric"
        required
        hint="都道府県コードで始まる 4 桁。例：2208"
      />
      <TextField label="名称" name="name" required />
    </WriteDialog>
  );
  return (
    <Card title="医療圏" actions={add}>
      <Loaded
        read={useAreas()}
        empty="傷病者は、医療圏ごとに医療機関へ表示されます。最初に追加してください。"
      >
        {(rows) => (
          <PagedTable
            label="医療圏"
            rows={rows}
            columns={[
              { title: 'コード', cell: ({ code }) => code },
              { title: '名称', cell: areaName },
              { title: '操作', cell: (area) => <Actions {...area} /> },
            ]}
          />
        )}
      </Loaded>
    </Card>
  );
}

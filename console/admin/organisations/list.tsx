import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import {
  AdminOrganisationsDocument,
  type AdminOrganisationFragment,
  type OrganisationKind,
} from '../../api/graph.generated.ts';
import { usePages } from '../../api/use-pages.ts';
import { Page } from '../../ui/blocks.tsx';
import { Choice, SelectField, TextField } from '../../ui/fields.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { PagedTable } from '../../ui/paged-table.tsx';
import { WriteDialog } from '../../ui/writes.tsx';
import { prefectureName, PREFECTURES } from '../../words/prefectures.ts';
import { KINDS } from '../owner.ts';

export function OrganisationFields({ of }: { of?: AdminOrganisationFragment }): ReactNode {
  return (
    <>
      <TextField label="名称" name="name" required defaultValue={of?.name} />
      <SelectField
        label="所在する都道府県"
        name="prefectureCode"
        required
        blank="選んでください"
        options={PREFECTURES}
        defaultValue={of?.prefectureCode}
      />
    </>
  );
}

export function Organisations(): ReactNode {
  const read = usePages(AdminOrganisationsDocument, {}, (data) => data.organisations, {
    all: true,
  });
  const add = (
    <WriteDialog
      label={
        <>
          <Plus />
          組織を追加
        </>
      }
      opener={{ kind: 'primary' }}
      title="組織を追加"
      mutation="organisationCreate"
      input={(values) => ({
        kind: values.given<OrganisationKind>('kind'),
        name: values.given('name'),
        prefectureCode: values.given('prefectureCode'),
      })}
      submit="追加する"
      done="追加しました"
    >
      <Choice label="種別" name="kind" required options={KINDS} defaultValue="FIRE_DEPARTMENT" />
      <OrganisationFields />
    </WriteDialog>
  );
  return (
    <Page title="組織" actions={add}>
      <p className="muted">
        名称を押すと、その組織の利用者、救急隊、QR コード、通知先を管理できます。
      </p>
      <div className="card stack">
        <Loaded read={read} empty="組織はまだありません。まず消防本部を追加してください。">
          {(rows) => (
            <PagedTable
              label="組織"
              size={50}
              rows={rows}
              columns={[
                {
                  title: '名称',
                  cell: ({ id, name }) => <Link href={`/organisations/${id}`}>{name}</Link>,
                },
                { title: '種別', cell: ({ kind }) => KINDS[kind] },
                { title: '都道府県', cell: ({ prefectureCode }) => prefectureName(prefectureCode) },
              ]}
            />
          )}
        </Loaded>
      </div>
    </Page>
  );
}

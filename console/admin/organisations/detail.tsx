import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import {
  AdminOrganisationsDocument,
  type AdminOrganisationFragment,
} from '../../api/graph.generated.ts';
import { useRead } from '../../api/use-read.ts';
import { Page } from '../../ui/blocks.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { WriteDialog } from '../../ui/writes.tsx';
import { prefectureName } from '../../words/prefectures.ts';
import { Accounts } from '../accounts/accounts.tsx';
import { Crews } from '../crews/list.tsx';
import { Missing } from '../missing.tsx';
import { KINDS } from '../owner.ts';
import { OpenCases } from '../open-cases.tsx';
import { PhoneNumbers } from '../phone-numbers.tsx';
import { RemoveButton } from '../remove-button.tsx';
import { OrganisationFields } from './list.tsx';

function Detail({ organisation }: { organisation: AdminOrganisationFragment }): ReactNode {
  const { id: organisationId, name, kind, prefectureCode } = organisation;
  const [, navigate] = useLocation();
  const actions = (
    <>
      <WriteDialog
        label="名称などを変更"
        title="組織を変更"
        mutation="organisationUpdate"
        input={(values) => ({
          organisationId,
          ...values.changed((form) => ({
            name: form.given('name'),
            prefectureCode: form.given('prefectureCode'),
          })),
        })}
        submit="保存する"
        done="保存しました"
      >
        <OrganisationFields of={organisation} />
      </WriteDialog>
      <RemoveButton
        verb="廃止"
        name={name}
        mutation="organisationArchive"
        input={{ organisationId }}
        warning={<OpenCases of={organisationId}>これらが終わるまで廃止できません。</OpenCases>}
        onDone={() => navigate('/organisations')}
      >
        この組織の利用者、連携システム、救急隊は、すぐにハブを使えなくなります。記録は残りますが、元には戻せません。
      </RemoveButton>
    </>
  );
  return (
    <Page title={name} actions={actions}>
      <p className="muted">
        {prefectureName(prefectureCode)}・{KINDS[kind]}
      </p>
      <Accounts owner={organisation} />
      {(kind === 'FIRE_DEPARTMENT' || kind === 'HELI_OPERATOR') && (
        <PhoneNumbers owner={{ organisationId }} />
      )}
      {kind === 'FIRE_DEPARTMENT' && <Crews departmentId={organisationId} />}
    </Page>
  );
}

export function OrganisationDetail({ id }: { id: string }): ReactNode {
  return (
    <Loaded read={useRead(AdminOrganisationsDocument, { ids: [id] })}>
      {({
        organisations: {
          nodes: [found],
        },
      }) => (found ? <Detail organisation={found} /> : <Missing what="組織" />)}
    </Loaded>
  );
}

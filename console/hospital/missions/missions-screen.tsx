import type { ReactNode } from 'react';
import { MissionList } from '../../mission/list.tsx';
import { TransferRequest } from '../../mission/transfer-request.tsx';
import { MissionView } from '../../mission/view.tsx';
import { Page } from '../../ui/blocks.tsx';
import { LinkButton } from '../../ui/button.tsx';

function patientLink(patientId: string): ReactNode {
  return (
    <div>
      <LinkButton href={`/patients/${patientId}`}>傷病者の詳細を開く</LinkButton>
    </div>
  );
}

/** `page` is a mission's id, or `transfer` for the form. */
export default function MissionsScreen({ page }: { page: string | undefined }): ReactNode {
  if (page === 'transfer')
    return (
      <Page title="ヘリでの転院搬送" narrow>
        <div className="card">
          <TransferRequest />
        </div>
      </Page>
    );
  if (page) return <MissionView id={page} patient={patientLink} />;
  return (
    <Page
      title="ドクターヘリ"
      actions={
        <LinkButton kind="primary" href="/missions/transfer">
          転院搬送を依頼する
        </LinkButton>
      }
    >
      <MissionList />
    </Page>
  );
}

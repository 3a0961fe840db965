import type { ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { AdminCrewsDocument, type AdminCrewFragment } from '../../api/graph.generated.ts';
import { useRead } from '../../api/use-read.ts';
import { Page } from '../../ui/blocks.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { WriteDialog } from '../../ui/writes.tsx';
import { Missing } from '../missing.tsx';
import { OpenCases } from '../open-cases.tsx';
import { PhoneNumbers } from '../phone-numbers.tsx';
import { RemoveButton } from '../remove-button.tsx';
import { CrewFields, crewOf } from './list.tsx';
import { QrCodes } from './qr-codes.tsx';

function Detail({ crew }: { crew: AdminCrewFragment }): ReactNode {
  const { id: crewId, name, station, fireDepartment } = crew;
  const department = `/organisations/${fireDepartment.id}`;
  const [, navigate] = useLocation();
  const actions = (
    <>
      <WriteDialog
        label="隊名などを変更"
        title="救急隊を変更"
        mutation="crewUpdate"
        input={(values) => ({ crewId, ...values.changed(crewOf) })}
        submit="保存する"
        done="保存しました"
      >
        <CrewFields of={crew} />
      </WriteDialog>
      <RemoveButton
        verb="廃止"
        name={name}
        mutation="crewArchive"
        input={{ crewId }}
        warning={
          <OpenCases of={crewId}>
            これらが終わるまで廃止できません。端末をすぐに止めるには、QR
            コードを無効化してください。
          </OpenCases>
        }
        onDone={() => navigate(department)}
      >
        この隊の QR コードと端末は、すぐに使えなくなります。記録は残りますが、元には戻せません。
      </RemoveButton>
    </>
  );
  return (
    <Page title={name} actions={actions}>
      <p>
        <Link href={department}>{fireDepartment.name}</Link> {station}
      </p>
      <QrCodes crewId={crewId} />
      <PhoneNumbers owner={{ crewId }} />
    </Page>
  );
}

export function CrewDetail({ id }: { id: string }): ReactNode {
  return (
    <Loaded read={useRead(AdminCrewsDocument, { ids: [id] })}>
      {({
        crews: {
          nodes: [crew],
        },
      }) => (crew ? <Detail crew={crew} /> : <Missing what="救急隊" />)}
    </Loaded>
  );
}

import type { ReactNode } from 'react';
import { AdminHospitalDocument, type AdminHospitalFragment } from '../../api/graph.generated.ts';
import { useRead } from '../../api/use-read.ts';
import { Callout, Card, Facts, Page } from '../../ui/blocks.tsx';
import { pairsOf } from '../../ui/fields.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { WriteButton, WriteDialog } from '../../ui/writes.tsx';
import { Accounts } from '../accounts/accounts.tsx';
import { Missing } from '../missing.tsx';
import { OpenCases } from '../open-cases.tsx';
import { PhoneNumbers } from '../phone-numbers.tsx';
import { areaName } from '../region/area-names.ts';
import { RemoveButton } from '../remove-button.tsx';
import { DESIGNATIONS, HospitalFields, hospitalOf, TEXTS } from './fields.tsx';
import { Membership } from './list.tsx';

function Detail({ hospital }: { hospital: AdminHospitalFragment }): ReactNode {
  const { id: hospitalId, name, area, position } = hospital;
  if (hospital.archivedAt) {
    const restore = (
      <WriteButton mutation="hospitalRestore" input={{ hospitalId }} done="再開しました">
        利用を再開する
      </WriteButton>
    );
    return (
      <Page title={name}>
        <Callout tone="warn" action={restore}>
          この医療機関は廃止されています。
        </Callout>
      </Page>
    );
  }
  const actions = (
    <>
      <WriteDialog
        broad
        label="名称などを変更"
        title="医療機関を変更"
        mutation="hospitalUpdate"
        input={(values) => ({ hospitalId, ...values.changed(hospitalOf) })}
        submit="保存する"
        done="保存しました"
      >
        <HospitalFields of={hospital} />
      </WriteDialog>
      <RemoveButton
        verb="廃止"
        name={name}
        mutation="hospitalArchive"
        input={{ hospitalId }}
        warning={
          <OpenCases of={hospitalId}>
            この医療機関が搬送先です。廃止しても搬送先は変わりませんが、医療機関は記録を見られず、転帰も入力できなくなります。
          </OpenCases>
        }
      >
        この医療機関の利用者と連携システムは、すぐにハブを使えなくなります。記録は残り、あとで再開できます。
      </RemoveButton>
    </>
  );
  return (
    <Page title={name} actions={actions}>
      {!area && (
        <Callout tone="warn">
          医療圏が未設定です。設定するまで、直接照会された傷病者しか表示されません。
        </Callout>
      )}
      <Card title="基本情報">
        <Facts
          of={{
            ハブへの参加: <Membership isMember={hospital.isMember} />,
            医療圏: area && areaName(area),
            ...Object.fromEntries(pairsOf(TEXTS).map(([field, label]) => [label, hospital[field]])),
            '緯度・経度': position && `${position.latitude}, ${position.longitude}`,
            指定: pairsOf(DESIGNATIONS)
              .flatMap(([field, label]) => (hospital[field] ? [label] : []))
              .join('、'),
          }}
        />
      </Card>
      <Accounts owner={{ id: hospitalId, kind: 'HOSPITAL' }} />
      <PhoneNumbers owner={{ hospitalId }} />
    </Page>
  );
}

export function HospitalDetail({ id }: { id: string }): ReactNode {
  return (
    <Loaded read={useRead(AdminHospitalDocument, { id })}>
      {({ hospital }) => (hospital ? <Detail hospital={hospital} /> : <Missing what="医療機関" />)}
    </Loaded>
  );
}

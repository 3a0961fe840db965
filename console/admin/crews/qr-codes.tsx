import { QrCode } from 'lucide-react';
import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import {
  AdminDevicesDocument,
  AdminQrCodeIssueDocument,
  AdminQrCodesDocument,
} from '../../api/graph.generated.ts';
import { usePages } from '../../api/use-pages.ts';
import { Badge, Card } from '../../ui/blocks.tsx';
import { DialogButton } from '../../ui/dialog.tsx';
import { TextField } from '../../ui/fields.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { Table } from '../../ui/table.tsx';
import { WriteDialog } from '../../ui/writes.tsx';
import { fullTime } from '../../words/time.ts';
import { RemoveButton } from '../remove-button.tsx';
import { keepSheet } from './sheets.tsx';

const revoked = (at: string): ReactNode => <Badge>{fullTime(at)} に無効化</Badge>;

function Devices({ qrCodeId }: { qrCodeId: string }): ReactNode {
  const revoke = (deviceId: string): ReactNode => (
    <RemoveButton verb="無効化" name="この端末" mutation="deviceRevoke" input={{ deviceId }}>
      この端末は、すぐに傷病者を見られなくなります。QR コードも一緒になくした場合は、QR
      コードを無効化してください。
    </RemoveButton>
  );
  return (
    <Loaded
      read={usePages(AdminDevicesDocument, { qrCodeId }, (data) => data.devices)}
      empty="この QR コードを読み取った端末は、まだありません。"
    >
      {(rows) => (
        <Table
          label="端末"
          rows={rows}
          columns={[
            { title: '読み取った日時', cell: ({ openedAt }) => fullTime(openedAt) },
            { title: '端末', cell: ({ name }) => name },
            {
              title: '操作',
              cell: ({ id, revokedAt }) => (revokedAt ? revoked(revokedAt) : revoke(id)),
            },
          ]}
        />
      )}
    </Loaded>
  );
}

function VehicleField({ of }: { of?: string | null }): ReactNode {
  return (
    <TextField
      label="車両"
      name="vehicle"
      hint="ナンバーなど。傷病者の記録に自動で入ります"
      defaultValue={of ?? ''}
    />
  );
}

function Actions({ id: qrCodeId, vehicle }: { id: string; vehicle: string | null }): ReactNode {
  return (
    <div className="row">
      <WriteDialog
        label="車両を変更"
        title="車両を変更"
        mutation="qrCodeUpdate"
        needsChange
        input={(values) => ({ qrCodeId, vehicle: values.text('vehicle') })}
        submit="保存する"
        done="保存しました"
      >
        <VehicleField of={vehicle} />
        <p className="muted">印刷済みの QR コードは、そのまま使えます。</p>
      </WriteDialog>
      <DialogButton broad label="端末" title="この QR コードを読み取った端末">
        {() => <Devices qrCodeId={qrCodeId} />}
      </DialogButton>
      <RemoveButton
        verb="無効化"
        name="この QR コード"
        mutation="qrCodeRevoke"
        input={{ qrCodeId }}
      >
        これを読み取った端末も、すべて使えなくなります。
      </RemoveButton>
    </div>
  );
}

export function QrCodes({ crewId }: { crewId: string }): ReactNode {
  const read = usePages(AdminQrCodesDocument, { crewId }, (data) => data.qrCodes);
  const [, navigate] = useLocation();
  const issue = (
    <WriteDialog
      label={
        <>
          <QrCode />
          QR コードを発行
        </>
      }
      opener={{ kind: 'primary' }}
      title="QR コードを発行"
      mutation={AdminQrCodeIssueDocument}
      input={(values) => ({ crewId, vehicle: values.text('vehicle') })}
      submit="発行する"
      onDone={(sheet) => {
        keepSheet(sheet);
        navigate('/qr-sheets');
      }}
    >
      <VehicleField />
    </WriteDialog>
  );
  return (
    <Card title="QR コード" actions={issue}>
      <Loaded read={read} empty="救急車ごとに発行して、車内に貼ってください。">
        {(rows) => (
          <Table
            label="QR コード"
            rows={rows}
            columns={[
              { title: '車両', cell: ({ vehicle }) => vehicle ?? '未入力' },
              { title: '発行', cell: ({ issuedAt }) => fullTime(issuedAt) },
              {
                title: '操作',
                cell: (code) => (code.revokedAt ? revoked(code.revokedAt) : <Actions {...code} />),
              },
            ]}
          />
        )}
      </Loaded>
    </Card>
  );
}

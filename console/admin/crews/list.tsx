import { Plus, QrCode } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import {
  AdminCrewsDocument,
  AdminQrCodeIssueDocument,
  AdminQrCodesDocument,
  type AdminCrewFragment,
} from '../../api/graph.generated.ts';
import { tell } from '../../api/graph.ts';
import { HubError } from '../../api/http.ts';
import { usePages } from '../../api/use-pages.ts';
import { useAttempt } from '../../api/use-write.ts';
import { useAreas } from '../../region/use-areas.ts';
import { Badge, Card } from '../../ui/blocks.tsx';
import { Button } from '../../ui/button.tsx';
import { Choices, TextField } from '../../ui/fields.tsx';
import type { Values } from '../../ui/form.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { Table } from '../../ui/table.tsx';
import { toastProblems } from '../../ui/toasts.tsx';
import { WriteDialog } from '../../ui/writes.tsx';
import { areaName, areaOptions } from '../region/area-names.ts';
import { keepSheet } from './sheets.tsx';

export function crewOf(values: Values): {
  name: string;
  station: string | null;
  areaCodes: string[];
} {
  return {
    name: values.given('name'),
    station: values.text('station'),
    areaCodes: values.list('areaCodes'),
  };
}

export function CrewFields({ of }: { of?: AdminCrewFragment }): ReactNode {
  return (
    <>
      <TextField label="隊名" name="name" required defaultValue={of?.name} />
      <TextField label="署所" name="station" defaultValue={of?.station ?? ''} />
      <Loaded read={useAreas()} empty="先に「地域」で医療圏を追加してください。">
        {(areas) => (
          <Choices
            label="医療圏"
            name="areaCodes"
            required
            hint="この隊の傷病者を表示する医療圏"
            options={areaOptions(areas)}
            defaultValue={of?.areas?.map(({ code }) => code)}
          />
        )}
      </Loaded>
    </>
  );
}

function IssueForAll({ crews }: { crews: readonly AdminCrewFragment[] }): ReactNode {
  const [, navigate] = useLocation();
  const { run, pending } = useAttempt(async () => {
    try {
      for (const { id } of crews) {
        const sheet = await tell(AdminQrCodeIssueDocument, { crewId: id });
        if (sheet.userErrors[0]) throw new HubError(sheet.userErrors[0]);
        keepSheet(sheet);
      }
    } finally {
      // Those that were issued can be printed only now.
      navigate('/qr-sheets');
    }
  }, toastProblems);
  return (
    <Button pending={pending} onClick={() => void run()}>
      <QrCode />
      未発行の{crews.length}隊に QR コードを発行
    </Button>
  );
}

export function Crews({ departmentId }: { departmentId: string }): ReactNode {
  const read = usePages(AdminCrewsDocument, { departmentId }, (data) => data.crews, { all: true });
  const { data: codes } = usePages(AdminQrCodesDocument, {}, (data) => data.qrCodes, { all: true });
  const issued =
    codes && new Set(codes.filter(({ revokedAt }) => !revokedAt).map(({ crew }) => crew.id));
  const lacking = (issued && read.data?.filter(({ id }) => !issued.has(id))) ?? [];
  const actions = (
    <>
      {lacking.length > 0 && <IssueForAll crews={lacking} />}
      <WriteDialog
        label={
          <>
            <Plus />
            救急隊を追加
          </>
        }
        title="救急隊を追加"
        mutation="crewCreate"
        input={(values) => ({ departmentId, ...crewOf(values) })}
        submit="追加する"
        done="追加しました"
      >
        <CrewFields />
      </WriteDialog>
    </>
  );
  return (
    <Card title="救急隊" actions={actions}>
      <Loaded read={read} empty="救急隊を追加すると、救急車に貼る QR コードを発行できます。">
        {(rows) => (
          <Table
            label="救急隊"
            rows={rows}
            columns={[
              { title: '隊名', cell: ({ id, name }) => <Link href={`/crews/${id}`}>{name}</Link> },
              { title: '署所', cell: ({ station }) => station },
              {
                title: '医療圏',
                cell: ({ areas }) =>
                  areas
                    ?.map((area) => areaName(area) + (area.archivedAt ? '（廃止済み）' : ''))
                    .join('、'),
              },
              {
                title: 'QR コード',
                cell: ({ id }) =>
                  issued &&
                  (issued.has(id) ? (
                    <Badge tone="good">発行済み</Badge>
                  ) : (
                    <Badge tone="warn">未発行</Badge>
                  )),
              },
            ]}
          />
        )}
      </Loaded>
    </Card>
  );
}

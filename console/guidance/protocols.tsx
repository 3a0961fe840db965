import type { ReactNode } from 'react';
import {
  GuidanceAdoptionDocument,
  GuidanceProtocolsDocument,
  GuidanceWordingDocument,
  type GuidanceBasis,
} from '../api/graph.generated.ts';
import { usePages } from '../api/use-pages.ts';
import { useRead } from '../api/use-read.ts';
import { Callout, Card, Facts } from '../ui/blocks.tsx';
import { DialogButton } from '../ui/dialog.tsx';
import { TextField } from '../ui/fields.tsx';
import { Loaded } from '../ui/loaded.tsx';
import { Table } from '../ui/table.tsx';
import { WriteDialog } from '../ui/writes.tsx';
import { fullTime } from '../words/time.ts';

type Props = { protocol: { key: string; version: number; title: string; notice: string } };

const BASES: Record<GuidanceBasis, string> = {
  SOURCE: '原典にもとづく',
  INFERRED: '一部を推定',
  BORROWED: '他地域から補足',
};

const nameOf = ({ title, version }: Props['protocol']): string => `${title} 第${version}版`;

function Wording({ protocol: { key, version } }: Props): ReactNode {
  return (
    <Loaded read={useRead(GuidanceWordingDocument, { key, version })}>
      {({ guidanceProtocol }) => {
        const steps = guidanceProtocol?.steps ?? [];
        const numberOf = (step: string): number => steps.findIndex((each) => each.key === step) + 1;
        return (
          <>
            <p>{guidanceProtocol?.source}</p>
            <Table
              label="手順"
              rows={steps}
              columns={[
                { title: '番号', numeric: true, cell: (step) => numberOf(step.key) },
                {
                  title: '伝えること・留意事項',
                  cell: ({ text, cautions }) => (
                    <>
                      <strong>{text}</strong>
                      <p className="muted small">{cautions.join('')}</p>
                    </>
                  ),
                },
                {
                  title: '応答と次の番号',
                  cell: ({ answers }) =>
                    answers.map((answer) => (
                      <p key={answer.key} className="small nowrap">
                        {answer.label} → {numberOf(answer.next)}
                      </p>
                    )),
                },
                {
                  title: '根拠',
                  cell: ({ basis }) => <span className="small nowrap">{BASES[basis]}</span>,
                },
              ]}
            />
          </>
        );
      }}
    </Loaded>
  );
}

function ReadButton({ protocol }: Props): ReactNode {
  return (
    <DialogButton broad label="手順を読む" title={nameOf(protocol)}>
      {() => <Wording protocol={protocol} />}
    </DialogButton>
  );
}

function Offered(): ReactNode {
  return (
    <Loaded
      read={usePages(GuidanceProtocolsDocument, {}, (data) => data.guidanceProtocols, {
        all: true,
      })}
    >
      {(protocols) => (
        <Table
          label="採用できるプロトコル"
          rows={protocols}
          columns={[
            { title: '採用できるプロトコル', cell: nameOf },
            {
              title: '作成',
              cell: ({ publisher }) => publisher?.name ?? '同梱の見本（医師の確認なし）',
            },
            {
              title: '操作',
              cell: (protocol) => (
                <div className="row">
                  <ReadButton protocol={protocol} />
                  <WriteDialog
                    mutation="guidanceProtocolAdopt"
                    label="採用"
                    title={nameOf(protocol)}
                    submit="採用する"
                    done="プロトコルを採用しました"
                    input={(values) => ({
                      protocol: protocol.key,
                      version: protocol.version,
                      approval: values.text('approval'),
                    })}
                  >
                    <Callout tone="warn">{protocol.notice}</Callout>
                    <TextField
                      name="approval"
                      label="協議会の承認"
                      hint="承認の日付や文書番号。次に始める口頭指導から、この手順になります。"
                    />
                  </WriteDialog>
                </div>
              ),
            },
          ]}
        />
      )}
    </Loaded>
  );
}

/** What the department follows, and for those who decide it, what else there is. */
export function Protocols({ decides }: { decides: boolean }): ReactNode {
  const read = useRead(GuidanceAdoptionDocument, {});
  const adopted = read.data?.guidanceAdoption?.protocol;
  return (
    <Card title="プロトコル" actions={adopted && <ReadButton protocol={adopted} />}>
      <Loaded read={read}>
        {({ guidanceAdoption: adoption }) =>
          adoption ? (
            <Facts
              of={{
                採用中: <strong>{nameOf(adoption.protocol)}</strong>,
                採用した日時: fullTime(adoption.adoptedAt),
                協議会の承認: adoption.approval ?? `記録がありません。${adoption.protocol.notice}`,
              }}
            />
          ) : (
            <Callout tone="warn">
              消防本部がプロトコルを採用するまで、口頭指導は始められません。
            </Callout>
          )
        }
      </Loaded>
      {decides && <Offered />}
    </Card>
  );
}

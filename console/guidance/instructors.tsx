import type { ReactNode } from 'react';
import {
  GuidanceDispatchersDocument,
  GuidanceProgressDocument,
  type GuidanceProgressQuery,
  type InstructorQualification,
} from '../api/graph.generated.ts';
import { usePages } from '../api/use-pages.ts';
import { useRead } from '../api/use-read.ts';
import { Badge, Card } from '../ui/blocks.tsx';
import { DialogButton } from '../ui/dialog.tsx';
import { SelectField, TextField } from '../ui/fields.tsx';
import { Loaded } from '../ui/loaded.tsx';
import { Table } from '../ui/table.tsx';
import { WriteDialog } from '../ui/writes.tsx';
import { DrillTable, useDrills } from './drills.tsx';
import { hoursOf, QUALIFICATIONS } from './words.ts';

type Enrolled = GuidanceProgressQuery['guidanceInstructors']['nodes'][number];
type Line = Pick<Enrolled, 'accountId' | 'name'> & Partial<Enrolled> & { id: string };

function Enrol({ line }: { line: Line }): ReactNode {
  return (
    <WriteDialog
      mutation="guidanceInstructorSet"
      label={line.training ? '変更' : '名簿に登録'}
      title={`${line.name}さんの資格`}
      submit="保存する"
      done="名簿を保存しました"
      input={(values) => ({
        accountId: line.accountId,
        ...(!line.training && { name: values.given('name') }),
        ...values.changed((form) => ({
          name: form.given('name'),
          qualification: form.text<InstructorQualification>('qualification'),
        })),
      })}
    >
      <TextField
        name="name"
        label="氏名"
        required
        defaultValue={line.name}
        hint="記録表にはこの氏名が印刷されます。"
      />
      <SelectField
        name="qualification"
        label="資格"
        options={QUALIFICATIONS}
        blank="資格なし（研修と訓練のみ）"
        defaultValue={line.qualification ?? ''}
      />
    </WriteDialog>
  );
}

function OwnDrills({ accountId }: { accountId: string }): ReactNode {
  return (
    <Card title="受けた訓練">
      <DrillTable drills={useDrills(accountId)} />
    </Card>
  );
}

function Progress({ line: { accountId, name, training } }: { line: Line }): ReactNode {
  return (
    training && (
      <DialogButton
        broad
        kind="quiet"
        title={`${name}さんの受講状況`}
        label={`${hoursOf(training.hours)}（残り${hoursOf(training.remainingHours)}）`}
      >
        {() => (
          <>
            <OwnDrills accountId={accountId} />
            <Table
              label="項目ごとの受講時間"
              rows={training.items}
              columns={[
                { title: '項目', cell: ({ item }) => item.title },
                { title: '目安', numeric: true, cell: ({ item }) => hoursOf(item.hours) },
                { title: '受講', numeric: true, cell: ({ hours }) => hoursOf(hours) },
                {
                  title: '残り',
                  numeric: true,
                  cell: ({ remainingHours }) =>
                    remainingHours > 0 ? hoursOf(remainingHours) : <Badge tone="good">修了</Badge>,
                },
              ]}
            />
          </>
        )}
      </DialogButton>
    )
  );
}

/** The roster. Those who keep it also see the dispatchers who are not on it yet. */
export function Instructors({ keeps }: { keeps: boolean }): ReactNode {
  const roster = usePages(GuidanceProgressDocument, {}, (data) => data.guidanceInstructors, {
    all: true,
  });
  const accounts = useRead(GuidanceDispatchersDocument, {}, { skip: !keeps });
  const others = accounts.data?.viewer.organisation?.dispatchers?.filter(
    ({ accountId }) => !roster.data?.some((each) => each.accountId === accountId),
  );
  const data = roster.data
    ?.map((line): Omit<Line, 'id'> => line)
    .concat(others ?? [])
    .map((line) => ({ ...line, id: line.accountId }));
  return (
    <Card title="口頭指導員の名簿">
      <p className="muted small">
        実際の通報で口頭指導ができるのは、資格を登録した指令員だけです。
      </p>
      <Loaded
        read={{ data, error: roster.error ?? accounts.error }}
        empty={
          keeps
            ? 'システム管理者が指令員のアカウントを作ると、ここに並びます。'
            : '消防本部が名簿に登録すると、ここに並びます。'
        }
      >
        {(lines) => (
          <Table
            label="口頭指導員"
            rows={lines}
            columns={[
              { title: '氏名', cell: ({ name }) => <strong>{name}</strong> },
              {
                title: '資格',
                cell: ({ qualification, training }) =>
                  qualification ? (
                    QUALIFICATIONS[qualification]
                  ) : (
                    <Badge tone="warn">{training ? '資格なし' : '未登録'}</Badge>
                  ),
              },
              { title: '受講した研修', cell: (line) => <Progress line={line} /> },
              keeps && { title: '名簿', cell: (line) => <Enrol line={line} /> },
            ]}
          />
        )}
      </Loaded>
    </Card>
  );
}

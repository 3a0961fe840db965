import { Printer } from 'lucide-react';
import type { ReactNode } from 'react';
import { GuidanceCurriculumDocument, GuidanceTrainingsDocument } from '../api/graph.generated.ts';
import { linkTo } from '../api/http.ts';
import { usePages } from '../api/use-pages.ts';
import { useRead } from '../api/use-read.ts';
import { useViewer } from '../shell/viewer.ts';
import { Card, Page } from '../ui/blocks.tsx';
import { LinkButton } from '../ui/button.tsx';
import { Choices, SelectField, TextArea, TextField } from '../ui/fields.tsx';
import { Loaded } from '../ui/loaded.tsx';
import { Table } from '../ui/table.tsx';
import { WriteDialog } from '../ui/writes.tsx';
import { fullTime } from '../words/time.ts';
import { DrillTable, useDrills } from './drills.tsx';
import { Instructors } from './instructors.tsx';
import { Protocols } from './protocols.tsx';
import { asOptions, useRoster } from './roster.ts';
import { hoursOf } from './words.ts';

function TrainingFields(): ReactNode {
  return (
    <>
      <Loaded read={useRead(GuidanceCurriculumDocument, {})}>
        {({ guidanceCurriculum }) => (
          <SelectField
            name="item"
            label="研修項目"
            required
            blank="選んでください"
            options={guidanceCurriculum.map(
              ({ key, title, hours }) => [key, `${title}（目安 ${hoursOf(hours)}）`] as const,
            )}
          />
        )}
      </Loaded>
      <div className="fields">
        <TextField name="startedAt" label="開始" type="datetime-local" required />
        <TextField name="endedAt" label="終了" type="datetime-local" required />
      </div>
      <Loaded read={useRoster()} empty="先に、講師と参加者を名簿に登録してください。">
        {(roster) => (
          <>
            <SelectField
              name="lecturerId"
              label="講師"
              required
              blank="選んでください"
              hint="講師になれるのは救急救命士です。"
              options={asOptions(
                roster.filter(({ qualification }) => qualification === 'PARAMEDIC'),
              )}
            />
            <Choices name="participantIds" label="参加者" required options={asOptions(roster)} />
          </>
        )}
      </Loaded>
      <TextArea name="content" label="研修内容" rows={3} />
    </>
  );
}

function Trainings(): ReactNode {
  const trainings = usePages(GuidanceTrainingsDocument, {}, (data) => data.guidanceTrainings);
  const record = (
    <WriteDialog
      mutation="guidanceTrainingRecord"
      label="研修を記録する"
      title="研修の記録"
      opener={{ kind: 'primary' }}
      submit="記録する"
      done="研修を記録しました"
      input={(values) => ({
        item: values.given('item'),
        startedAt: values.instant('startedAt') ?? '',
        endedAt: values.instant('endedAt') ?? '',
        lecturerId: values.given('lecturerId'),
        participantIds: values.list('participantIds'),
        content: values.text('content'),
      })}
    >
      <TrainingFields />
    </WriteDialog>
  );
  return (
    <Card title="実施した研修" actions={record}>
      <Loaded read={trainings} empty="研修を記録すると、ここに並び、参加者の受講時間に加わります。">
        {(rows) => (
          <Table
            label="研修"
            rows={rows}
            columns={[
              {
                title: '開始',
                cell: ({ startedAt }) => <span className="nowrap">{fullTime(startedAt)}</span>,
              },
              {
                title: '項目',
                cell: ({ item, content }) => (
                  <>
                    <strong>{item?.title}</strong>
                    <p className="muted small typed">{content}</p>
                  </>
                ),
              },
              { title: '時間', numeric: true, cell: ({ hours }) => hoursOf(hours) },
              { title: '講師', cell: ({ lecturer }) => lecturer.name },
              {
                title: '参加者',
                cell: ({ participants }) => participants.map(({ name }) => name).join('、'),
              },
              {
                title: '操作',
                cell: ({ id, item }) => (
                  <div className="row">
                    <LinkButton href={linkTo(`guidance/trainings/${id}/form`)} target="_blank">
                      <Printer />
                      報告書
                    </LinkButton>
                    <WriteDialog
                      mutation="guidanceTrainingDelete"
                      label="削除"
                      title="研修の記録を削除"
                      opener={{ kind: 'wary' }}
                      look={{ kind: 'danger' }}
                      submit="削除する"
                      done="研修の記録を削除しました"
                      input={() => ({ trainingId: id })}
                    >
                      <p>
                        「{item?.title}
                        」の記録を削除し、参加者の受講時間から除きます。誤りを直すときは、削除してから記録し直してください。
                      </p>
                    </WriteDialog>
                  </div>
                ),
              },
            ]}
          />
        )}
      </Loaded>
    </Card>
  );
}

/** The roster, its training and the protocol. The department's staff change them, and dispatchers record training. */
export function GuidanceTraining(): ReactNode {
  const isOffice = useViewer().role === 'FIRE_DEPARTMENT';
  const drills = useDrills();
  return (
    <Page title="口頭指導員と研修">
      <Instructors keeps={isOffice} />
      <Trainings />
      <Card title="実施した訓練">
        <DrillTable drills={drills} />
      </Card>
      <Protocols decides={isOffice} />
    </Page>
  );
}

import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import { GuidanceEnterDocument, type DispatcherCallFragment } from '../../api/graph.generated.ts';
import { useViewer } from '../../shell/viewer.ts';
import { FormFields, formOf } from '../../guidance/form-fields.tsx';
import { GUIDANCE_STATES, named, TOPICS } from '../../guidance/words.ts';
import { Callout, Card } from '../../ui/blocks.tsx';
import { LinkButton } from '../../ui/button.tsx';
import { CheckField } from '../../ui/fields.tsx';
import { WriteDialog } from '../../ui/writes.tsx';
import { clockTime } from '../../words/time.ts';

export function Records({ incident }: { incident: DispatcherCallFragment }): ReactNode {
  const [, navigate] = useLocation();
  const { id: incidentId, dispatchedAt, patientAge: age, patientSex: sex } = incident;
  const calledAt = incident.calledAt ?? incident.openedAt;
  const shown = {
    instructorId: useViewer().id,
    calledAt,
    startedAt: calledAt,
    dispatchedAt,
    age,
    sex,
  };
  const links = (incident.guidanceLogs ?? []).map(({ id, startedAt, topics, state }) => (
    <LinkButton key={id} href={`/records/${id}`}>
      {clockTime(startedAt)} {named(TOPICS, topics) || '聴取のみ'}（{GUIDANCE_STATES[state]}）
    </LinkButton>
  ));
  return (
    <Card title="口頭指導の記録">
      {links}
      <WriteDialog
        broad
        mutation={GuidanceEnterDocument}
        label="あとから記録を入力する"
        title="口頭指導の事後入力"
        opener={{ kind: 'quiet' }}
        submit="記録を保存する"
        done="記録を保存しました"
        input={(values) => ({
          incidentId,
          anotherCaller: values.flag('anotherCaller'),
          form: formOf(values),
        })}
        onDone={({ log }) => log && navigate(`/records/${log.id}`)}
      >
        {links.length > 0 && (
          <>
            <Callout tone="warn" action={links}>
              この事案には記録がすでにあります。同じ指導なら、その記録を開いて記入してください。ここで保存すると、別の1件に数えられます。
            </Callout>
            <CheckField name="anotherCaller" label="別の通報者への指導です" required />
          </>
        )}
        <p className="muted">
          この画面を使わずに行った指導を記録します。指導内容を選び、指導開始時間を実際の時刻に直してください。
        </p>
        <FormFields shown={shown} patients={[]} />
      </WriteDialog>
    </Card>
  );
}

import type { ReactNode } from 'react';
import type { DispatcherCallFragment } from '../../api/graph.generated.ts';
import { tell } from '../../api/graph.ts';
import { HubError, problemOf } from '../../api/http.ts';
import { refreshReads } from '../../api/use-read.ts';
import { useAttempt } from '../../api/use-write.ts';
import { isUnderWay } from '../../mission/course.ts';
import { STATUSES } from '../../mission/words.ts';
import { Callout } from '../../ui/blocks.tsx';
import { Button } from '../../ui/button.tsx';
import { DialogButton } from '../../ui/dialog.tsx';
import { Choice } from '../../ui/fields.tsx';
import { Form, type Values } from '../../ui/form.tsx';
import { toast } from '../../ui/toasts.tsx';
import { insist } from '../insist.ts';

type Props = { incident: DispatcherCallFragment };
type Mission = NonNullable<DispatcherCallFragment['missions']>[number];

function MissionChoice({ mission }: { mission: Mission }): ReactNode {
  const { id, status, allowedSteps } = mission;
  const mayCancel = allowedSteps.includes('CANCEL');
  return (
    <>
      <Callout tone="bad">
        <strong>ドクターヘリの要請が続いています（{STATUSES[status][0]}）。</strong>
        {!mayCancel && 'ここからはキャンセルできません。事案を終了しても、ヘリの活動は続きます。'}
      </Callout>
      {mayCancel && (
        <Choice
          name={id}
          label="ドクターヘリ"
          required
          hint="キャンセルは関係する全機関にすぐ伝わり、元には戻せません。"
          options={{ cancel: '要請をキャンセルする', leave: 'ヘリはそのまま続ける' }}
        />
      )}
    </>
  );
}

async function cancel({ id }: Mission): Promise<void> {
  try {
    await insist('missionCancel', { missionId: id, reason: 'NOT_NEEDED' });
    toast('事案を終了し、ヘリの要請をキャンセルしました');
  } catch (thrown) {
    toast(`ヘリの要請はキャンセルできていません。${problemOf(thrown).message}`, 'bad');
  }
}

function CloseForm({ incident, close }: Props & { close: () => void }): ReactNode {
  const { id: incidentId, missions, guidanceLogs } = incident;
  const underWay = missions?.filter(isUnderWay) ?? [];
  const guiding = guidanceLogs?.filter(({ state }) => state === 'OPEN') ?? [];
  const closing = useAttempt(async (values: Values) => {
    // The hub may refuse the closing, and a cancellation cannot be taken back, so that comes second.
    const [refusal] = (await tell('incidentClose', { incidentId })).userErrors;
    if (refusal) throw new HubError(refusal);
    close();
    toast('事案を終了しました');
    for (const mission of underWay) if (values.text(mission.id) === 'cancel') await cancel(mission);
    await refreshReads();
  });
  return (
    <Form
      progress={closing}
      onSubmit={closing.run}
      submit="終了する"
      beside={<Button onClick={close}>やめる</Button>}
    >
      <p>
        誤報や不搬送などのときに終了します。出動中の隊は、この事案から外れます。搬送した事案は、引継ぎが済むと自動で終了します。
      </p>
      {guiding.map(({ id, instructorName }) => (
        <Callout key={id} tone="warn">
          <strong>{instructorName}さんの口頭指導が続いています。</strong>
          事案と一緒に終了します。ここまでの記録は残ります。
        </Callout>
      ))}
      {underWay.map((mission) => (
        <MissionChoice key={mission.id} mission={mission} />
      ))}
      {!missions && <Callout tone="warn">ヘリが出動中かどうかを、いま確認できません。</Callout>}
      {!guidanceLogs && <Callout tone="warn">口頭指導中かどうかを、いま確認できません。</Callout>}
    </Form>
  );
}

export function CloseButton({ incident }: Props): ReactNode {
  return (
    <DialogButton label="事案を終了" title="事案を終了しますか">
      {(close) => <CloseForm incident={incident} close={close} />}
    </DialogButton>
  );
}

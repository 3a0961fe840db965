import type { ReactNode } from 'react';
import {
  DispatcherMoveTargetsDocument,
  type DispatcherCallFragment,
  type DispatcherMoveTargetsQuery,
  type DispatcherPatientFragment,
} from '../../api/graph.generated.ts';
import { useRead } from '../../api/use-read.ts';
import { SelectField } from '../../ui/fields.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { WriteDialog } from '../../ui/writes.tsx';
import { nearTime } from '../../words/near-time.ts';
import { ageAndSex } from '../../words/patient.ts';

type Props = { incident: DispatcherCallFragment };
type Target = DispatcherMoveTargetsQuery['open']['nodes'][number];

const OWN_INCIDENT = 'new';

function labelOf({ calledAt, openedAt, number, address, callText, closedAt }: Target): string {
  const place = address ?? '場所は未入力';
  const parts = [nearTime(calledAt ?? openedAt), number, place, callText?.slice(0, 20)];
  return parts.filter(Boolean).join(' ') + (closedAt ? '（終了）' : '');
}

function TargetField({ incident: { id, drill } }: Props): ReactNode {
  return (
    <Loaded read={useRead(DispatcherMoveTargetsDocument, { drill })}>
      {({ open, closed }) => (
        <SelectField
          name="incidentId"
          label="正しい事案"
          required
          blank="選んでください"
          options={[
            ...[...open.nodes, ...closed.nodes]
              .filter((target) => target.id !== id && !target.erasedAt)
              .map((target) => [target.id, labelOf(target)] as const),
            [OWN_INCIDENT, 'どれでもない（新しい事案にする）'],
          ]}
        />
      )}
    </Loaded>
  );
}

/** For a patient whom the crew registered on the wrong call. */
export function MoveButton({
  incident,
  patient,
}: Props & { patient: DispatcherPatientFragment }): ReactNode {
  return (
    <WriteDialog
      mutation="patientMove"
      label="別の事案へ移す"
      title={`${patient.number}（${ageAndSex(patient)}）を別の事案へ移す`}
      opener={{ kind: 'quiet' }}
      submit="移す"
      done={`${patient.number} を移しました`}
      needsChange
      input={(values) => {
        const target = values.given('incidentId');
        return { patientId: patient.id, incidentId: target === OWN_INCIDENT ? null : target };
      }}
    >
      <p>
        覚知時刻、口頭指導、通報から引き継いだ場所や年齢は、移した先の事案のものになります。救急隊が入力した内容と搬送先は変わりません。
      </p>
      <TargetField incident={incident} />
    </WriteDialog>
  );
}

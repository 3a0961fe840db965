// An answer only guides the crew's next call; a confirmation places the patient. They are kept
// apart in colour, place and number of taps, so that neither is taken for the other.
import { Check, PhoneCall, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { DeclineReason, HospitalDetailFragment } from '../../api/graph.generated.ts';
import { classes } from '../../ui/button.tsx';
import { WriteButton, WriteDialog } from '../../ui/writes.tsx';
import { ageAndSex, DECLINE_REASONS } from '../../words/patient.ts';
import type { Row } from '../board/standing.ts';
import styles from './detail.module.css';

function Confirm({ patient, when }: { patient: Row; when: string }): ReactNode {
  return (
    <div className={styles.confirm}>
      <WriteDialog
        label={
          <>
            <PhoneCall />
            受入確定
          </>
        }
        opener={{ kind: 'strong', large: true, wide: true }}
        title="自院への受入を確定しますか"
        mutation="patientConfirm"
        input={() => ({ patientId: patient.id })}
        submit="確定する"
        look={{ kind: 'strong', large: true }}
        done={`${patient.number} の受入を確定しました`}
      >
        <p className={styles.named}>
          {patient.number} {ageAndSex(patient)}
        </p>
        <p className="typed">{patient.complaint}</p>
        <p className="muted">
          確定すると救急隊に伝わり、氏名と生年月日が表示されます。
          {patient.status === 'COORDINATING' && !patient.closedAt && '他院の一覧からは消えます。'}
        </p>
      </WriteDialog>
      <p className="small">{when}</p>
    </div>
  );
}

function Reasons({ patient: { id, ownAnswer } }: { patient: Row }): ReactNode {
  return (
    <div className={styles.reasons} role="group" aria-label="受入不可の理由">
      <p className="small">「受入不可」を伝えました。よろしければ理由も選んでください。</p>
      <div className="chips">
        {(Object.keys(DECLINE_REASONS) as DeclineReason[]).map((reason) => (
          <WriteButton
            key={reason}
            kind={ownAnswer?.reason === reason ? 'primary' : undefined}
            aria-pressed={ownAnswer?.reason === reason}
            mutation="acceptanceAnswer"
            input={{
              patientId: id,
              decision: 'DECLINE',
              reason: ownAnswer?.reason === reason ? null : reason,
            }}
          >
            {DECLINE_REASONS[reason]}
          </WriteButton>
        ))}
      </div>
    </div>
  );
}

export function Decision({ patient }: { patient: Row }): ReactNode {
  const { id: patientId, number, ownAnswer } = patient;
  const said = ownAnswer?.lapsed ? undefined : ownAnswer?.decision;
  return (
    <div className={classes(styles.decision, 'no-print')}>
      <div className={styles.answer}>
        <div>
          <WriteButton
            large
            kind="go"
            aria-pressed={said === 'ACCEPT'}
            mutation="acceptanceAnswer"
            input={{ patientId, decision: 'ACCEPT' }}
            done={`${number} に「受入可」と回答しました`}
          >
            <Check />
            受入可
          </WriteButton>
          <WriteButton
            large
            kind="wary"
            aria-pressed={said === 'DECLINE'}
            mutation="acceptanceAnswer"
            input={{ patientId, decision: 'DECLINE', reason: ownAnswer?.reason }}
            done={`${number} に「受入不可」と回答しました`}
          >
            <X />
            受入不可
          </WriteButton>
        </div>
        <p className="small">電話の前に、見込みを伝えます（あとで変更可）</p>
      </div>
      <Confirm patient={patient} when="電話で自院に決まったら押します" />
      {said === 'DECLINE' && <Reasons patient={patient} />}
    </div>
  );
}

const ON_THE_WAY = {
  news: '救急隊が自院を搬送先にしました。',
  otherwise: '受け入れられないときは、すぐ救急隊に電話してください。',
  when: '受け入れるなら押します',
};
const WITH_FLIGHT_DOCTOR = {
  ...ON_THE_WAY,
  news: 'ドクターヘリの傷病者の搬送先が、自院になりました。',
  otherwise: '受け入れられないときは、すぐ運航管理室か搭乗医師に電話してください。',
};
const HANDED_OVER = {
  news: '救急隊が、自院に引き継いだと記録しました。',
  otherwise: '自院の患者でないときは、救急隊か消防本部に電話してください。',
  when: '押すと、氏名の表示と転帰の入力ができます',
};
const UNCLAIMED = {
  news: '引継は済んでいますが、搬送先が記録されていません。',
  otherwise: '搬送先は探していないため、回答は要りません。',
  when: '自院で引き継いだ患者のときだけ押します',
};

/** The crew has chosen this hospital, or has handed the patient over, so only confirming is left. */
export function Incoming({ patient }: { patient: HospitalDetailFragment }): ReactNode {
  const coming = patient.transportMode === 'AMBULANCE' ? ON_THE_WAY : WITH_FLIGHT_DOCTOR;
  const placed = patient.timeline.handedOverAt ? HANDED_OVER : coming;
  const words = patient.status === 'COORDINATING' ? UNCLAIMED : placed;
  return (
    <div className={classes(styles.decision, 'no-print')}>
      <p>
        <strong>{words.news}</strong>
        <br />
        {words.otherwise}
      </p>
      <Confirm patient={patient} when={words.when} />
    </div>
  );
}

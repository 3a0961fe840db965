import { Printer } from 'lucide-react';
import type { ReactNode } from 'react';
import type { HospitalDetailFragment } from '../../api/graph.generated.ts';
import { linkTo } from '../../api/http.ts';
import { DISPOSITIONS } from '../../guidance/words.ts';
import { Facts } from '../../ui/blocks.tsx';
import { classes, LinkButton } from '../../ui/button.tsx';
import { WriteDialog } from '../../ui/writes.tsx';
import { spokenDate } from '../../words/birth-date.ts';
import { ageAndSex, SEVERITIES } from '../../words/patient.ts';
import { OutcomeButton } from '../outcomes/outcome-button.tsx';
import styles from './detail.module.css';

/** What a withdrawal does. After the handover nobody looks for another hospital. */
function Consequences({ patient }: { patient: HospitalDetailFragment }): ReactNode {
  const { timeline, outcome } = patient;
  return (
    <>
      <p>
        {timeline.handedOverAt
          ? '引継は済んでいるため、どの医療機関の一覧にも戻らず、搬送先のない記録になります。自院の患者から外れ、氏名も見えなくなります。別の傷病者と取り違えて確定したときだけ、取り下げてください。'
          : `搬送先調整中に戻り、自院の回答は「受入不可」になります。${timeline.arrivedAt ? '病着の時刻も消えます。' : ''}`}
      </p>
      <p>
        <strong>
          {outcome && '入力した転帰（傷病名・傷病程度を含む）は消え、元に戻せません。'}
          救急隊には電話でも伝えてください。
        </strong>
      </p>
    </>
  );
}

/** The hospital's own patient: who they are, and what is left to do. */
export function Confirmed({ patient }: { patient: HospitalDetailFragment }): ReactNode {
  const { id, number, identity, outcome } = patient;
  return (
    <div className={classes(styles.confirmed, 'stack')}>
      <Facts
        of={{
          氏名: <span className={styles.named}>{identity?.name ?? '未確認'}</span>,
          フリガナ: identity?.nameKana,
          生年月日: identity?.birthDate && spokenDate(identity.birthDate),
          傷病名: outcome?.diagnosis,
          傷病程度: outcome?.severity && SEVERITIES[outcome.severity],
          転帰: outcome?.disposition && DISPOSITIONS[outcome.disposition],
        }}
      />
      <div className="row no-print">
        <LinkButton href={linkTo(`patients/${id}/slip`)} target="_blank">
          <Printer />
          搬送票を開いて印刷
        </LinkButton>
        <OutcomeButton patientId={id} number={number} isEntered={Boolean(outcome)} />
        <WriteDialog
          label="確定を取り下げる"
          opener={{ kind: 'wary', className: styles.apart }}
          title="受入確定を取り下げますか"
          mutation="patientConfirmationWithdraw"
          input={() => ({ patientId: id })}
          submit="取り下げる"
          look={{ kind: 'danger' }}
          done={`${number} の受入確定を取り下げました`}
        >
          <p className={styles.named}>
            {number} {ageAndSex(patient)}
          </p>
          <Consequences patient={patient} />
        </WriteDialog>
      </div>
    </div>
  );
}

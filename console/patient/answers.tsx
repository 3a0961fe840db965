import { Check, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { AnswersFragment } from '../api/graph.generated.ts';
import { Badge } from '../ui/blocks.tsx';
import { classes } from '../ui/button.tsx';
import { DECLINE_REASONS } from '../words/patient.ts';
import { clockTime } from '../words/time.ts';
import styles from './patient.module.css';

type Answer = NonNullable<AnswersFragment['answers']>[number];

export function AnswerBadge({
  answer,
}: {
  answer: Pick<Answer, 'decision' | 'lapsed'>;
}): ReactNode {
  if (answer.decision === 'DECLINE')
    return (
      <Badge tone="bad">
        <X />
        受入不可
      </Badge>
    );
  if (answer.lapsed) return <Badge>受入可（搬送先の変更前）</Badge>;
  return (
    <Badge tone="good">
      <Check />
      受入可
    </Badge>
  );
}

/** Each hospital's answer, apart from that of the hospital `except`. */
export function Answers({
  patient,
  except,
}: {
  patient: AnswersFragment;
  except?: string;
}): ReactNode {
  if (!patient.answers) return <p className="muted">回答をいま読み込めません。</p>;
  const answers = patient.answers.filter(({ hospital }) => hospital.id !== except);
  if (answers.length === 0) return <p className="muted">回答はまだありません。</p>;
  return (
    <ul className={classes('bare', styles.answers)}>
      {answers.map((answer) => (
        <li key={answer.id}>
          <AnswerBadge answer={answer} />
          <span>
            {answer.hospital.name}{' '}
            <span className="muted small">
              {clockTime(answer.answeredAt)} {answer.reason && DECLINE_REASONS[answer.reason]}
            </span>
          </span>
        </li>
      ))}
    </ul>
  );
}

// A review's first and last steps: the department flags, and the council concludes.
import type { ReactNode } from 'react';
import type { GuidanceReviewedFragment, GuidanceVerdict } from '../api/graph.generated.ts';
import { Badge, Callout, Facts, type Tone } from '../ui/blocks.tsx';
import { Choice, TextArea } from '../ui/fields.tsx';
import { WriteDialog, WriteForm } from '../ui/writes.tsx';
import { fullTime } from '../words/time.ts';
import { REVIEW_STATES, VERDICTS } from './words.ts';

type Props = { review: GuidanceReviewedFragment };

const STATE_TONES = { FLAGGED: 'warn', SUBMITTED: 'info', REVIEWED: 'good' } as const;
const VERDICT_TONES: Record<GuidanceVerdict, Tone> = {
  APPROPRIATE: 'good',
  NEEDS_IMPROVEMENT: 'warn',
  UNDETERMINED: 'plain',
};

export function FlagButton({ logId }: { logId: string }): ReactNode {
  return (
    <WriteDialog
      mutation="guidanceReviewFlag"
      label="事後検証の対象にする"
      title="事後検証の対象にする"
      submit="対象にする"
      done="事後検証の対象にしました"
      input={(values) => ({ logId, reason: values.text('reason') })}
    >
      <TextArea
        name="reason"
        label="理由"
        hint="消防本部の中だけで使います。提出するまで、協議会には何も伝わりません。"
      />
    </WriteDialog>
  );
}

export function ConclusionForm({ review, onDone }: Props & { onDone: () => void }): ReactNode {
  const last = review.findings.at(-1);
  return (
    <WriteForm
      mutation="guidanceReviewConclude"
      submit="検証結果を記録する"
      done="検証結果を記録しました"
      onDone={onDone}
      input={(values) => ({
        reviewId: review.id,
        verdict: values.given<GuidanceVerdict>('verdict'),
        comment: values.text('comment'),
      })}
    >
      <Choice
        name="verdict"
        label="判定"
        required
        options={VERDICTS}
        defaultValue={last?.verdict}
      />
      <TextArea
        name="comment"
        label="所見・助言"
        rows={3}
        defaultValue={last?.comment ?? ''}
        hint="消防本部に伝わります。記録し直しても、前の結果は残ります。"
      />
    </WriteForm>
  );
}

export function ReviewProgress({ review }: Props): ReactNode {
  const { state, reason, council, submittedAt, summary, findings } = review;
  return (
    <>
      <Facts
        of={{
          状況: <Badge tone={STATE_TONES[state]}>{REVIEW_STATES[state]}</Badge>,
          対象にした理由: reason,
          提出: submittedAt && `${fullTime(submittedAt)} ${council?.name ?? ''}`,
          概要: summary,
        }}
      />
      {review.outdated && (
        <Callout tone="warn">
          提出のあとで記録が変わりました。協議会には提出したときの内容が見えています。提出し直してください。
        </Callout>
      )}
      {findings.toReversed().map(({ verdict, comment, recordedAt }, index) => (
        <Callout key={index} tone={index === 0 ? VERDICT_TONES[verdict] : 'plain'}>
          <strong>
            {index > 0 && '以前の'}判定：{VERDICTS[verdict]}
          </strong>{' '}
          <span className="small">{fullTime(recordedAt)}</span>
          <p className="typed">{comment}</p>
        </Callout>
      ))}
    </>
  );
}

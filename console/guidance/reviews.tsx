import { useState, type ReactNode } from 'react';
import {
  GuidanceReviewsDocument,
  type GuidanceReviewsQuery,
  type GuidanceReviewState,
} from '../api/graph.generated.ts';
import { usePages } from '../api/use-pages.ts';
import { useViewer } from '../shell/viewer.ts';
import { Card, Page } from '../ui/blocks.tsx';
import { Button } from '../ui/button.tsx';
import { DialogButton } from '../ui/dialog.tsx';
import { Choice } from '../ui/fields.tsx';
import { Loaded } from '../ui/loaded.tsx';
import { dayAndTime } from '../words/time.ts';
import { Case, caseTitle } from './case.tsx';
import { RecordDialog } from './logs.tsx';
import { ConclusionForm, ReviewProgress } from './review-steps.tsx';
import { SubmitButton } from './submission.tsx';
import { named, REVIEW_STATES, TOPICS } from './words.ts';

type Review = GuidanceReviewsQuery['guidanceReviews']['nodes'][number];

function ForCouncil({ review }: { review: Review }): ReactNode {
  const title = `${review.fireDepartment?.name ?? ''} ${review.case ? caseTitle(review.case) : ''}`;
  const isWaiting = review.state === 'SUBMITTED';
  const open = (
    <DialogButton
      broad
      kind={isWaiting ? 'primary' : undefined}
      label={isWaiting ? '検証する' : '見直す'}
      title={title}
    >
      {(close) => (
        <>
          <p className="typed">{review.summary}</p>
          {review.case && <Case submitted={review.case} />}
          <ConclusionForm review={review} onDone={close} />
        </>
      )}
    </DialogButton>
  );
  return (
    <Card title={title} actions={open}>
      <ReviewProgress review={review} />
    </Card>
  );
}

function ForDepartment({
  review,
  open,
}: {
  review: Review;
  open: (logId?: string) => void;
}): ReactNode {
  const { log } = review;
  return (
    <Card
      title={log ? `${dayAndTime(log.calledAt)} ${named(TOPICS, log.topics)}` : '口頭指導'}
      actions={
        <>
          {log && <Button onClick={() => open(log.id)}>記録を開く</Button>}
          <SubmitButton review={review} />
        </>
      }
    >
      <ReviewProgress review={review} />
    </Card>
  );
}

/** 事後検証: the department's own reviews, or those submitted to the reviewer's council. */
export function GuidanceReviews(): ReactNode {
  const isCouncil = useViewer().role === 'REVIEWER';
  const [state, setState] = useState<GuidanceReviewState | 'ALL'>('ALL');
  const [opened, open] = useState<string>();
  const reviews = usePages(
    GuidanceReviewsDocument,
    { state: state === 'ALL' ? null : state },
    (data) => data.guidanceReviews,
  );
  const { FLAGGED, ...submitted } = REVIEW_STATES;
  return (
    <Page title="口頭指導の事後検証">
      <Choice<GuidanceReviewState | 'ALL'>
        label="表示する事例"
        options={{ ALL: 'すべて', ...(!isCouncil && { FLAGGED }), ...submitted }}
        value={state}
        onChange={setState}
      />
      <Loaded
        read={reviews}
        empty={
          isCouncil
            ? '消防本部が提出した事例が、ここに並びます。'
            : '記録を開いて「事後検証の対象にする」を押すと、ここに並びます。'
        }
      >
        {(rows) =>
          rows.map((review) =>
            isCouncil ? (
              <ForCouncil key={review.id} review={review} />
            ) : (
              <ForDepartment key={review.id} review={review} open={open} />
            ),
          )
        }
      </Loaded>

      <RecordDialog id={opened} onClose={() => open(undefined)} />
    </Page>
  );
}

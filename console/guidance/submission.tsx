// Submitting takes two steps, because masking misses some names and only a reader can tell.
import { useState, type ReactNode } from 'react';
import {
  GuidanceCouncilsDocument,
  GuidancePreviewDocument,
  type GuidancePreviewQuery,
  type GuidanceReviewedFragment,
  type GuidanceReviewSubmitInput,
} from '../api/graph.generated.ts';
import { ask } from '../api/graph.ts';
import { HubError } from '../api/http.ts';
import { usePages } from '../api/use-pages.ts';
import { useAttempt } from '../api/use-write.ts';
import { useViewer } from '../shell/viewer.ts';
import { Callout, Card } from '../ui/blocks.tsx';
import { Button } from '../ui/button.tsx';
import { DialogButton } from '../ui/dialog.tsx';
import { optionsOf, SelectField, TextArea } from '../ui/fields.tsx';
import { Form, type Values } from '../ui/form.tsx';
import { Loaded } from '../ui/loaded.tsx';
import { WriteForm } from '../ui/writes.tsx';
import { Case, caseTitle } from './case.tsx';

type Props = { review: GuidanceReviewedFragment };

interface Checked {
  input: GuidanceReviewSubmitInput;
  preview: NonNullable<GuidancePreviewQuery['guidanceReviewPreview']>;
}

function CouncilField({ chosen }: { chosen: string | undefined }): ReactNode {
  const prefecture = useViewer().organisation?.prefectureCode;
  const read = usePages(GuidanceCouncilsDocument, {}, (data) => data.organisations, { all: true });
  const data = read.data?.filter(
    ({ prefectureCode, archivedAt }) => prefectureCode === prefecture && !archivedAt,
  );
  return (
    <Loaded
      read={{ ...read, data }}
      empty="この都道府県のメディカルコントロール協議会が登録されていません。システム管理者に連絡してください。"
    >
      {(councils) => (
        <SelectField
          name="councilId"
          label="提出先"
          required
          defaultValue={chosen}
          options={optionsOf(councils)}
        />
      )}
    </Loaded>
  );
}

function Submission({ review, close }: Props & { close: () => void }): ReactNode {
  const [checked, setChecked] = useState<Checked>();
  const checking = useAttempt(async (values: Values) => {
    const summary = values.text('summary');
    const { data } = await ask(GuidancePreviewDocument, { reviewId: review.id, summary });
    const preview = data.guidanceReviewPreview;
    if (!preview) throw new HubError({ code: 'NOT_FOUND', message: 'この事例は見つかりません。' });
    setChecked({
      input: { reviewId: review.id, councilId: values.given('councilId'), summary },
      preview,
    });
  });
  return (
    <>
      <div hidden={Boolean(checked)}>
        <Form
          progress={checking}
          onSubmit={checking.run}
          submit="協議会に渡る内容を確認する"
          beside={<Button onClick={close}>やめる</Button>}
        >
          <CouncilField chosen={review.council?.id} />
          <TextArea
            name="summary"
            label="概要"
            rows={5}
            defaultValue={review.summary ?? ''}
            hint="氏名や地名は書かないでください。氏名は自動で伏せますが、漏れることがあります。地名は伏せません。"
          />
        </Form>
      </div>
      {checked && (
        <WriteForm
          mutation="guidanceReviewSubmit"
          submit="この内容で提出する"
          done="協議会に提出しました"
          input={() => checked.input}
          onDone={close}
          beside={<Button onClick={() => setChecked(undefined)}>書き直す</Button>}
        >
          <Callout tone="warn">
            協議会には、消防本部の名前と提出日時のほか、下の内容がそのまま渡ります。氏名や地名が残っていないか確かめてください。
          </Callout>
          <Card title={caseTitle(checked.preview.case)}>
            <p className="typed">{checked.preview.summary}</p>
            <Case submitted={checked.preview.case} />
          </Card>
        </WriteForm>
      )}
    </>
  );
}

export function SubmitButton({ review }: Props): ReactNode {
  if (review.state === 'REVIEWED') return null;
  const isFirst = review.state === 'FLAGGED';
  return (
    <DialogButton
      broad
      kind={isFirst ? 'primary' : undefined}
      label={isFirst ? '協議会に提出する' : '提出し直す'}
      title="協議会への提出"
    >
      {(close) => <Submission review={review} close={close} />}
    </DialogButton>
  );
}

import { Printer } from 'lucide-react';
import type { ReactNode } from 'react';
import { GuidanceRecordDocument, type GuidanceWholeFragment } from '../api/graph.generated.ts';
import { linkTo } from '../api/http.ts';
import { useRead } from '../api/use-read.ts';
import { useViewer } from '../shell/viewer.ts';
import { Badge, Callout, Card, Empty, Facts } from '../ui/blocks.tsx';
import { LinkButton } from '../ui/button.tsx';
import { DialogButton } from '../ui/dialog.tsx';
import { Loaded } from '../ui/loaded.tsx';
import { SEVERITIES, SEXES } from '../words/patient.ts';
import { day, dayAndTime } from '../words/time.ts';
import { CrewConfirmation } from './confirm.tsx';
import { CorrectionForm } from './correct.tsx';
import { History } from './history.tsx';
import { FlagButton, ReviewProgress } from './review-steps.tsx';
import { exactTime } from './seconds.ts';
import { Steps } from './steps.tsx';
import { SubmitButton } from './submission.tsx';
import { VoidButton } from './void.tsx';
import * as words from './words.ts';

const { interval, named } = words;
const BLANK = <Badge tone="warn">未記入</Badge>;

type Props = { log: GuidanceWholeFragment };

function Form({ log }: Props): ReactNode {
  const timed = (at: string | null, seconds: number | null): string | null =>
    at && `${exactTime(at)}${seconds === null ? '' : `（覚知から${interval(seconds)}）`}`;
  const outcome = log.patient?.outcome;
  return (
    <div className="columns">
      <Card title="通報と指導">
        <Facts
          of={{
            受付時間: `${day(log.calledAt)} ${exactTime(log.calledAt)}`,
            指令時間: timed(log.dispatchedAt, null),
            指導開始時間: exactTime(log.startedAt),
            心停止の認識: timed(log.recognisedAt, log.secondsToRecognition),
            胸骨圧迫の開始: timed(log.firstCompressionAt, log.secondsToFirstCompression),
            指導の終了:
              log.endedAt &&
              exactTime(log.endedAt) +
                (log.endedAutomatically ? `（${log.drill ? '訓練' : '事案'}の終了による）` : ''),
            口頭指導員:
              log.instructorName +
              (log.qualification ? `（${words.QUALIFICATIONS[log.qualification]}）` : ''),
            通報内容: log.callText ?? log.incident?.callText,
            発生場所: log.town ?? BLANK,
            対象者:
              [log.age !== null && `${log.age}歳`, named(SEXES, log.sex), log.patient?.number]
                .filter(Boolean)
                .join(' ') || BLANK,
            既往症: log.medicalHistory,
            指導内容: named(words.TOPICS, log.topics, log.topicNote) || 'なし',
            プロトコル: log.protocol && `${log.protocol.title} 第${log.protocol.version}版`,
          }}
        />
      </Card>
      <Card title="結果">
        <Facts
          of={{
            応急手当実施者: named(words.HELPERS, log.helper, log.helperNote) || BLANK,
            口頭指導の理解:
              named(words.UNDERSTANDING, log.understanding, log.understandingNote) || BLANK,
            実施可否: named(words.PERFORMANCE, log.performance) || BLANK,
            不能理由: named(words.OBSTACLES, log.obstacle, log.obstacleNote),
            行われた応急手当: named(words.FIRST_AID, log.firstAid),
            市民の心肺蘇生:
              (log.bystanderCpr || log.topics.includes('CPR')) &&
              (log.bystanderCpr ? 'あり' : 'なし'),
            救急隊の確認:
              !log.drill &&
              (log.confirmedAt
                ? `${dayAndTime(log.confirmedAt)} 確認済み`
                : 'まだ確認されていません'),
            救急隊の補足: log.crewNote,
            医療機関の診断:
              outcome &&
              [
                outcome.diagnosis,
                named(SEVERITIES, outcome.severity),
                named(words.DISPOSITIONS, outcome.disposition),
              ]
                .filter(Boolean)
                .join('・'),
            備考: log.remarks,
          }}
        />
      </Card>
    </div>
  );
}

function Record({ log }: Props): ReactNode {
  const isCrew = useViewer().role === 'CREW';
  const { id, review, erasedAt, voidedAt } = log;
  const mayChange = !erasedAt && !voidedAt;
  return (
    <div className="stack">
      <div className="row">
        {log.drill && <Badge tone="warn">訓練</Badge>}
        <Badge tone={log.state === 'OPEN' ? 'bad' : 'plain'}>
          {words.GUIDANCE_STATES[log.state]}
        </Badge>
        {mayChange && isCrew && <CrewConfirmation log={log} />}
        {mayChange && !isCrew && (
          <DialogButton kind="primary" broad label="記入・修正する" title="口頭指導記録表の記入">
            {(close) => <CorrectionForm log={log} close={close} />}
          </DialogButton>
        )}
        <LinkButton href={linkTo(`guidance/logs/${id}/form`)} target="_blank">
          <Printer />
          記録表を印刷
        </LinkButton>
        {!isCrew && !log.drill && !review && !voidedAt && <FlagButton logId={id} />}
        {!erasedAt && log.history.nodes.length > 0 && (
          <DialogButton broad label="修正の履歴" title="修正の履歴">
            {() => <History id={id} />}
          </DialogButton>
        )}
        {!isCrew && !log.drill && <VoidButton log={log} />}
      </div>
      {voidedAt && (
        <Callout tone="warn">
          {dayAndTime(voidedAt)} に取り消された記録です。件数には入りません。
        </Callout>
      )}
      {erasedAt && <Callout>保存期間が過ぎたため、文章は消去されています。</Callout>}
      <Form log={log} />
      {review && (
        <Card title="事後検証" actions={!voidedAt && <SubmitButton review={review} />}>
          <ReviewProgress review={review} />
        </Card>
      )}
      {log.entries.length > 0 && (
        <Card title="指導の経過">
          <Steps entries={log.entries} />
        </Card>
      )}
    </div>
  );
}

/** One log, with what the viewer may do: the department completes and submits it, and a crew confirms it. */
export function GuidanceRecord({ id }: { id: string }): ReactNode {
  return (
    <Loaded read={useRead(GuidanceRecordDocument, { id }, { live: ['guidance'] })}>
      {({ guidanceLog }) =>
        guidanceLog ? <Record log={guidanceLog} /> : <Empty>この記録は見つかりません。</Empty>
      }
    </Loaded>
  );
}

import { ask } from '../../platform/graph/port.ts';
import { messages } from '../../platform/messages.ts';
import { Failure } from '../../platform/problems.ts';
import type { Context } from '../../platform/services.ts';
import { markup, type Content } from '../sheets/html.ts';
import { fields, list, page } from '../sheets/page.ts';
import * as words from '../sheets/words.ts';
import {
  FIRST_AID,
  HELPERS,
  OBSTACLES,
  PERFORMANCE,
  QUALIFICATIONS,
  STOP_REASONS,
  ticked,
  TOPICS,
  UNDERSTANDING,
} from './words.ts';

const TEXTS = [
  'dispatchedAt',
  'confirmedAt',
  'erasedAt',
  'voidedAt',
  'qualification',
  'helper',
  'helperNote',
  'sex',
  'medicalHistory',
  'town',
  'callText',
  'topicNote',
  'understanding',
  'understandingNote',
  'performance',
  'obstacle',
  'obstacleNote',
  'crewNote',
  'remarks',
] as const;

type Texts<Name extends string> = Record<Name, string | null>;
type Numbers<Name extends string> = Record<Name, number | null>;

interface Entry extends Texts<'text' | 'reason' | 'topic'> {
  kind: string;
  seconds: number;
  undone: boolean;
  step: { text: string };
  answer: { label: string } | null;
}

interface Log
  extends
    Texts<(typeof TEXTS)[number]>,
    Numbers<'age' | 'secondsToRecognition' | 'secondsToFirstCompression'> {
  drill: boolean;
  calledAt: string;
  startedAt: string;
  instructorName: string;
  topics: string[];
  firstAid: string[];
  bystanderCpr: boolean;
  protocol: { title: string; version: number } | null;
  entries: Entry[];
  incident: (Texts<'number' | 'callText' | 'patientSex'> & Numbers<'patientAge'>) | null;
  patient:
    | (Texts<'sex' | 'medicalHistory'> &
        Numbers<'age'> & {
          transport: Texts<'dispatchedAt'> | null;
          outcome: Texts<'diagnosis' | 'severity' | 'disposition'> | null;
        })
    | null;
}

const LOG = `query ($id: ID!) { guidanceLog(id: $id) {
  ${TEXTS.join(' ')} drill calledAt startedAt instructorName age topics firstAid bystanderCpr
  secondsToRecognition secondsToFirstCompression protocol { title version }
  entries { kind seconds undone text reason topic step { text } answer { label } }
  incident { number callText patientAge patientSex }
  patient { age sex medicalHistory transport { dispatchedAt } outcome { diagnosis severity disposition } }
} }`;

const elapsed = (seconds: number | null): string =>
  seconds === null ? '' : `${Math.floor(seconds / 60)}分${seconds % 60}秒`;

function entryRow({ kind, seconds, undone, text, reason, step, answer }: Entry): Content[] {
  const others: Record<string, string> = {
    UNDO: '前の手順に戻る',
    CPR_JUMP: '心肺蘇生へ移る',
    INSTRUCTION: '手順外の指導',
  };
  const what = reason ? `中止（${STOP_REASONS[reason]}）` : (others[kind] ?? step.text);
  return [elapsed(seconds), what, [answer?.label ?? text, undone && '（取消）']];
}

/** What the session's own entries say of a choice of その他. */
function noted({ entries }: Log, chosen: boolean, kind: string): string | null {
  const own = entries.filter(
    (entry) => entry.kind === kind && !entry.undone && (entry.topic ?? 'OTHER') === 'OTHER',
  );
  const texts = (kind === 'STOP' ? own.slice(-1) : own).flatMap(({ text }) => text ?? []);
  return chosen ? texts.join('、') : null;
}

function body(log: Log): Content {
  const { incident, patient, protocol } = log;
  const age = log.age ?? patient?.age ?? incident?.patientAge;
  const { diagnosis, severity, disposition } = patient?.outcome ?? {};
  const outcome = [diagnosis, words.severity(severity), words.disposition(disposition)];
  const topicNote = log.topicNote ?? noted(log, log.topics.includes('OTHER'), 'INSTRUCTION');
  const obstacleNote = log.obstacleNote ?? noted(log, log.obstacle === 'OTHER', 'STOP');
  return [
    log.drill && markup`<p class="notice">訓練の記録です。</p>`,
    log.voidedAt && markup`<p class="notice">取り消された記録です。件数には入りません。</p>`,
    log.erasedAt &&
      markup`<p class="notice">保存期間を過ぎたため、自由記載は消去されています。</p>`,
    fields('通報', [
      [
        ['年月日', words.day(log.calledAt)],
        ['受付時間', words.time(log.calledAt)],
      ],
      [
        ['指導開始時間', words.time(log.startedAt)],
        ['指令時間', words.time(log.dispatchedAt ?? patient?.transport?.dispatchedAt)],
      ],
      [
        ['口頭指導員氏名', log.instructorName],
        ['口頭指導員資格', ticked(QUALIFICATIONS, log.qualification)],
      ],
      [['応急手当実施者', ticked(HELPERS, log.helper, log.helperNote)]],
      [
        [
          '応急手当対象者',
          [age != null && `${age}歳　`, words.sex(log.sex ?? patient?.sex ?? incident?.patientSex)],
        ],
        ['発生場所の町名', log.town],
      ],
      [['既往症', log.medicalHistory ?? patient?.medicalHistory]],
      [['通報内容', log.callText ?? incident?.callText]],
    ]),
    fields('指導と結果', [
      [['指導内容', ticked(TOPICS, log.topics, topicNote)]],
      [['口頭指導理解', ticked(UNDERSTANDING, log.understanding, log.understandingNote)]],
      [['実施可否', ticked(PERFORMANCE, log.performance)]],
      [['不能理由', ticked(OBSTACLES, log.obstacle, obstacleNote)]],
      [['行われた手当', ticked(FIRST_AID, log.firstAid)]],
      [
        ['心停止認識まで', elapsed(log.secondsToRecognition)],
        ['胸骨圧迫まで', elapsed(log.secondsToFirstCompression)],
      ],
      [
        ['救急隊の確認', [words.time(log.confirmedAt), log.crewNote && `　${log.crewNote}`]],
        ['市民の心肺蘇生', log.bystanderCpr ? 'あり' : '記録なし'],
      ],
      [['予後', outcome.filter(Boolean).join('、')]],
      [['備考', log.remarks]],
    ]),
    protocol &&
      list(
        `経過　${protocol.title} 第${protocol.version}版`,
        ['受付から', '手順', '応答・内容'],
        log.entries.map(entryRow),
      ),
  ];
}

/** Form 1. What the log leaves blank is taken from its patient, or else its incident. */
export async function recordForm(context: Context, id: string): Promise<string> {
  const { guidanceLog: log } = await ask<{ guidanceLog: Log | null }>(context, LOG, { id });
  if (!log) throw new Failure(404, messages.NOT_FOUND('口頭指導の記録', 'guidance log'));
  const printedAt = words.dayAndTime(context.clock.now());
  return page(
    '口頭指導記録表',
    log.incident?.number ?? words.dayAndTime(log.calledAt),
    printedAt,
    body(log),
    '事案',
  );
}

import { messages as platform } from '../../platform/messages.ts';
import { catalogue } from '../../platform/problems.ts';

export const missing = {
  protocol: platform.INVALID_VALUE(
    '公開済みのプロトコルと版',
    'a published protocol and version, such as akita or nishinomiya',
  ),
  incident: platform.NOT_FOUND('事案', 'incident'),
  patient: platform.NOT_FOUND('この事案の傷病者', 'patient in this incident'),
  log: platform.NOT_FOUND('口頭指導の記録', 'guidance log'),
  entry: platform.NOT_FOUND('取り消せる手順', 'step to undo'),
  instructor: platform.NOT_FOUND('名簿の指令員', "dispatcher on the department's roster"),
  review: platform.NOT_FOUND('事後検証', 'review'),
  council: platform.NOT_FOUND(
    '同じ都道府県のメディカルコントロール協議会',
    'medical-control council in your prefecture',
  ),
  training: platform.NOT_FOUND('研修', 'training'),
  drill: platform.NOT_FOUND('訓練', 'drill'),
};

export const messages = catalogue({
  APPROVAL_NEEDED: () => ({
    ja: '実際の通報に使う前に、地域のメディカルコントロール協議会の承認が必要です。',
    en: "This needs the local medical-control council's approval before real use.",
  }),
  KEY_REPEATED: (key: string) => ({
    ja: `キー "${key}" が重複しています。`,
    en: `The key ${key} is used twice.`,
  }),
  STEP_UNKNOWN: (key: string) => ({
    ja: `手順 "${key}" がありません。`,
    en: `There is no step ${key}.`,
  }),
  STEP_UNREACHABLE: (key: string) => ({
    ja: `手順 "${key}" にはどこからもたどり着けません。つなぐか、削除してください。`,
    en: `Nothing leads to the step ${key}. Link it or remove it.`,
  }),
  STEP_REPEATS_ITSELF: (key: string) => ({
    ja: `手順 "${key}" の応答は、別の手順へ進めてください。`,
    en: `An answer of the step ${key} must lead to another step.`,
  }),
  DEAD_END: (key: string) => ({
    ja: `手順 "${key}" から終了の手順へ進む道がありません。`,
    en: `No way leads from the step ${key} to an END step.`,
  }),
  END_GOES_ON: (key: string) => ({
    ja: `終了の手順 "${key}" には応答を付けられません。`,
    en: `The END step ${key} cannot have answers.`,
  }),
  NOT_A_CPR_STEP: (key: string) => ({
    ja: `手順 "${key}" は、心肺蘇生の質問か指示にしてください。`,
    en: `The step ${key} must be a question or instruction with the topic CPR.`,
  }),
  PROTOCOL_KEY_TAKEN: () => ({
    ja: 'このキーは同梱のプロトコルか他の消防本部のものです。別のキーで公開してください。',
    en: "This key is the hub's or another department's. Publish under another.",
  }),
  NO_PROTOCOL_ADOPTED: () => ({
    ja: '消防本部がプロトコルを採用していません。消防本部の担当者に採用を依頼してください。',
    en: 'The department has adopted no protocol. Name one, or adopt one with guidanceProtocolAdopt.',
  }),
  ANSWER_NOT_OFFERED: (question: string, offered: string[]) => ({
    ja: 'この質問には、その応答がありません。質問にある応答から選んでください。',
    en: `The answers to ${question} are ${offered.join(', ')}.`,
  }),
  NOT_THE_CURRENT_QUESTION: (question: string, offered: string[]) => ({
    ja: '指導は別の質問に進んでいます。いまの質問を確かめてください。',
    en: `The current question is ${question}, and its answers are ${offered.join(', ')}.`,
  }),
  GUIDANCE_ENDED: () => ({
    ja: 'この口頭指導は終了しています。続けるには、手順を取り消すか心肺蘇生へ移ってください。',
    en: 'This guidance has ended. To go on, undo a step or jump to CPR.',
  }),
  NOT_A_SESSION: () => ({
    ja: 'この記録は事後に入力されたもので、手順がありません。記録を修正してください。',
    en: 'This log was entered afterwards and has no steps. Change it with guidanceLogCorrect.',
  }),
  NOT_QUALIFIED: () => ({
    ja: '口頭指導員は、救急救命士、救急隊員、応急手当指導員に限られます。消防本部の担当者に、名簿への資格の登録を依頼してください。',
    en: 'Only a paramedic, crew member or first-aid instructor may instruct. The department records that with guidanceInstructorSet.',
  }),
  GUIDANCE_ERASED: () => ({
    ja: '保存期間が過ぎたため、記録も変更もできません。',
    en: 'Its retention has ended, so nothing can be recorded or changed.',
  }),
  GUIDANCE_VOIDED: () => ({
    ja: 'この記録は取り消されています。使うときは、先に取り消しを戻してください。',
    en: 'This log is voided. Bring it back with guidanceLogRestore first.',
  }),
  GUIDANCE_ALREADY_RECORDED: () => ({
    ja: 'この事案には口頭指導の記録がすでにあります。同じ指導なら、その記録を修正してください。',
    en: 'The incident already has a log. Correct that one, or set anotherCaller.',
  }),
  STARTED_AFTER_COMPRESSION: () => ({
    ja: '胸骨圧迫の開始より前の時刻を指定してください。',
    en: 'Give a time before firstCompressionAt.',
  }),
  TIME_IN_FUTURE: () => ({ ja: '未来の時刻は指定できません。', en: 'This time is in the future.' }),
  TIME_BEFORE: (label: string, other: string) => ({
    ja: `${label}より後の時刻を指定してください。`,
    en: `Give a time after ${other}.`,
  }),
  OBSTACLE_WITHOUT_FAILURE: () => ({
    ja: '不能理由は、実施不能のときだけ指定できます。',
    en: 'An obstacle goes only with the performance NOT_DONE.',
  }),
  SESSION_STILL_OPEN: () => ({
    ja: '口頭指導がまだ続いています。先に終了してください。',
    en: 'The guidance is still going on. End it first.',
  }),
  DRILL_NOT_REVIEWED: () => ({
    ja: '訓練は事後検証の対象になりません。訓練の採点で評価してください。',
    en: 'A drill does not go to the council. Score it with guidanceDrillScore.',
  }),
  ALREADY_REVIEWED: () => ({
    ja: '検証結果が記録済みのため、提出し直せません。',
    en: 'The council has recorded findings, so this cannot be submitted again.',
  }),
  LECTURER_NOT_PARAMEDIC: () => ({
    ja: '講師は、救急救命士の資格を持つ口頭指導員にしてください。',
    en: 'The lecturer must be an instructor who is a paramedic.',
  }),
  TRAINING_OVERLAPS: () => ({
    ja: '参加者に、同じ時間の研修が記録済みの人がいます。',
    en: 'A participant already has training recorded at this time.',
  }),
  DRILL_FINISHED: () => ({
    ja: 'この訓練は終了しています。新しい訓練を始めてください。',
    en: 'This drill is finished. Begin another with guidanceDrillStart.',
  }),
  SUMMARY_UNCHECKED: () => ({
    ja: '氏名を伏せるには、傷病者の氏名を見る権限が必要です。概要を空欄にするか、権限のある利用者が提出してください。',
    en: 'Masking names takes the scope identity:read. Leave out the summary, or submit with that scope.',
  }),
  OWN_DRILL: () => ({
    ja: '自分が受ける訓練は、開始も採点もできません。',
    en: 'A trainee cannot set or score their own drill.',
  }),
});

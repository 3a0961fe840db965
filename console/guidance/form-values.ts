// Form 1 (口頭指導記録表) between the screen's fields and the hub's input.
import type { GuidanceFormInput } from '../api/graph.generated.ts';

export const FORM_TIMES = {
  calledAt: '受付時間',
  dispatchedAt: '指令時間',
  startedAt: '指導開始時間',
  recognisedAt: '心停止の認識',
  firstCompressionAt: '胸骨圧迫の開始',
};

export const FORM_LABELS: Record<keyof GuidanceFormInput, string> = {
  ...FORM_TIMES,
  instructorId: '口頭指導員',
  patientId: '傷病者',
  helper: '応急手当実施者',
  helperNote: '実施者の補足',
  age: '年齢',
  sex: '性別',
  medicalHistory: '既往症',
  town: '発生場所（町名のみ）',
  callText: '通報内容',
  topics: '指導内容',
  topicNote: '指導内容の補足',
  firstAid: '行われた応急手当',
  understanding: '口頭指導の理解',
  understandingNote: '理解の補足',
  performance: '実施可否',
  obstacle: '不能理由',
  obstacleNote: '不能理由の補足',
  cprFound: '救急隊到着時の心肺蘇生',
  remarks: '備考',
};

function comparable(name: string, value: GuidanceFormInput[keyof GuidanceFormInput]): unknown {
  if (Array.isArray(value)) return value.toSorted().join();
  // A field shows whole seconds, and must not count as changed for losing the rest.
  if (name in FORM_TIMES && typeof value === 'string') return new Date(value).setUTCMilliseconds(0);
  return value ?? null;
}

/** Only what the user changed, so that it overwrites nothing that a crew or a colleague entered meanwhile. */
export function changesOf(shown: GuidanceFormInput, entered: GuidanceFormInput): GuidanceFormInput {
  const names = Object.keys(entered) as (keyof GuidanceFormInput)[];
  const changed = names.filter(
    (name) => comparable(name, entered[name]) !== comparable(name, shown[name]),
  );
  return Object.fromEntries(changed.map((name) => [name, entered[name]]));
}

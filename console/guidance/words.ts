import type * as Graph from '../api/graph.generated.ts';

export const TOPICS: Record<Graph.GuidanceTopic, string> = {
  CPR: '心肺蘇生法',
  CHOKING: '気道異物除去法',
  BLEEDING: '止血法',
  BURN: '熱傷手当',
  AMPUTATION: '指趾切断手当',
  FEBRILE_SEIZURE: '熱性けいれんの手当',
  EPIPEN: 'エピペン対応',
  OTHER: 'その他',
};

export const FIRST_AID: Record<Graph.FirstAid, string> = {
  COMPRESSIONS: '胸骨圧迫',
  RESCUE_BREATHS: '人工呼吸',
  AED: 'AED',
  BACK_BLOWS: '背部叩打法',
  ABDOMINAL_THRUSTS: '腹部突き上げ法',
  DIRECT_PRESSURE: '圧迫止血',
  COOLING: '冷却',
  EPIPEN: 'エピペン',
};

export const GUIDANCE_STATES: Record<Graph.GuidanceState, string> = {
  OPEN: '指導中',
  COMPLETED: '指導終了',
  STOPPED: '途中で終了',
  ENTERED: '事後入力',
};

export const QUALIFICATIONS: Record<Graph.InstructorQualification, string> = {
  PARAMEDIC: '救急救命士',
  CREW_MEMBER: '救急隊員',
  FIRST_AID_INSTRUCTOR: '応急手当指導員',
};

export const HELPERS: Record<Graph.GuidanceHelper, string> = {
  FAMILY: '家族',
  COLLEAGUE: '同僚',
  NEIGHBOUR: '近隣者',
  POLICE: '警察',
  OTHER: 'その他',
};

export const UNDERSTANDING: Record<Graph.GuidanceUnderstanding, string> = {
  WELL: 'よく理解できた',
  PARTLY: '少し理解できた',
  NOT_AT_ALL: '理解できなかった',
  UNKNOWN: '不明',
  OTHER: 'その他',
};

export const PERFORMANCE: Record<Graph.GuidancePerformance, string> = {
  DONE: '実施',
  NOT_DONE: '実施不能',
  UNKNOWN: '不明',
};

export const OBSTACLES: Record<Graph.GuidanceObstacle, string> = {
  DISTRESS: '動揺',
  NOT_UNDERSTOOD: '無理解',
  REFUSED: '拒否',
  ELDERLY: '高齢者',
  NOT_AT_SCENE: '現場外からの通報',
  LINE_LOST: '回線不通',
  CONDITION_UNCLEAR: '容態確保困難',
  OTHER: 'その他',
};

export const STOP_REASONS: Record<Graph.GuidanceStopReason, string> = {
  CREW_ARRIVED: '救急隊到着',
  NOT_NEEDED: '指導不要',
  ...OBSTACLES,
};

export const ADVICE: Record<Graph.DispatchAdvice, string> = {
  AMBULANCE: '救急隊の出動',
  FIRE_ENGINE: 'PA連携',
  DOCTOR_CAR: 'ドクターカー',
  DOCTOR_HELI: 'ドクターヘリ',
  MORE_DISPATCHERS: '指令員の応援',
};

export const REVIEW_STATES: Record<Graph.GuidanceReviewState, string> = {
  FLAGGED: '未提出',
  SUBMITTED: '検証待ち',
  REVIEWED: '検証済み',
};

export const VERDICTS: Record<Graph.GuidanceVerdict, string> = {
  APPROPRIATE: '適切',
  NEEDS_IMPROVEMENT: '要改善',
  UNDETERMINED: '判定不能',
};

export const DISPOSITIONS: Record<Graph.Disposition, string> = {
  ADMITTED: '入院',
  DISCHARGED: '帰宅',
  TRANSFERRED: '転院',
  DIED: '死亡',
  OTHER: 'その他',
};

/** The labels of some codes, as one phrase. */
export function named<Code extends string>(
  labels: Record<Code, string>,
  codes: Code | readonly Code[] | null | undefined,
  note?: string | null,
): string {
  const list = typeof codes === 'string' ? [codes] : (codes ?? []);
  return list.map((code) => labels[code]).join('、') + (note ? `（${note}）` : '');
}

/** 45秒, or 2分5秒 */
export function interval(seconds: number | null | undefined): string {
  if (seconds == null) return '';
  const whole = Math.round(seconds);
  return whole < 60 ? `${whole}秒` : `${Math.floor(whole / 60)}分${whole % 60}秒`;
}

export const hoursOf = (hours: number): string => `${Number(hours.toFixed(2))}時間`;

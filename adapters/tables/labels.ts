// The fire service's standard lists, as files and forms write them.

export const UNKNOWN = '不明';

export const ACCIDENT_TYPES = {
  FIRE: '火災',
  NATURAL_DISASTER: '自然災害',
  WATER: '水難',
  TRAFFIC: '交通',
  OCCUPATIONAL: '労働災害',
  SPORT: '運動競技',
  INJURY: '一般負傷',
  ASSAULT: '加害',
  SELF_HARM: '自損行為',
  ILLNESS: '急病',
  TRANSFER: '転院搬送',
  OTHER: 'その他',
};

export const SEVERITIES = {
  DEAD: '死亡',
  CRITICAL: '重篤',
  SEVERE: '重症',
  MODERATE: '中等症',
  MILD: '軽症',
  OTHER: 'その他',
};

export const AGE_CLASSES = {
  NEWBORN: '新生児',
  INFANT: '乳幼児',
  JUVENILE: '少年',
  ADULT: '成人',
  ELDERLY: '高齢者',
};

export const DECLINE_REASONS = {
  BUSY: '手術中・患者対応中',
  NO_BEDS: 'ベッド満床',
  CANNOT_TREAT: '処置困難',
  OUTSIDE_SPECIALTY: '専門外',
  NO_DOCTOR: '医師不在',
  FIRST_VISIT: '初診（かかりつけ医なし）',
  OTHER: '理由不明・その他',
};

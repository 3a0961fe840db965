// The choices of form 1, in the order in which it prints them.

export const QUALIFICATIONS = {
  PARAMEDIC: '救命士',
  CREW_MEMBER: '救急隊員',
  FIRST_AID_INSTRUCTOR: '応急手当指導員',
};

export const HELPERS = {
  FAMILY: '家族',
  COLLEAGUE: '同僚',
  NEIGHBOUR: '近隣者',
  POLICE: '警察',
  OTHER: 'その他',
};

export const TOPICS = {
  CPR: '心肺蘇生法',
  CHOKING: '気道異物除去法',
  BLEEDING: '止血法',
  BURN: '熱傷手当',
  AMPUTATION: '指趾切断手当',
  FEBRILE_SEIZURE: '熱性けいれんの手当',
  EPIPEN: 'エピペン対応',
  OTHER: 'その他',
};

export const UNDERSTANDING = {
  WELL: 'よく理解できた',
  PARTLY: '少し理解できた',
  NOT_AT_ALL: '理解できなかった',
  UNKNOWN: '不明',
  OTHER: 'その他',
};

export const PERFORMANCE = { DONE: '実施', NOT_DONE: '実施不能', UNKNOWN: '不明' };

export const OBSTACLES = {
  DISTRESS: '動揺',
  NOT_UNDERSTOOD: '無理解',
  REFUSED: '拒否',
  ELDERLY: '高齢者',
  NOT_AT_SCENE: '現場外からの通報',
  LINE_LOST: '回線不通',
  CONDITION_UNCLEAR: '容態確保困難',
  OTHER: 'その他',
};

export const FIRST_AID = {
  COMPRESSIONS: '胸骨圧迫',
  RESCUE_BREATHS: '人工呼吸',
  AED: 'AED',
  BACK_BLOWS: '背部叩打法',
  ABDOMINAL_THRUSTS: '腹部突き上げ法',
  DIRECT_PRESSURE: '圧迫止血',
  COOLING: '冷却',
  EPIPEN: 'エピペン',
};

export const STOP_REASONS: Record<string, string> = {
  ...OBSTACLES,
  CREW_ARRIVED: '救急隊到着',
  NOT_NEEDED: '指導不要',
};

/** Every choice with a box, so that what is still open can be ticked by hand. */
export function ticked(
  choices: Record<string, string>,
  chosen: string | string[] | null,
  note?: string | null,
): string {
  const boxes = Object.entries(choices).map(
    ([code, label]) => `${[chosen].flat().includes(code) ? '■' : '□'}${label}`,
  );
  return boxes.join('　') + (note ? `（${note}）` : '');
}

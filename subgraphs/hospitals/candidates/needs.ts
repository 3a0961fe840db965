// What a patient needs, from what the crew has entered anyway. docs/capacity.md states these tables.
import type { Text } from '../../../platform/problems.ts';
import type { Capability, ClinicalDepartment } from '../schema.generated.ts';

interface Care extends Text {
  /** The departments whose rota and diversions bear on it. */
  departments: ClinicalDepartment[];
  /** Words in a complaint that name it, or its best-known sign. */
  words?: RegExp;
}

export const CARE: Record<Capability, Care> = {
  STROKE: {
    ja: '脳卒中',
    en: 'stroke care',
    departments: ['NEUROSURGERY', 'NEUROLOGY'],
    words: /脳卒中|脳梗塞|脳出血|(くも|クモ)膜下出血|片麻痺|半身(の)?麻痺|構音障害|ろれつ|呂律/g,
  },
  CARDIAC: {
    ja: '急性心疾患',
    en: 'cardiac care',
    departments: ['CARDIOLOGY'],
    words: /胸痛|胸部痛|胸の痛み|胸が痛|心筋梗塞|狭心症/g,
  },
  RESUSCITATION: {
    ja: '心肺蘇生',
    en: 'resuscitation',
    departments: ['EMERGENCY'],
    words: /心肺停止|心停止|(?<![a-z])cpa(?![a-z])/g,
  },
  TRAUMA: {
    ja: '重症外傷',
    en: 'major trauma care',
    departments: ['EMERGENCY', 'SURGERY'],
    words: /多発外傷|重症外傷|高エネルギー外傷/g,
  },
  BURNS: {
    ja: '重症熱傷',
    en: 'burns care',
    departments: ['EMERGENCY', 'PLASTIC_SURGERY'],
    words: /熱傷|やけど|火傷/g,
  },
  POISONING: {
    ja: '急性中毒',
    en: 'poisoning care',
    departments: ['EMERGENCY'],
    words: /(?<!食|アルコール)中毒|過量服薬|大量服薬/g,
  },
  ENDOSCOPY: {
    ja: '緊急内視鏡',
    en: 'emergency endoscopy',
    departments: ['GASTROENTEROLOGY'],
    words: /吐血|下血/g,
  },
  DIALYSIS: { ja: '緊急透析', en: 'emergency dialysis', departments: ['NEPHROLOGY'] },
  PAEDIATRIC: { ja: '小児', en: 'paediatric care', departments: ['PAEDIATRICS'] },
  OBSTETRIC: {
    ja: '周産期',
    en: 'obstetric care',
    departments: ['OBSTETRICS'],
    words: /妊娠|妊婦|陣痛|破水|分娩/g,
  },
  PSYCHIATRIC: { ja: '精神科', en: 'psychiatric care', departments: ['PSYCHIATRY'] },
  ISOLATION: { ja: '感染症の隔離', en: 'isolation', departments: [] },
};

// Paediatric departments see children until they leave junior high school.
const ADULT_FROM = 15;

// 胸痛・吐血なし denies both, while 胸痛、吐血なし may not; a need kept in doubt only adds advice.
const LISTED = String.raw`(?:[・や][^、。,.;\s・やあ有(]{1,8}?)*`;
const FILLER = String.raw`(?:の?(?:訴え|症状|所見|可能性|疑い)|など|等|とも|[はもがをの:]|で|して|く|み|特に|\s)*`;
const DENIAL = String.raw`な[しいく]|無[しいく]?(?!力|呼吸|気力)|ありません|いない|いません|認め(?:ず|な|られ[ずな])|みられ[ずな]|否定(?!でき|しきれ|出来)|消失|陰性|既往|歴|\((?:-|ー|な[しい]|無し?)\)`;
const DENIED = new RegExp(`^(?:${FILLER}(?:${DENIAL})|${LISTED}${FILLER}(?:な[しい]|無し))`);

export interface Signs {
  needs: readonly Capability[];
  age: number | null;
  cardiacArrest: boolean;
  complaint: string | null;
}

export interface Need {
  capability: Capability;
  /** What it was inferred from; null when the crew chose it. */
  inferredFrom: Text | null;
}

function affirmedWord(complaint: string, words: RegExp): string | undefined {
  const isDenied = ({ 0: word, index }: RegExpExecArray): boolean =>
    DENIED.test(complaint.slice(index + word.length, index + word.length + 40));
  return [...complaint.matchAll(words)].find((match) => !isDenied(match))?.[0];
}

function signOf(capability: Capability, { age, cardiacArrest, complaint }: Signs): Text | null {
  if (capability === 'PAEDIATRIC' && age !== null && age < ADULT_FROM)
    return { ja: '年齢', en: 'the age' };
  if (capability === 'RESUSCITATION' && cardiacArrest)
    return { ja: '心肺停止', en: 'the cardiac arrest' };
  const { words } = CARE[capability];
  const plain = (complaint ?? '')
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\p{Dash}/gu, '-');
  const word = words && affirmedWord(plain, words)?.toUpperCase();
  return word ? { ja: `主訴の「${word}」`, en: `"${word}" in the complaint` } : null;
}

export function needsOf(signs: Signs): Need[] {
  return (Object.keys(CARE) as Capability[]).flatMap((capability): Need[] => {
    if (signs.needs.includes(capability)) return [{ capability, inferredFrom: null }];
    const inferredFrom = signOf(capability, signs);
    return inferredFrom ? [{ capability, inferredFrom }] : [];
  });
}

/** A need as a reason names it, which always says if it was only inferred. */
export function needName({ capability, inferredFrom }: Need): Text {
  const { ja, en } = CARE[capability];
  return inferredFrom
    ? { ja: `${ja}（${inferredFrom.ja}から推定）`, en: `${en} (inferred from ${inferredFrom.en})` }
    : { ja, en };
}

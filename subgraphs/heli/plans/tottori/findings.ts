import type { Criteria } from '../definition.ts';

function group(
  name: string,
  findings: Record<string, string>,
  despiteArrest = false,
): Criteria['findings'] {
  return Object.entries(findings).map(([id, label]) => ({
    id,
    name: label,
    group: name,
    despiteArrest,
  }));
}

/** Annex 6, 1 (2): what a crew finds at the scene. */
export const FINDINGS = [
  ...group('外傷', {
    'body-survey': '全身観察の異常',
    'primary-survey': '初期評価の異常',
    'extensive-burns': '広範囲熱傷（おおむね20%以上）',
    'airway-burns': '気道熱傷',
    'electrical-injury': '意識障害を伴う電撃傷',
  }),
  ...group('呼吸循環不全', {
    'arrest-risk': '病院までに心停止のおそれ',
    'needs-intervention': '気管挿管・輸液・薬剤投与が必要',
    anaphylaxis: 'アナフィラキシーショック',
  }),
  ...group(
    '心呼吸停止',
    {
      'witnessed-vf': '目撃のある内因性の心室細動',
      'child-drowning': '小児の溺水',
      'circulation-returned': '現場で心拍再開',
      'arrest-before-crew': '隊の到着後の心肺停止',
    },
    true,
  ),
  ...group('その他', {
    'emergency-surgery': '緊急手術の可能性（急性腹症、頭蓋内疾患など）',
    'sudden-paralysis': '突然の麻痺（血栓溶解療法の適応）',
  }),
];

/** Section 24: whom the aircraft does not carry. */
export const EXCLUSIONS = [
  { id: 'class-1-infection', name: '一類感染症（疑似症、無症状病原体保有を含む）' },
  { id: 'class-2-infection', name: '二類感染症（疑似症の一部を含む）' },
  { id: 'new-infection', name: '新感染症' },
  { id: 'designated-infection', name: '指定感染症のうち対象のもの' },
  { id: 'radioactive', name: '一定水準以上の放射性物質による汚染' },
];

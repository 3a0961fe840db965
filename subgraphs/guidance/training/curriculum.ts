// The items and hours are those of table 9 of Nishinomiya's rules.
import type { GuidanceCurriculumItem } from '../schema.generated.ts';

type Line = [key: string, title: string, hours: number, goal: string];

const PRACTICE: Line[] = [
  ['role', '指令員の役割', 0.5, '救命の連鎖のうち、通報から到着までが持つ意味'],
  ['state-of-service', '救急業務の現状', 0.5, '搬送件数の動きとウツタイン統計'],
  ['field-work', '救急現場活動', 1, '出動から病院までの流れと、救急救命士・救急隊員にできる処置'],
  ['medical-control', 'メディカルコントロール体制', 1, '県と地域の体制、事後検証のしくみ'],
  ['hospitals', '救急医療体制', 0.5, '救命救急センターなどの医療機関と、県の救急医療情報システム'],
  ['urgency', '緊急度・重症度', 2, '急ぐ病態、重い病態を見分ける'],
  ['briefing-crews', '救急隊への情報伝達', 0.5, '隊への伝え方と連携'],
  ['doctor-dispatch', 'ドクターカー・ドクターヘリ要請', 1, '要請の基準と手順'],
  ['simulation', '事案検討会・シミュレーション訓練', 3, '実際の口頭指導の振り返りと模擬通報'],
];

const MEDICINE: Line[] = [
  ['physiology', '解剖・生理', 1, '命を保つ体のしくみ'],
  [
    'causes-of-arrest',
    '心停止に至る病態',
    2,
    '心臓・脳・呼吸器の病気、重い外傷、アレルギー、窒息と、止まった直後のあえぎやけいれん',
  ],
  ['cpr', '心肺蘇生法', 2, 'JRCガイドラインと、胸骨圧迫が大切な理由'],
  ['aed', 'AED', 1, 'ショックの要る心電図と要らない心電図、機器の働き、ショック後の対応'],
  ['jptec', 'JPTEC', 1, 'あらましと、通報から高エネルギー事故を見抜くこと'],
  ['conference-reports', '救急研修会等の伝達研修', 4, '地区や全国の研修会で学んだことの共有'],
  ['guided-conditions', '口頭指導対象病態', 4, '心肺蘇生以外の六つの指導項目'],
];

function under(category: string, lines: Line[]): GuidanceCurriculumItem[] {
  return lines.map(([key, title, hours, goal]) => ({ key, category, title, hours, goal }));
}

export const CURRICULUM = [
  ...under('救急指令管制実務教育', PRACTICE),
  ...under('医学基礎教育', MEDICINE),
];

export function itemOf(key: string): GuidanceCurriculumItem | undefined {
  return CURRICULUM.find((item) => item.key === key);
}

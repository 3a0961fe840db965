// Free text may hold anybody's name in any spelling, so a message gets only words that are listed here.

const SIDE = '(?:[左右両]側?の?)?';
const PART =
  '(?:頭|後頭|前頭|側頭|顔面?|眼|目|鼻|耳|歯|咽頭|喉|頸|頚|首|肩|前?胸|心窩|[上下側]?腹|お腹|腰背|背中?|腰|臀|骨盤|股関節|[上下四]肢|[上前]?腕|肘|手首?|手?指|[大下]腿|膝|足首?|半身|全身|関節)部?';
const TROUBLE =
  '痛[みい]?|疼痛|激痛|圧迫感|絞扼感|不快感|違和感|苦しい|打撲|挫[創傷]|[切裂刺]創|外傷|骨折|脱臼|捻挫|切断|変形|腫脹|出血|麻痺|脱力感?|しびれ|痺れ|熱傷';

const CONDITIONS = `
  心肺停止 心停止 CPA 意識障害 意識消失 意識不明 意識朦朧 意識レベル低下 意識 反応 呼吸困難 呼吸苦 呼吸停止 呼吸
  息苦しさ 息苦しい 息切れ 喘鳴 喘息 過換気 過呼吸 窒息 誤嚥 誤飲 異物 チアノーゼ 動悸 不整脈 頻脈 徐脈 ショック 冷汗
  血圧低下 低血圧 高血圧 低血糖 高血糖 心筋梗塞 狭心症 心不全 大動脈解離 脳卒中 脳梗塞 脳出血 くも膜下出血
  片麻痺 構音障害 呂律困難 呂律 ろれつ 失語 失神 痙攣 けいれん てんかん 熱性 発作 めまい 眩暈 ふらつき 発熱 高熱 悪寒
  咳嗽 倦怠感 体動困難 歩行困難 食欲不振 気分不良 脱水 熱中症 低体温 肺炎 嘔吐 嘔気 悪心 吐き気 下痢 便秘 吐血 下血
  喀血 血便 血尿 尿閉 アナフィラキシー アレルギー 蕁麻疹 発疹 転倒 転落 墜落 交通事故 交通外傷 多発外傷 重症外傷
  高エネルギー外傷 やけど 火傷 溺水 感電 中毒 急性アルコール 一酸化炭素 過量服薬 妊娠 陣痛 破水 分娩 不穏 転院搬送`;

// Without these a denial would read as its opposite.
const QUALIFIERS = `
  なし 無し ない 無い ありません 認めず 認めない 認められず みられず 否定 消失 陰性 既往 あり 有り 疑い 不明 回復 改善
  持続 突然 急性 激しい 軽度 重度`;

const longestFirst = (list: string): string =>
  list
    .trim()
    .split(/\s+/)
    .sort((a, b) => b.length - a.length)
    .join('|');

const WORD = new RegExp(
  `${SIDE}(?:${longestFirst(CONDITIONS)}|(?:${PART}[のがに]?)?(?:${TROUBLE}))|${longestFirst(QUALIFIERS)}|\\([-+]\\)`,
  'gu',
);
const JOINING = /^[\s、。・,./のがはとやもをで]*$/;

/** The clinical words of a complaint, with … wherever anything else stood. Null if it has none. */
export function listedWordsOf(complaint: string): string | null {
  const text = complaint.normalize('NFKC');
  const between = (skipped: string): string => (JOINING.test(skipped) ? skipped : '…');
  let [kept, end] = ['', 0];
  for (const { 0: word, index } of text.matchAll(WORD)) {
    kept += between(text.slice(end, index)) + word;
    end = index + word.length;
  }
  return kept ? kept + between(text.slice(end)) : null;
}

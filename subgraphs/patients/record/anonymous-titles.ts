// Finds a name by the honorific or job title after it. What is not a known word is taken for a name,
// so a gap in these lists masks too much, and does not let a name through.

export const MASK = '〇〇';

const wordsOf = (list: string): string[] => list.trim().split(/\s+/);

export const CLINICAL_WORDS = wordsOf(`
  心肺停止 心肺蘇生 心停止 心静止 心電図 心筋梗塞 心不全 心室細動 心房細動 心疾患 心拍 心臓 狭心症 胸骨圧迫
  圧迫 人工呼吸 呼吸 意識 反応 胸痛 腹痛 頭痛 腰痛 背部痛 出血 止血 骨折 転倒 転落 窒息 嘔吐 発熱 発作 麻痺
  痙攣 けいれん てんかん めまい しびれ ふらつき やけど あえぎ いびき 喘息 喘鳴 感冒 卒中 梗塞 脱水 外傷 熱傷
  高血圧 血圧 糖尿病 認知症 不整脈 大動脈 大腿 大量 正常 清明 不明 不良 良好 安静 対光反射 直接 異物 誤嚥
  挫創 切創 刺創 裂傷 打撲 捻挫 脱臼 吐血 下血 気管挿管 挿管 輸液 除細動 痛 症状 所見
  残渣 コーヒー タール ゼリー ショック アレルギー アナフィラキシー インフルエンザ チアノーゼ エピペン インスリン AED CPR`);

const PEOPLE_AND_POSTS = wordsOf(`
  患者 傷病者 通報者 発見者 目撃者 本人 家族 息子 旦那 主人 祖父 祖母 義父 義母 叔父 叔母 伯父 伯母 親戚 長男
  長女 次男 次女 兄弟 姉妹 同僚 友人 知人 隣人 近所 大家 店員 職員 社員 駅員 生徒 学生 業者 利用者 入居者 運転手
  警察 男性 女性 看護師 看護婦 介護士 保育士 救命士 隊員 隊長 医師 医者 ヘルパー ケアマネ スタッフ
  担当 当時 当日 当初 今回 当直 当番 受付 新人 若手 ベテラン 先輩 後輩 上席 当該 複数 応援 交代 先着 後着 同乗 搭乗 訪問 施設 往診
  専門 指導 検証 認定 研修 主治 嘱託 担任 校長 通信 指令 救急 救助 消防 中央 本部 病院 医院 診療所 センター
  クリニック 内科 外科 小児科 産科 婦人科 救急科 精神科 歯科 循環器 搬送先 搬送元 受入先 受入 基地 現場 ヘリ フライト`);

// One letter is a word only when it stands alone: 和夫 and 我妻 are names.
const LONE_WORDS = wordsOf(`
  夫 妻 奥 娘 父 母 兄 姉 弟 妹 孫 嫁 婿 甥 姪 親 子 客 嬢 皆 隣 彼 同 両 各 他 別 副 小 大 当 全 某 諸 摂 模 多 異 仕 神 赤 時 後`);

const EVENTS = wordsOf(
  '通報 覚知 到着 現着 病着 接触 発見 発症 受傷 搬送 収容 離陸 着陸 確認 連絡 要請 処置',
);

// 後 and 時 count only after a word, as in 到着後, because 後藤 and 時子 are names.
const WORD = `(?:${[...CLINICAL_WORDS, ...PEOPLE_AND_POSTS, ...EVENTS].join('|')})(?:時|後(?!藤))?`;
const THROUGH_LAST_WORD = new RegExp(`^.*${WORD}`, 'u');
const WORD_OR_OTHER = new RegExp(`(${WORD})|(?:(?!${WORD}).)+`, 'gu');

const HONORIFIC = String.raw`さん|さま(?![ざすせし])|ちゃん(?!と)|くん(?![でだ])|君|氏(?!名)|様(?![子々式相態]|症状|呼吸|発作|運動|所見)`;
export const JOB_TITLE = `(?:救急|通信|消防|担当|主任)?(?:${wordsOf(`
  指令員 司令 士長 隊長 隊員 機関員 救命士 消防士 医師 先生 看護師 師長 機長 整備士 主任 係長 課長 署長 巡査 ケアマネ`).join(
  '|',
)})`;

const LETTER = String.raw`[\p{sc=Han}\p{sc=Katakana}ーA-Za-z]`;
const KANA = String.raw`\p{sc=Hiragana}`;

// A surname and a space, letters, a given name in hiragana as in みどり or ゆり子, and the title.
const TITLED = new RegExp(
  `(?<surname>(?<!${LETTER})${LETTER}{1,3} )?(?<letters>${LETTER}{0,12}?)` +
    `(?<kana>${KANA}{1,12}?[子美江代恵枝]??)??(?<title>(?<job>${JOB_TITLE})| ?(?:${HONORIFIC}))`,
  'gu',
);

const NOT_A_GIVEN_NAME =
  /(?:お(?:かあ|とう|ばあ?|じい?|ねえ|にい|く|まわり|となり|つかれ|子)|ばあ|じい|かあ|みな|たく|あか|むすめ|むすこ|だんな|かんじゃ|の子|けいれん|てんかん)$/u;
const ENDS_A_PHRASE = /(?:[たるてのにはがをともでへくいずしらばれ]|より|つけ)$/u;
const INFLECTION = /^.*(?:てい[たる]|[しっれい][たて]|ない|から|ので|ところ)(?=..)/u;
const PARTICLE =
  /^(?!の[ぞりぶ]|は[るなじつや]|と[もしみおきよ]|も[もえと]|や[すよえ])[のはがをにともでへや](?=..)/u;

/** Of the letters before a title, those that are ordinary words. */
function wordsBefore(letters: string): string {
  return LONE_WORDS.includes(letters) ? letters : (THROUGH_LAST_WORD.exec(letters)?.[0] ?? '');
}

interface Titled {
  surname?: string;
  letters: string;
  kana?: string;
  title: string;
  job?: string;
}

/** What stands before the title, with any name in it masked. */
function masked({ surname = '', letters, kana = '', title, job }: Titled): string {
  const whole = surname + letters + kana;
  const words = wordsBefore(letters);
  if (kana) {
    if (kana.length < 2 || NOT_A_GIVEN_NAME.test(kana)) return whole;
    const grammar = (INFLECTION.exec(kana) ?? PARTICLE.exec(kana))?.[0];
    // A job title often follows a phrase, as in 対応した指令員, so only a whole name counts before one.
    if (job && (grammar ?? (words === letters || ENDS_A_PHRASE.test(kana)))) return whole;
    if (grammar) return surname + letters + grammar + MASK;
  } else if (job && /^[A-Z]+$/.test(letters)) {
    return whole;
  } else if (words === letters) {
    // 様 also means "like". Any other honorific is a person's, so 田中運転手さん has a name in it.
    if (job || title.endsWith('様') || LONE_WORDS.includes(letters)) return whole;
    return surname + letters.replace(WORD_OR_OTHER, (_, word?: string) => word ?? MASK);
  }
  if (words || !surname) return surname + words + MASK;
  const lead = wordsBefore(surname.trim());
  return lead === surname.trim() ? surname + MASK : lead + MASK;
}

/** For text in NFKC. */
export function withoutTitledNames(text: string): string {
  return text.replace(TITLED, (...match) => {
    const found = match.at(-1) as Titled;
    // In 佐藤 さん the word before the space is all of the name.
    if (found.surname && !found.letters && !found.kana && !found.job)
      return `${masked({ letters: found.surname.trim(), title: found.title })} ${found.title}`;
    return masked(found) + found.title;
  });
}

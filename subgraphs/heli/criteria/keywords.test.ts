// The calls are invented, and their labels are a model's.
import { readDefinition } from '../plans/definition.ts';
import { tottori } from '../plans/tottori/index.ts';
import { matchKeywords } from './keywords.ts';
import { isPhrase } from './phrases.ts';

const [{ keywords }] = readDefinition(tottori).criteria;
const ids = (text, age = 60) => matchKeywords(keywords, text, age).map(({ keyword }) => keyword.id);

const MEETS = {
  trapped:
    '閉じ込められている|車の中にとじこめられています|運転席に挟まれて動けない|事故で車から出られない',
  overturned: '横転している|トラックがひっくり返っています|軽自動車がおうてん',
  ejected: '車外放出された|車から投げ出された|車の外に放り出されています',
  'car-deformed': '車体が大きく変形している|車が大破|車の前がぐちゃぐちゃです',
  'run-over':
    '歩行者が自動車にはねとばされた|子供が車にひかれました|自転車がトラックに撥ねられた|車が人をはねた',
  'motorcycle-speed':
    'バイクがかなりのスピードで衝突した|猛スピードのオートバイが壁に激突|法定速度以上で衝突した',
  'motorcycle-thrown': '運転者がオートバイから放り出された|ﾊﾞｲｸの人が投げ出されました',
  'fall-from-height':
    '高所から落ちた|２階から落ちました|屋根から転落|三階のベランダから飛び降りた|5メートルの高さから落ちた|11階から転落|屋根の雪下ろし中に転落',
  'mountain-fall': '山間部での滑落|登山中に斜面を滑り落ちた',
  drowning: '溺れている|川でおぼれています|浴槽に沈んでいる|溺れているんじゃないか',
  choking: '窒息している|餅をのどに詰まらせた|ちっそくしています',
  buried: '生き埋めになっている|土砂に埋まっています|雪崩に巻き込まれた',
  train: '列車事故|電車にはねられた|列車が脱線|列車と車が衝突',
  bus: 'バス事故|観光バスが横転|バスとトラックが衝突しました|マイクロバスの事故',
  aircraft: '航空機事故|小型機が墜落|ヘリが落ちた',
  ship: '船舶事故|漁船が転覆しました',
  explosion: '工場で爆発|ガスがばくはつしました',
  lightning: '落雷|雷に打たれた',
  shot: '撃たれた|猟銃でうたれました',
  stabbed: '刺された|包丁で腹を刺されました|誰かに刺された|ナイフでさされた',
  beaten: '殴られて意識が悪い|なぐられて、意識がもうろうとしている',
  'chest-pain':
    '胸痛|胸が痛い|むねがいたいです|背中が痛いと言っています|背部痛あり|胸の痛み|胸が締め付けられる|胸が痛くてたまらない|胸の痛みがなくならない|頭痛なし、胸痛あり|胸痛・意識なし|昨日は胸痛なし。今は胸が痛い|胸を痛がっている|胸部痛|胸が苦しい|胸がギューッと痛い|背部の疼痛|胸が痛くていられない',
  dyspnoea: '呼吸困難|呼吸苦あり|こきゅうこんなん',
  breathless: '息苦しい|息が苦しいそうです|いきぐるしい|呼吸が苦しい|息苦しくて声が出ない',
  'cannot-breathe': '息ができない|息が出来ません|いきができない|呼吸ができていない',
  collapsed:
    '人が倒れている|道でたおれています|自転車の人が倒れている|倒れているかもしれない|倒れていて意識がない',
  'sudden-collapse': '人が突然倒れた|父が急にたおれました|夫が倒れた',
  unresponsive:
    '呼びかけても反応がない|反応がありません|呼んでも返事がない|揺すっても起きない|反応なし',
  unconscious:
    '意識がない|意識がありません|いしきがない|イシキガナイ|意識なし|意識 無し|意識不明|意識を失った|意識も呼吸もない|意識がなくなった|意識はないが呼吸はある|意識がないんです|意識がないようです',
  'not-breathing':
    '呼吸していない|息をしていません|息してない|呼吸なし|意識も呼吸もない|呼吸が止まっている|ＣＰＡ|意識あり呼吸なし',
  'abnormal-breathing': '呼吸が変だ|呼吸がおかしいです|変な息をしている',
  'no-pulse': '脈が触れない|脈がありません|みゃくがふれません',
  'not-themselves': '様子がおかしい|母のようすが変です|様子がいつもと違う',
  convulsing: '痙攣している|けいれんしています|ケイレン|ひきつけを起こした|痙攣が止まらない',
  'sudden-weakness':
    '手足が急に動かなくなった|突然、右手が動かない|急に左半身に力が入らなくなりました',
};

const HARMLESS = `意識はある 意識はあります 意識あり 意識障害なし 意識消失なし 意識がないわけではない 意識はなくなっていない
  胸痛なし 胸痛はありません 胸痛（－） 胸は痛くない 胸の痛みはない 胸痛や背部痛はない 胸痛・呼吸困難なし 胸痛の訴えなし
  背中は痛くありません 呼吸困難はない 息苦しくない 息苦しさはありません 呼吸はしている 呼吸は正常 呼吸に異常なし 息はできる
  痙攣はしていない けいれんなし 痙攣の既往あり まぶたが痙攣する 倒れてはいない 倒れそうです 横転はしていません
  閉じ込めなし 閉じ込められてはいません エレベーターに閉じ込められた 様子はおかしくない 反応はある 脈は触れる
  窒息はしていない 病院にいきません コップが倒れて火傷 落雷の音に驚いた
  喘息はない 不整脈はない 過呼吸はない アレルギー反応はない 消息がない 息子がいない 呼吸は変わらない
  バス停で足をひねった バスの中で気分が悪い バスタオルで止血 電車の中で腹痛 バスケットで接触して捻挫 船橋で自転車事故
  蚊に刺された 蜂に刺されました 虫刺され 雨にうたれた 怒りが爆発した 爆発的に流行 酒に溺れている 落雷で停電
  木が倒れている 自転車が倒れた 2階から植木鉢が落ちた ベッドから落ちた 1階から落ちた 階段から滑落 テレビの様子がおかしい`;

test('every keyword of the plan has calls here', () => {
  expect(Object.keys(MEETS)).toEqual(keywords.map(({ id }) => id));
});

test.each(Object.entries(MEETS))('%s is found however it is typed', (id, calls) => {
  expect(calls.split('|').filter((call) => !ids(call).includes(id))).toEqual([]);
});

test('a denial, a longer word or a harmless use meets nothing', () => {
  const met = HARMLESS.split(/\s+/).map((call) => [call, ...ids(call)]);
  expect(met.filter((each) => each.length > 1)).toEqual([]);
});

test('chest pain counts from 40, and is flagged when the age is unknown', () => {
  expect([ids('胸痛', 39), ids('胸痛', 40), ids('意識がない', 0)]).toEqual([
    [],
    ['chest-pain'],
    ['unconscious'],
  ]);
  expect(matchKeywords(keywords, '胸痛、意識がない', null).map((each) => each.ageUnknown)).toEqual([
    true,
    false,
  ]);
});

test('the matched text is as it was typed', () => {
  const texts = (call) => matchKeywords(keywords, call, 60).map((each) => each.matchedText);
  expect(texts('𠮷田さんが　ｹｲﾚﾝしています。意識 なし')).toEqual(['意識 なし', 'ｹｲﾚﾝしています']);
});

test('a phrase cannot repeat, be broken or match nothing at all', () => {
  expect(['(a+)+', 'a*', 'a{9}', '(a', 'a?', '(a)\\1', '~a~b~c~d~e'].filter(isPhrase)).toEqual([]);
  expect(isPhrase('(胸|むね)が~痛')).toBe(true);
});

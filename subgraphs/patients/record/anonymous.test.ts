import { withoutIdentity } from './anonymous.ts';

const identity = { name: '架空　太郎', nameKana: 'カクウ タロウ', birthDate: '1950-03-26' };

test.each([
  ['架空太郎さん、胸痛', '〇〇さん、胸痛'],
  ['妻が太郎の異変に気づいた', '妻が〇〇の異変に気づいた'],
  ['かくうさん ﾀﾛｳ', '〇〇さん 〇〇'],
  ['昭和25年3月26日生、1950/03/26、19500326、S25.3.26', '〇〇生、〇〇、〇〇、〇〇'],
  ['林さん、3月26日生(03/26/1950)。娘さんが通報', '〇〇さん、〇〇生(〇〇)。娘さんが通報'],
  ['3月2日から腹痛、血圧126', '3月2日から腹痛、血圧126'],
])('%s becomes %s', (text, masked) => {
  expect(withoutIdentity(text, identity)).toBe(masked);
});

test('a name without a space is masked by its ends, and its punctuation is only text', () => {
  const unknown = { nameKana: null, birthDate: null };
  expect(withoutIdentity('見本さんが転倒', { ...unknown, name: '見本花子' })).toBe(
    '〇〇さんが転倒',
  );
  expect(withoutIdentity('頭痛 (a+', { ...unknown, name: '(A+ .*' })).toBe('頭痛 〇〇');
});

test.each([
  ['田中みどりさんが通報', '〇〇さんが通報'],
  ['佐藤指令員が対応', '〇〇指令員が対応'],
  ['田中 みどりさんと鈴木　一郎氏', '〇〇さんと〇〇氏'],
  ['妻のみどりさんが発見', '妻の〇〇さんが発見'],
  ['田中はるかちゃん、高橋ゆり子様、けんたくん', '〇〇ちゃん、〇〇様、〇〇くん'],
  ['倒れていたさくらさん', '倒れていた〇〇さん'],
  ['佐藤みどり指令員から山本救急救命士へ', '〇〇指令員から〇〇救急救命士へ'],
  ['阿部隊長と服部医師、佐藤 さん', '〇〇隊長と〇〇医師、〇〇 さん'],
  [
    '後藤さん、肥後さん、田中時子さん、到着後後藤隊長',
    '〇〇さん、〇〇さん、〇〇さん、到着後〇〇隊長',
  ],
  ['田中運転手さん、山田なおさん、けんごくん', '〇〇運転手さん、〇〇さん、〇〇くん'],
  ['前額部血腫 田中さん', '前額部血腫 〇〇さん'],
  ['心停止後佐藤指令員が指導', '心停止後〇〇指令員が指導'],
  ['胸痛 通報者田中さん、和夫さん、Smithさん', '胸痛 通報者〇〇さん、〇〇さん、〇〇さん'],
  ['看護師の田中さんが指令員に伝えた', '看護師の〇〇さんが指令員に伝えた'],
])('with no name on record, %s becomes %s', (text, masked) => {
  expect(withoutIdentity(text)).toBe(masked);
  expect(withoutIdentity(masked)).toBe(masked);
});

test.each([
  '担当指令員が胸骨圧迫を指導し、対応した指令員は救急隊長に伝えた',
  '奥さんと娘さん、おばあさん、お母さん、お子さん、赤ちゃん、ヘルパーさん、看護師さん',
  '血がたくさん出て、ちゃんと押せず、さまざまな声かけをした',
  '喘息様の呼吸、けいれん様の動き、コーヒー残渣様の嘔吐。同様の様子',
  'かかりつけ医師と循環器内科医師、ER医師、搭乗医師、訪問看護師。直ちに医師へ連絡',
  '右下腿変形 医師確認。到着時医師不在',
  '氏名は不明。川崎病と橋本病の既往',
])('%s names nobody, and stays', (text) => {
  expect(withoutIdentity(text)).toBe(text);
});

test('a short name leaves the clinical words that it is part of', () => {
  const patient = { name: '林 心', nameKana: 'ハヤシ ケイ', birthDate: null };
  expect(withoutIdentity('心はけいれんの後に心停止。林宅でけいを発見', patient)).toBe(
    '〇〇はけいれんの後に心停止。〇〇宅で〇〇を発見',
  );
});

test.each(['山田指令員', '指令員（架空）', '長 花子'])(
  'the known name %s does not hide the title that marks another',
  (name) => {
    const known = { name, nameKana: null, birthDate: null };
    expect(withoutIdentity('佐藤指令員から阿部隊長へ', known)).toBe('〇〇指令員から〇〇隊長へ');
  },
);

import { parseProfile } from './rules.ts';

const columns = { calledAt: '覚知', stationCode: '署', severity: '程度' };

function faultOf(profile) {
  try {
    parseProfile(JSON.stringify({ name: 'own', columns, ...profile }));
  } catch ({ problems }) {
    return problems[0].text.ja;
  }
}

test.each([
  [{ codes: { severity: { '03': '' } } }, 'コード表の「傷病程度」の "03": 死亡、重篤'],
  [
    { linked: { columns: { 'arrivedAt.hour': 7 } } },
    '救護者の表の列の対応の「病着の時」: 列の見出し',
  ],
  [{ columns: { ...columns, weather: '天候' } }, '列の対応の "weather": この名前は使えません'],
  [
    { columns: { calledAt: '覚知' } },
    '署所コード（"stationCode"）か救急隊（"crewName"）の列も必要',
  ],
])('the fault of %j is placed in the words of its keeper', (profile, words) => {
  expect(faultOf(profile)).toContain(words);
});

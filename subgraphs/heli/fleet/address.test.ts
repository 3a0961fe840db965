import { municipalityNamed } from './address.ts';

const KNOWN = Object.entries({
  31202: '米子市',
  31386: '大山町',
  31389: '南部町',
  19366: '南部町',
  32205: '大田市',
  34208: '府中市',
  29203: '大和郡山市',
  '07203': '郡山市',
}).map(([code, name]) => ({ code, name }));

test.each([
  ['米子市加茂町1-1', '31202'],
  ['〒６８３－００００ 鳥取県 米子市淀江町', '31202'],
  ['国道9号 米子市内', '31202'],
  ['鳥取県西伯郡大山町御来屋', '31386'],
  ['米子市大山町', '31202'],
  ['西伯郡南部町', '31389'],
  ['山梨県南巨摩郡南部町', '19366'],
  ['奈良県大和郡山市', '29203'],
  ['姫路市南部町', null],
  ['常陸大田市', null],
  ['東京都府中市', null],
  ['駅前の交差点', null],
])('%s names %s', (address, code) => {
  expect(municipalityNamed(address, KNOWN, '31')).toBe(code);
});

test('namesakes that nothing tells apart are not guessed', () => {
  expect(municipalityNamed('南部町', KNOWN, '22')).toBeNull();
});

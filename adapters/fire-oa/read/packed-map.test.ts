import { crc32 } from 'node:zlib';
import { PackedMap } from './packed-map.ts';

test('every value is found again after the map has grown', () => {
  const map = new PackedMap();
  const valueOf = (index) => '値'.repeat(index === 700 ? 400_000 : index % 300);
  const indexes = Array.from({ length: 3000 }, (_, index) => index);
  for (const index of indexes) map.add(`署 ${index}`, valueOf(index));
  expect(indexes.filter((index) => map.get(`署 ${index}`) !== valueOf(index))).toEqual([]);
  expect(map.get('署 3000')).toBeUndefined();
});

test('two keys with one hash stay apart', () => {
  expect(crc32('plumless')).toBe(crc32('buckeroo'));
  const map = new PackedMap();
  map.add('plumless', 1);
  expect(map.get('buckeroo')).toBeUndefined();
  map.add('buckeroo', 2);
  expect([map.get('plumless'), map.get('buckeroo')]).toEqual([1, 2]);
});

import fc from 'fast-check';
import { readInstant } from './instant.ts';

test('every second of 平成 and 令和 reads the same in each spelling', () => {
  const seconds = fc.integer({
    min: Date.UTC(1989, 0, 8) / 1000,
    max: Date.UTC(2060, 0, 1) / 1000,
  });
  const reads = fc.property(seconds, (second) => {
    const instant = new Date(second * 1000);
    const inJapan = new Date(+instant + 9 * 3_600_000).toISOString().slice(0, 19);
    const [date, time] = inJapan.split('T');
    const [y, m, d, hour, minute, rest] = inJapan.split(/\D/).map(Number);
    const era = date < '2019-05-01' ? `平成${y - 1988}` : `令和${y - 2018}`;
    const spellings = [
      [instant.toISOString()],
      [`${inJapan}+09:00`],
      [`${y}/${m}/${d} ${time}`],
      [`${era}年${m}月${d}日 ${hour}時${minute}分${rest}秒`],
      [date.replaceAll('-', ''), time.replaceAll(':', '')],
      // Excel counts days from the end of 1899, which puts 1970 at 25,569.
      [((second + 9 * 3600) / 86_400 + 25_569).toFixed(8)],
    ];
    for (const cells of spellings) expect([cells, readInstant(...cells)]).toEqual([cells, instant]);
  });
  fc.assert(reads, { seed: 119, numRuns: 200 });
});

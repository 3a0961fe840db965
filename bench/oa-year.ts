import iconv from 'iconv-lite';

const HEADER =
  '覚知年月日,署所コード,出場番号,救護者番号,救急隊,患者番号,事故種別,覚知時刻,出場時刻,現着時刻,接触時刻,照会開始時刻,搬送先決定時刻,現発時刻,病着時刻,医師引継時刻,帰署時刻,性別,年齢,傷病名,傷病程度,搬送先医療機関,受入照会回数,照会通話時間（分）';
const MINUTES_IN_YEAR = 365 * 24 * 60;
const MINUTES_AFTER_CALL = [0, 1, 8, 9, 14, 20, 25, 37, 42, 65];

const pick = (values: string[], index: number): string => values[index % values.length] as string;

function row(index: number, rows: number): string {
  const called = Date.UTC(2025, 0, 1, 0, Math.floor((index * MINUTES_IN_YEAR) / rows));
  const after = (minutes: number): string => new Date(called + minutes * 60_000).toISOString();
  return [
    after(0).slice(0, 10).replaceAll('-', '/'),
    1 + (index % 18),
    1 + index,
    1,
    `架空第${1 + (index % 80)}救急隊`,
    '',
    pick(['急病', '急病', '一般負傷', '交通', '転院搬送'], index),
    ...MINUTES_AFTER_CALL.map((minutes) => after(minutes * (1 + (index % 3) / 2)).slice(11, 16)),
    pick(['男', '女'], index),
    index % 100,
    pick(['脳梗塞', '大腿骨頸部骨折', '肺炎', '急性腹症'], index),
    pick(['軽症', '中等症', '重症'], index),
    `架空第${1 + (index % 60)}病院`,
    1 + (index % 4),
    3 + (index % 7),
  ].join(',');
}

/** An invented department's 2025, in the standard layout and CP932, with every column filled but the hub's number. */
export function oaYear(rows: number): Buffer {
  const lines = Array.from({ length: rows }, (_, index) => row(index, rows));
  return iconv.encode([HEADER, ...lines, ''].join('\r\n'), 'cp932');
}

// Says where in a profile a fault lies, in the words of the person who keeps the file.
import { TIME_NAMES } from '../transports/messages.ts';

const NAMES: Record<string, string> = {
  ...TIME_NAMES,
  stationCode: '署所コード',
  dispatchNumber: '出場番号',
  casualtyNumber: '救護者番号',
  crewName: '救急隊',
  patientNumber: '患者番号',
  accidentType: '事故種別',
  sex: '性別',
  age: '年齢',
  diagnosis: '傷病名',
  severity: '傷病程度',
  destinationName: '搬送先医療機関',
  enquiries: '受入照会回数',
  enquiryMinutes: '照会通話時間',
};

const PARTS: Record<string, string> = {
  date: '日付',
  yearMonth: '年月',
  year: '年',
  month: '月',
  day: '日',
  hour: '時',
  minute: '分',
  second: '秒',
};

const SECTIONS: Record<string, string> = {
  name: '様式の名前',
  era: '元号',
  columns: '列の対応',
  linked: '救護者の表',
  codes: 'コード表',
  constants: '固定値',
};

const QUOTED_AT_MOST = 60;

/** A word as it stands, or must stand, in the file. */
export const quoted = (word: string): string => JSON.stringify(word.slice(0, QUOTED_AT_MOST));

const wordIn = (words: Record<string, string>, key: string): string | undefined =>
  Object.hasOwn(words, key) ? words[key] : undefined;

function itemName(item: string): string | undefined {
  const [whole = '', ...part] = item.split('.');
  const words = [wordIn(NAMES, whole), ...part.map((each) => wordIn(PARTS, each))];
  return words.includes(undefined) ? undefined : words.join('の');
}

/** 覚知の日付（"calledAt.date"）, for an item that the reader has to find or type. */
export const itemInJapanese = (item: string): string =>
  `${itemName(item) ?? '項目'}（${quoted(item)}）`;

/** コード表の「傷病程度」の "03" */
export function placeInJapanese(path: readonly string[]): string {
  const depth = path[0] === 'linked' ? 2 : 1;
  return path
    .map((step, place) => {
      const item = place === depth && itemName(step);
      if (item) return `「${item}」`;
      return (place < depth && wordIn(SECTIONS, step)) || ` ${quoted(step)}`;
    })
    .join('の')
    .trim();
}

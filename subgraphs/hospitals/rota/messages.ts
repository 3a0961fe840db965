import { messages as platform } from '../../../platform/messages.ts';
import { catalogue } from '../../../platform/problems.ts';

export const missingShift = platform.NOT_FOUND('当番', 'shift');

export const messages = catalogue({
  SHIFT_LENGTH: (days: number) => ({
    ja: `終了は開始より後、かつ開始から ${days} 日以内にしてください。`,
    en: `A shift ends after it starts, and within ${days} days. Check both times.`,
  }),
  HOSPITAL_MISSING: () => ({
    ja: '医療機関の名称か医療機関コードを入力してください。',
    en: "Fill in the hospital's name or its institution code.",
  }),
  AREA_MISSING: () => ({
    ja: '名称で探すには二次医療圏が必要です。「二次医療圏」の列か医療機関コードを加えてください。',
    en: 'A name is looked for within its medical area. Add the column 二次医療圏, or the institution code.',
  }),
  AREA_UNKNOWN: (area: string) => ({
    ja: `二次医療圏「${area}」は登録されていません。4 桁のコードか、登録されている名称にしてください。`,
    en: `There is no medical area "${area}". Give its four-digit code, or its name in the hub.`,
  }),
  HOSPITAL_UNKNOWN: (name: string) => ({
    ja: `「${name}」に当たる医療機関がありません。二次医療圏を確かめ、登録どおりの名称か医療機関コードにしてください。`,
    en: `No hospital is "${name}". Check the medical area, and give the whole name or the code that the hub has.`,
  }),
  HOSPITAL_AMBIGUOUS: (count: number) => ({
    ja: `同じ名称の医療機関が ${count} 件あります。医療機関コードか二次医療圏コードで指定してください。`,
    en: `${count} hospitals have this name. Give the institution code, or the medical area's code.`,
  }),
  CODE_OF_ANOTHER: (name: string) => ({
    ja: `このコードは「${name}」のもので、名称は別の医療機関を指しています。どちらかを直してください。`,
    en: `This is the code of "${name}", but the name is another hospital's. Correct one of the two.`,
  }),
  DEPARTMENT_UNKNOWN: (name: string) => ({
    ja: `「${name}」は診療科として読めません（例 内科、外科、小児科）。全科なら空欄にしてください。`,
    en: `"${name}" is not a department such as 内科, 外科 or 小児科. Leave it blank for all patients.`,
  }),
  DUPLICATE_SHIFT: (row: number) => ({
    ja: `${row}行目と同じ医療機関・診療科・開始日時です。どちらかの行を削除してください。`,
    en: `Row ${row} has the same hospital, department and start. Remove one of the two.`,
  }),
  SHIFT_KEPT: (name: string) => ({
    ja: `同じ時間帯に、このファイルにない「${name}」の当番が残ります。交代であれば、その当番を削除してください。`,
    en: `"${name}" keeps a shift at this time that the file does not have. If this replaces it, delete that shift.`,
  }),
});

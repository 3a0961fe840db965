import { messages as platform } from '../../platform/messages.ts';
import { catalogue } from '../../platform/problems.ts';

export const missing = {
  hospital: platform.NOT_FOUND('医療機関', 'hospital'),
  area: platform.NOT_FOUND('二次医療圏', 'medical area'),
  patient: platform.NOT_FOUND('傷病者', 'patient'),
  diversion: platform.NOT_FOUND('受入停止', 'diversion'),
  shift: platform.NOT_FOUND('当番', 'shift'),
};

export const messages = catalogue({
  AREA_EXISTS: () => ({
    ja: 'このコードの二次医療圏は登録済みです。',
    en: 'A medical area with this code exists.',
  }),
  AREA_IN_USE: () => ({
    ja: 'この二次医療圏には医療機関があります。先に別の医療圏へ移してください。',
    en: 'The medical area still has hospitals. Move them to another first.',
  }),
  CODE_TAKEN: () => ({
    ja: 'このコードは別の医療機関に登録されています。',
    en: 'Another hospital has this code.',
  }),
  REASON_WITHOUT_DECLINE: () => ({
    ja: '理由は受入不可のときだけ指定できます。',
    en: 'A reason goes only with DECLINE.',
  }),
  ALREADY_CONFIRMED: () => ({
    ja: '受入確定済みです。受け入れられなくなった場合は、受入確定を取り下げてください。',
    en: 'Your hospital has confirmed this patient. To turn them away, withdraw the confirmation.',
  }),
  DUPLICATE_ROW: (row: number) => ({
    ja: `${row}行目と同じ医療機関です。どちらかの行を削除してください。`,
    en: `This is the same hospital as row ${row}. Remove one of the two.`,
  }),
  AMBIGUOUS_HOSPITAL: (count: number) => ({
    ja: `同じ名前の医療機関が ${count} 件あり、どれか決められません。住所か医療機関コードを加えてください。`,
    en: `${count} hospitals have this name. Add the address or the institution code to tell which.`,
  }),
  POSSIBLE_DUPLICATE: (name: string) => ({
    ja: `新しい医療機関として登録しますが、「${name}」と同じかもしれません。同じなら一方を廃止してください。`,
    en: `Added as a new hospital, but it may be "${name}". If it is, archive one of the two.`,
  }),
  UNKNOWN_AREA: (name: string) => ({
    ja: `二次医療圏「${name}」を特定できないため、医療圏は取り込みません。医療圏を登録してから、もう一度取り込んでください。`,
    en: `The medical area "${name}" cannot be identified, so it is left out. Create it and import again.`,
  }),
  NOT_OWN_HOSPITAL: () => ({
    ja: '変更できるのは自院の情報だけです。他院の情報は、その医療機関か管理者に依頼してください。',
    en: 'A hospital changes only its own. Ask that hospital or the administrator.',
  }),
  OTHER_PREFECTURE: () => ({
    ja: '他の都道府県の情報は変更できません。その都道府県か管理者に依頼してください。',
    en: 'This belongs to another prefecture. Ask that prefecture or the administrator.',
  }),
  KIND_REPEATED: () => ({
    ja: '同じ種類の病床が複数あります。種類ごとに 1 件にまとめてください。',
    en: 'A kind of bed appears twice. Give one count for each kind.',
  }),
  COUNTED_IN_FUTURE: () => ({
    ja: '未来の日時です。時計と時差を確かめるか、この項目を省いてください。',
    en: 'This time is in the future. Check the clock and the offset, or leave it out.',
  }),
  ALREADY_OVER: () => ({
    ja: '終了日時が過ぎています。これから先の日時を指定してください。',
    en: 'This time has passed. Give one in the future.',
  }),
  TOO_FAR_AHEAD: () => ({
    ja: '終了日時は 1 年以内にしてください。年を確かめてください。',
    en: 'A diversion ends within a year. Check the year.',
  }),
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
  MUNICIPALITY_CODE_INVALID: () => ({
    ja: '行政区域コードは、都道府県コードで始まる 5 桁の数字にしてください（例 22101）。',
    en: "Give the code as five digits that begin with the prefecture's, such as 22101.",
  }),
  MUNICIPALITY_NAME_INVALID: (max: number) => ({
    ja: `市区町村名を ${max} 文字以内で入力してください。`,
    en: `Give the municipality's name, in at most ${max} characters.`,
  }),
  GEOMETRY_INVALID: () => ({
    ja: '形状は、面積のある Polygon か MultiPolygon にしてください。各リングには 3 点以上が必要です。',
    en: 'Give a Polygon or MultiPolygon that has an area, with at least three points in each ring.',
  }),
  GEOMETRY_OUTSIDE_JAPAN: () => ({
    ja: '座標が日本の範囲外です。平面直角座標ではなく、経度、緯度の順の度で指定してください。',
    en: 'A point is outside Japan. Give degrees, longitude first, and not projected coordinates.',
  }),
  BOUNDARY_KEPT: (name: string) => ({
    ja: `${name}には取り込めない部分があるため、登録済みの境界を残しました。直して取り込み直してください。`,
    en: `A part of ${name} was rejected, so its known boundary stays. Correct it and import again.`,
  }),
  MUNICIPALITY_REPLACED: (old: string, successor: string) => ({
    ja: `${old}はファイルになく、その区域が${successor}に含まれるため、廃止されたものとして削除します。`,
    en: `${old} is not in the file and its land is in ${successor}, so it is removed as abolished.`,
  }),
});

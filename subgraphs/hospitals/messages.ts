import { messages as platform } from '../../platform/messages.ts';
import { catalogue } from '../../platform/problems.ts';

export const missing = {
  hospital: platform.NOT_FOUND('医療機関', 'hospital'),
  area: platform.NOT_FOUND('二次医療圏', 'medical area'),
  patient: platform.NOT_FOUND('傷病者', 'patient'),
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
    ja: '理由は受入不可（DECLINE）のときだけ指定できます。',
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
});

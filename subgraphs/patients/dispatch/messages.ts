import { catalogue } from '../../../platform/problems.ts';

export const messages = catalogue({
  CREW_UNKNOWN: (name: string) => ({
    ja: `救急隊「${name}」は自消防本部にありません。ハブに登録された名称の全体を指定してください。`,
    en: `Your fire department has no crew named "${name}". Give its whole name as the hub lists it.`,
  }),
  CREW_AMBIGUOUS: (name: string) => ({
    ja: `「${name}」に当たる救急隊が複数あります。crewIds で指定してください。`,
    en: `Several crews are named like "${name}". Give the one that you mean in crewIds.`,
  }),
});

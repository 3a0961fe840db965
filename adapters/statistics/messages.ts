import { catalogue } from '../../platform/problems.ts';

export const messages = catalogue({
  PARAMETER_INVALID: (name: string, ja: string, en: string) => ({
    ja: `${name} には ${ja} を指定してください`,
    en: `For ${name}, give ${en}`,
  }),
});

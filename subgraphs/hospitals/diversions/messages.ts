import { messages as platform } from '../../../platform/messages.ts';
import { catalogue } from '../../../platform/problems.ts';

export const missingDiversion = platform.NOT_FOUND('受入停止', 'diversion');

export const messages = catalogue({
  ALREADY_OVER: () => ({
    ja: '終了日時が過ぎています。これから先の日時を指定してください。',
    en: 'This time has passed. Give one in the future.',
  }),
  TOO_FAR_AHEAD: () => ({
    ja: '終了日時は 1 年以内にしてください。年を確かめてください。',
    en: 'A diversion ends within a year. Check the year.',
  }),
});

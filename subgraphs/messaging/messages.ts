import { messages as platform } from '../../platform/messages.ts';
import { catalogue } from '../../platform/problems.ts';

export const missing = {
  delivery: platform.NOT_FOUND('未完了の配信', 'delivery that is pending or has failed'),
  endpoint: platform.NOT_FOUND('この URL の送信先', 'endpoint with this URL'),
  notice: platform.NOT_FOUND('通知', 'notice'),
  webhook: platform.NOT_FOUND('Webhook', 'webhook'),
  emrClient: platform.NOT_FOUND('自院の電子カルテのクライアント', 'EMR client of your hospital'),
};

export const messages = catalogue({
  BASE_URL_NEEDED: () => ({
    ja: 'FHIR サーバーのベース URL を、クエリなしで指定してください。',
    en: "Give the FHIR server's base URL, without a query.",
  }),
  CLIENT_NEEDED: () => ({
    ja: 'Webhook は、連携システムのクライアントのトークンで登録してください。',
    en: "Create a webhook with a partner client's token, not a user's.",
  }),
  OTHER_PREFECTURE: () => ({
    ja: '設定できるのは、自都道府県の二次医療圏だけです。',
    en: 'A prefecture sets only its own medical areas.',
  }),
  ONE_CREDENTIAL_ONLY: () => ({
    ja: '認証の方法は、トークン、Basic 認証、OAuth のうち 1 つだけを指定してください。',
    en: 'Give only one of bearerToken, basic and oauth.',
  }),
});

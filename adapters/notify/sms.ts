import type { Couriers } from '../../platform/couriers.ts';
import { basicAuthorization, post } from '../../platform/outbound.ts';
import { linkOf, messageOf } from './wording.ts';

// Twilio would otherwise keep a message in its own queue for hours.
const VALID_FOR_SECONDS = 600;

/** Through Twilio's Messages API. Its address is the operator's own setting, so it needs no allowing. */
export const smsCourier: Couriers['sms'] = async (context, to, notice, keep) => {
  const { text: message, stillHolds } = await messageOf(context, notice);
  if (!stillHolds)
    return {
      state: 'SKIPPED',
      reason: { ja: '傷病者の状況が、その後変わりました。', en: 'The patient has moved on since.' },
    };
  const link = linkOf(notice, context.publicUrl());
  const text = link ? `${message}\n${link}` : message;
  const {
    twilioUrl,
    twilioAccountSid: account,
    twilioAuthToken: token,
    twilioFrom: from,
  } = context.settings;
  if (!account || !token || !from) {
    await keep(text);
    return {
      state: 'SKIPPED',
      reason: {
        ja: 'SMS のアカウントが未設定のため、送信せずに保管しました。',
        en: 'There is no SMS account; the message is in the outbox.',
      },
    };
  }
  const sender = /^MG[0-9a-f]{32}$/i.test(from) ? 'MessagingServiceSid' : 'From';
  const response = await post(
    context,
    `${twilioUrl}/2010-04-01/Accounts/${account}/Messages.json`,
    {
      headers: { authorization: basicAuthorization(account, token) },
      body: new URLSearchParams({
        To: to,
        [sender]: from,
        Body: text,
        ValidityPeriod: String(VALID_FOR_SECONDS),
      }),
    },
  );
  await response.body?.cancel();
  return { state: 'DELIVERED' };
};

import type { Part } from '../../platform/part.ts';
import { widenTask } from './reach.ts';
import { noticesOfAnswers, noticesOfPatients } from './rules.ts';

export { smsCourier } from './sms.ts';
export { webhookCourier } from './webhook.ts';

export const notify: Part = {
  reactions: [noticesOfPatients, noticesOfAnswers],
  tasks: [widenTask],
};

import { SECOND } from '../../../platform/clock.ts';
import { useHub } from '../../support/hub.ts';
import { button, dialog, sees, useBrowser } from '../support/browser.ts';
import { dispatchRoom } from '../support/dispatcher.ts';

const hub = useHub({ work: true });
const browser = useBrowser(hub);

test('a reviewer reads the words that were said before any crew was sent', async () => {
  const { dispatcher, crew } = await dispatchRoom(hub);
  const council = { kind: 'MEDICAL_CONTROL_COUNCIL', name: '架空協議会', prefectureCode: '31' };
  const councilId = await hub.create('organisation', council);
  const { incident } = await dispatcher.mutate('incidentOpen', {}, 'incident { id }');
  const incidentId = incident.id;
  const { log } = await dispatcher.mutate('guidanceStart', { incidentId }, 'log { id }');
  const logId = log.id;
  const selection = 'log { route { step { key answers { key } } } }';
  const { step } = (await dispatcher.mutate('guidanceCprJump', { logId }, selection)).log.route;
  const answer = step.answers[0].key;
  await dispatcher.mutate('guidanceStepAnswer', { logId, question: step.key, answer });
  hub.time += 30 * SECOND;
  await dispatcher.mutate('incidentUpdate', { incidentId, crewIds: [crew.id] });
  await dispatcher.mutate('guidanceStop', { logId, reason: 'LINE_LOST' });
  const { review } = await dispatcher.mutate('guidanceReviewFlag', { logId }, 'review { id }');
  await dispatcher.mutate('guidanceReviewSubmit', { reviewId: review.id, councilId });

  const page = await browser.open(await hub.user('REVIEWER', councilId), '/guidance/reviews');
  await button(page, '検証する').click();
  await sees(dialog(page), '救急車をすぐに手配します。');
});

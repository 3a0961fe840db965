import { useHub } from '../support/hub.ts';
import { controlRoom } from './control-room.ts';

const hub = useHub();
let room, other;

beforeAll(async () => {
  room = await controlRoom(hub);
  other = await controlRoom(hub, 'nishinomiya', { prefecture: '28' });
});

describe('a session', () => {
  test('times recognition and the first compression from the call, with no crew sent', async () => {
    const call = await room.call({ crewIds: [] });
    await call.answer('situation=collapsed responsive=no breathing=unknown cpr-prepare=untrained');
    const { route } = await call.read('route { step { key } cautions advice }');
    expect(route).toEqual({
      step: { key: 'cpr-compress' },
      cautions: expect.arrayContaining([expect.stringContaining('100〜120')]),
      advice: ['AMBULANCE', 'FIRE_ENGINE'],
    });
    await call.answer('cpr-compress=started cpr-continue=crew-arrived');
    expect(
      await call.read(
        'state secondsToRecognition secondsToFirstCompression bystanderCpr performance entries { seconds }',
      ),
    ).toEqual({
      state: 'COMPLETED',
      secondsToRecognition: 30,
      secondsToFirstCompression: 50,
      bystanderCpr: true,
      performance: 'DONE',
      entries: [10, 20, 30, 40, 50, 60].map((seconds) => ({ seconds })),
    });
  });

  test('lists the answers on offer, and records once what is sent twice', async () => {
    const call = await room.call();
    expect((await room.session(call.incidentId)).logId).toBe(call.logId);
    const attempt = (question, answer) =>
      room.dispatcher.attempt('guidanceStepAnswer', { logId: call.logId, question, answer });
    await Promise.all([attempt('situation', 'collapsed'), attempt('situation', 'collapsed')]);
    expect((await attempt('responsive', 'maybe')).userErrors).toEqual([
      {
        code: 'ANSWER_NOT_OFFERED',
        field: ['answer'],
        message: 'The answers to responsive are yes, no, unknown.',
      },
    ]);
    expect((await attempt('breathing', 'no')).userErrors[0].code).toBe('NOT_THE_CURRENT_QUESTION');
    for (const [name, input] of [
      ['guidanceInstructionAdd', { text: '玄関の鍵を開けてください' }],
      ['guidanceCprJump', {}],
      ['guidanceStepUndo', { number: 3 }],
      ['guidanceStop', { reason: 'LINE_LOST' }],
    ]) {
      await call.step(name, input);
      await call.step(name, input);
    }
    const { entries, ...log } = await call.read(
      'state performance obstacle topics recognisedAt entries { kind undone }',
    );
    expect(entries.map(({ kind, undone }) => kind + (undone ? '×' : ''))).toEqual([
      'ANSWER',
      'INSTRUCTION',
      'CPR_JUMP×',
      'UNDO',
      'STOP',
    ]);
    expect(log).toEqual({
      state: 'STOPPED',
      performance: 'NOT_DONE',
      obstacle: 'LINE_LOST',
      topics: ['OTHER'],
      recognisedAt: null,
    });
    expect((await attempt('responsive', 'no')).userErrors[0].code).toBe('GUIDANCE_ENDED');
    await call.step('guidanceCprJump');
    expect(await call.read('state obstacle topics')).toEqual({
      state: 'OPEN',
      obstacle: null,
      topics: ['CPR'],
    });
  });

  test('is only for qualified instructors, and seen only with its incident', async () => {
    const call = await room.call();
    const novice = await hub.user('DISPATCHER', room.departmentId);
    await room.enrol(novice, 'CREW_MEMBER');
    await room.enrol(novice, null);
    expect(await novice.refusals('guidanceStart', { incidentId: call.incidentId })).toEqual([
      'NOT_QUALIFIED',
    ]);
    expect(await novice.refusals('guidanceCprJump', { logId: call.logId })).toEqual([
      'NOT_QUALIFIED',
    ]);
    expect(
      await other.dispatcher.refusals('guidanceStart', { incidentId: call.incidentId }),
    ).toEqual(['NOT_FOUND incidentId']);
    expect(await other.dispatcher.refusals('guidanceCprJump', { logId: call.logId })).toEqual([
      'NOT_FOUND logId',
    ]);
    const sibling = await hub.crew(room.departmentId, room.area);
    for (const outsider of [sibling, other.dispatcher]) {
      expect(await call.read('id', outsider)).toBeNull();
      expect((await outsider.fetch(`/guidance/logs/${call.logId}/form`)).status).toBe(404);
      expect(
        (await outsider.query('{ guidanceEvents { nodes { logId } } }')).guidanceEvents.nodes,
      ).not.toContainEqual({ logId: call.logId });
    }
    const { incident } = await room.crew.query(
      `{ incident(id: "${call.incidentId}") { guidanceLogs { id } } }`,
    );
    expect(incident.guidanceLogs).toEqual([{ id: call.logId }]);
  });

  test.each([
    [
      'ABDOMINAL_THRUSTS',
      'situation=choking choking-response=silent choking-back-blows=not-cleared choking-thrusts-check=able choking-thrusts=started',
    ],
    ['EPIPEN', 'situation=responsive details=epipen epipen-check=usable epipen-use=used'],
  ])('tells the crew on its way of %s', async (aid, answers) => {
    const { guidanceEventCursor: after } = await other.crew.query('{ guidanceEventCursor }');
    const live = other.crew.subscribe(
      `subscription { guidanceEvents(after: "${after}") { kind entry { answer { firstAid } } log { firstAid } } }`,
    );
    await (await other.call()).answer(answers);
    const events = await live.take(answers.split(' ').length + 1);
    await live.close();
    expect(events[0].kind).toBe('STARTED');
    expect(events.at(-1)).toEqual({
      kind: 'STEP',
      entry: { answer: { firstAid: [aid] } },
      log: { firstAid: expect.arrayContaining([aid]) },
    });
  });
});

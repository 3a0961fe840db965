import { DAY, HOUR, MINUTE, SECOND } from '../../platform/clock.ts';
import { codeOf } from '../support/client.ts';
import { dump } from '../support/database.ts';
import { IDENTITY, useHub } from '../support/hub.ts';

const hub = useHub({ work: true });

async function inbox(caller, selection = 'kind', filter = 'all: false') {
  await hub.settled();
  const { notices } = await caller.query(`{ notices(${filter}) { nodes { ${selection} } } }`);
  return notices.nodes
    .reverse()
    .map((notice) => (selection.includes(' ') ? notice : notice[selection]));
}

const outbox = async (caller) => (
  await hub.settled(),
  (await caller.query('{ smsOutbox { nodes { to text } } }')).smsOutbox.nodes
);

/** Each step is reacted to before the next, as it would be at the pace of people. */
async function inTurn(...steps) {
  for (const step of steps) {
    await hub.settled();
    await step();
  }
}

test('a registration tells the area’s members, and the crew whom it told', async () => {
  const [{ crew, hospital, area, dispatcher }, { hospital: far }] = [
    await hub.region(),
    await hub.region(),
  ];
  await hub.create('hospital', { name: 'Invented non-member', areaCode: area });
  const live = hospital.subscribe(
    'subscription ($after: String) { noticeEvents(after: $after) { kind notice { text patient { complaint } } } }',
    {
      after: (await hospital.query('{ notices { eventCursor } }')).notices.eventCursor,
    },
  );
  const patient = await crew.register({ identity: IDENTITY, sex: 'MALE', complaint: '胸痛' });
  expect(await live.take(1)).toEqual([
    {
      kind: 'SENT',
      notice: {
        text: `【新規傷病者】${patient.number} 76歳 男性\n1/5 10:00 ${crew.name}`,
        patient: { complaint: '胸痛' },
      },
    },
  ]);
  await live.close();
  expect(await inbox(crew, 'text hospitals { id }')).toEqual([
    {
      text: `【登録完了】${patient.number} 76歳 男性\n1/5 10:00\n通知先: ${hospital.name}`,
      hospitals: [{ id: hospital.id }],
    },
  ]);
  expect([await inbox(dispatcher), await inbox(far)]).toEqual([['REGISTERED'], []]);

  await crew.change('patientHospitalsAsk', patient, { hospitalIds: [far.id, hospital.id] });
  expect([await inbox(far), await inbox(hospital), await inbox(crew)]).toEqual([
    ['NEW_PATIENT'],
    ['NEW_PATIENT'],
    ['REGISTERED', 'WIDENED'],
  ]);
  expect(await crew.patient(patient, 'notifiedHospitals { id }')).toEqual({
    notifiedHospitals: [{ id: hospital.id }, { id: far.id }],
  });
});

test('answers, a confirmation and its withdrawal reach the crew, and those who said yes', async () => {
  const {
    crew,
    hospitals: [winner, willing, unwilling],
  } = await hub.region({ hospitals: 3 });
  const patient = await crew.register();
  await inTurn(
    () => winner.answer(patient, 'ACCEPT'),
    () => willing.answer(patient, 'ACCEPT'),
    () => unwilling.answer(patient, 'DECLINE'),
    () => winner.confirm(patient),
    () => winner.change('patientConfirmationWithdraw', patient),
  );
  expect((await inbox(crew, 'text')).slice(2)).toEqual([
    `【受入可】${patient.number}\n1/5 10:00 ${willing.name}`,
    `【受入不可】${patient.number}\n1/5 10:00 ${unwilling.name}`,
    `【受入確定】${patient.number}\n1/5 10:00 ${winner.name}`,
    `【受入確定の取り下げ】${patient.number}\n1/5 10:00 ${winner.name}`,
  ]);
  expect(await inbox(willing)).toEqual(['NEW_PATIENT', 'PLACED_ELSEWHERE', 'SEARCHING_AGAIN']);
  expect([await inbox(winner), await inbox(unwilling)]).toEqual([['NEW_PATIENT'], ['NEW_PATIENT']]);
});

test('a redirect and a cancellation stay in the inbox until they are dismissed', async () => {
  const {
    crew,
    hospitals: [first, second],
  } = await hub.region({ hospitals: 2 });
  const patient = await crew.register();
  await inTurn(
    () => first.confirm(patient),
    () => crew.change('patientRedirect', patient, { hospitalId: second.id }),
    () => crew.change('patientCancel', patient),
  );
  expect(await inbox(second)).toEqual(['NEW_PATIENT', 'INCOMING', 'CANCELLED']);
  await hub.pass(3 * DAY);
  const [{ id: noticeId, ...staying }] = await inbox(
    first,
    'id kind staysUntilDismissed patient { id }',
  );
  expect([staying, await inbox(second)]).toEqual([
    { kind: 'REDIRECTED', staysUntilDismissed: true, patient: null },
    ['CANCELLED'],
  ]);

  expect(await second.refusals('noticeDismiss', { noticeId })).toEqual(['NOT_FOUND noticeId']);
  await first.mutate('noticeDismiss', { noticeId });
  expect([await inbox(first), await inbox(first, 'kind', 'all: true')]).toEqual([
    [],
    ['NEW_PATIENT', 'REDIRECTED'],
  ]);
});

test('events that are handled twice, as after a crash, tell nobody twice', async () => {
  const { crew, hospital } = await hub.region();
  await hub.settled();
  const places = await hub.sql('SELECT * FROM platform.reactions');
  const patient = await crew.register();
  await inTurn(
    () => hospital.answer(patient, 'ACCEPT'),
    () => hub.stop(),
  );
  for (const { name, position, event_id } of places) {
    await hub.sql('UPDATE platform.reactions SET position = $2, event_id = $3 WHERE name = $1', [
      name,
      position,
      event_id,
    ]);
  }
  await hub.start();
  expect([await inbox(crew), await inbox(hospital)]).toEqual([
    ['REGISTERED', 'ANSWERED'],
    ['NEW_PATIENT'],
  ]);
});

test('a drill tells nobody, shows no hospital anything, and is listed apart', async () => {
  const { crew, hospital, dispatcher } = await hub.region();
  const { incident } = await crew.mutate('incidentOpen', { drill: true }, 'incident { id }');
  const cursor = await hospital.cursor();
  const patient = await crew.register({ incidentId: incident.id });
  await crew.change('patientDestinationRecord', patient, { hospitalId: hospital.id });
  expect([
    await inbox(crew),
    await inbox(hospital),
    await hospital.eventsAfter(cursor),
    await hospital.patient(patient),
  ]).toEqual([[], [], [], null]);
  expect([
    await dispatcher.numbers('drill: false'),
    await dispatcher.numbers('drill: true'),
  ]).toEqual([[], [patient.number]]);
});

describe('an area that tells only the likeliest', () => {
  /** Four hospitals, each further north of the scene than the last, made in another order. */
  async function setting() {
    const { crew, area } = await hub.region({ hospitals: 0 });
    const hospitals = [];
    for (const n of [2, 0, 3, 1])
      hospitals[n] = await hub.hospital(area, {
        position: { latitude: 34.7 + 0.05 * n, longitude: 137.7 },
      });
    const prefecture = await hub.user('PREFECTURE', await hub.organisation('PREFECTURE'));
    await prefecture.mutate('noticePolicySet', {
      areaCode: area,
      reach: 'LIKELIEST',
      hospitalsAtOnce: 2,
      widenAfterSeconds: 600,
    });
    const patient = await crew.register({ position: { latitude: 34.7, longitude: 137.7 } });
    async function told() {
      await hub.settled();
      const { notifiedHospitals } = await crew.patient(patient, 'notifiedHospitals { id }');
      return notifiedHospitals.map(({ id }) => hospitals.findIndex((each) => each.id === id));
    }
    return { crew, area, hospitals, patient, told, prefecture };
  }

  test('widens when nobody accepts in time, across a restart, and all see the board meanwhile', async () => {
    const { crew, hospitals, patient, told } = await setting();
    expect([await told(), await hospitals[3].numbers()]).toEqual([[0, 1], [patient.number]]);
    await hub.pass(9 * MINUTE);
    await crew.change('patientUpdate', patient, { complaint: '腹痛' });
    expect(await told()).toEqual([0, 1]);
    await hub.restart();
    await hub.pass(60 * SECOND);
    expect([await told(), await inbox(crew)]).toEqual([
      [0, 1, 2, 3],
      ['REGISTERED', 'WIDENED'],
    ]);
  });

  test('does not widen while one accepts, nor once the patient is placed', async () => {
    const { hospitals, patient, told } = await setting();
    await inTurn(
      () => hospitals[0].answer(patient, 'ACCEPT'),
      () => hub.pass(HOUR),
      () => hospitals[0].confirm(patient),
      () => hub.pass(HOUR),
    );
    expect(await told()).toEqual([0, 1]);
  });

  test.each([
    [
      'withdraws',
      'DECLINE',
      ({ hospitals, patient }) => hospitals[0].change('patientConfirmationWithdraw', patient),
    ],
    [
      'is left by the crew',
      'ACCEPT',
      ({ crew, patient }) => crew.change('patientRedirect', patient),
    ],
  ])('widens again when the hospital that said yes %s', async (_, decision, leave) => {
    const scene = await setting();
    const { crew, hospitals, patient, told } = scene;
    const standing = async () => {
      const { answers, candidates } = await crew.patient(
        patient,
        'answers { decision } candidates { reasons { code } }',
      );
      return [answers[0].decision, candidates[0].reasons.some(({ code }) => code === 'ACCEPTED')];
    };
    await inTurn(
      () => hospitals[0].answer(patient, 'ACCEPT'),
      () => hospitals[0].confirm(patient),
      () => leave(scene),
      () => hub.pass(10 * MINUTE),
    );
    expect([await told(), await standing()]).toEqual([
      [0, 1, 2, 3],
      [decision, false],
    ]);
    await hospitals[0].answer(patient, 'ACCEPT');
    expect(await standing()).toEqual(['ACCEPT', true]);
  });

  test('has its first round when it is added later, although one of its hospitals was asked', async () => {
    const { hospitals, area } = await setting();
    const { crew, area: own } = await hub.region({ hospitals: 0 });
    const patient = await crew.register({ areaCodes: [own], askedHospitalIds: [hospitals[3].id] });
    await inTurn(
      () => crew.change('patientUpdate', patient, { areaCodes: [own, area] }),
      () => undefined,
    );
    expect(
      (await crew.patient(patient, 'notifiedHospitals { id }')).notifiedHospitals,
    ).toHaveLength(3);
  });

  test('widens at once when all who were told decline', async () => {
    const { hospitals, patient, told } = await setting();
    await inTurn(() => hospitals[0].answer(patient, 'DECLINE'));
    expect(await told()).toEqual([0, 1]);
    await hospitals[1].answer(patient, 'DECLINE');
    expect(await told()).toEqual([0, 1, 2, 3]);
  });

  test('counts what a hospital says by phone, and its latest word alone', async () => {
    const { crew, hospitals, patient, told } = await setting();
    const call = async (hospital, result) => {
      await hub.pass(MINUTE);
      const times = { startedAt: hub.at(), endedAt: hub.at() };
      await crew.mutate('enquiryLog', {
        patientId: patient.id,
        hospitalId: hospital.id,
        result,
        ...times,
      });
    };
    await call(hospitals[0], 'ACCEPTED');
    await hub.pass(HOUR);
    await hospitals[1].answer(patient, 'ACCEPT');
    await call(hospitals[0], 'DECLINED');
    expect(await told()).toEqual([0, 1]);
    await call(hospitals[1], 'DECLINED');
    expect(await told()).toEqual([0, 1, 2, 3]);
  });

  test('is its own prefecture’s to choose', async () => {
    const prefecture = await hub.user('PREFECTURE', await hub.organisation('PREFECTURE'));
    expect(
      await prefecture.refusals('noticePolicySet', {
        areaCode: await hub.area('31'),
        reach: 'LIKELIEST',
      }),
    ).toEqual(['OTHER_PREFECTURE areaCode']);
  });
});

test('without an SMS account messages go to an outbox: never with a name, and with the complaint only if allowed', async () => {
  const {
    crew,
    hospitals: [hospital, other],
    area,
  } = await hub.region({ hospitals: 2 });
  await hub.create('phoneNumber', { hospitalId: hospital.id, number: '090-0000-0001' });
  const input = { identity: IDENTITY, complaint: '架空太郎さん(1950/3/26生)が胸痛' };
  const patient = await crew.register(input);
  expect(await outbox(hospital)).toEqual([
    {
      to: '+819000000001',
      text: expect.stringMatching(/^【新規傷病者】.*\n.*\n主訴: …胸痛\nhttp\S+$/),
    },
  ]);
  expect(await outbox(other)).toEqual([]);
  expect(
    codeOf(await hospital.send(`{ patient(id: "${patient.id}") { anonymousComplaint } }`)),
  ).toBe('FORBIDDEN');

  await hub.admin.mutate('noticePolicySet', { areaCode: area, includesComplaint: false });
  await crew.register(input);
  expect((await outbox(hospital))[0].text).not.toContain('胸痛');

  await hospital.confirm(patient);
  await crew.change('patientCancel', patient);
  expect((await outbox(hospital))[0].text).toMatch(/^【搬送取消】.*\n.*取り消されました。$/);

  await hub.pass(90 * DAY);
  expect(await dump(hub.databaseUrl)).not.toMatch(/胸痛|messaging\.(notices|outbox|deliveries) \(/);
});

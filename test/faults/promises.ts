// What the hub promises, checked against the clients' ledger and the database's own rows.

/** Everything that the database, the subscribers and the partners now hold. */
export async function observe(cluster, { department, hospitals, subscribers }) {
  const sql = (text) => cluster.sql(text);
  return {
    patients: await sql(
      'SELECT id, number, complaint, status, destination_id AS "destinationId" FROM patients.patients',
    ),
    answers: await sql(
      'SELECT patient_id AS "patientId", hospital_id AS "hospitalId", version FROM hospitals.answers',
    ),
    events: await sql(
      `SELECT feed, kind, data->>'patientNumber' AS number FROM platform.events
       WHERE feed IN ('patients', 'answers') AND kind <> 'ORIGIN' ORDER BY position`,
    ),
    notices: await sql('SELECT id, organisation_id AS "to" FROM messaging.notices'),
    unmade: await sql(
      `SELECT channel, state, remark->>'en' AS remark FROM messaging.deliveries
       WHERE state IN ('PENDING', 'FAILED')`,
    ),
    subscribers: subscribers.map(({ caller, field, events }) => ({
      crewId: hospitals.includes(caller) ? null : caller.id,
      feed: field === 'patientEvents' ? 'patients' : 'answers',
      events: [...events],
    })),
    departmentId: department.id,
    webhooks: [department, ...hospitals].flatMap(({ id, webhook }) =>
      webhook.notices().map((notice) => ({ ...notice, to: id })),
    ),
    emrs: hospitals.map(({ id, emr }) => ({ id, numbers: emr.patientNumbers() })),
  };
}

function* differing(what, found, expected) {
  const [is, should] = [found, expected].map((value) => JSON.stringify(value));
  if (is !== should) yield `${what}: ${is} should be ${should}`;
}

function* writesExistOnce(ledger, { patients, answers, events }) {
  yield* differing('patients stored', patients.length, ledger.length);
  for (const { id, number, complaint, willing } of ledger) {
    const rows = patients.filter((row) => row.complaint === complaint);
    yield* differing(
      `rows of ${complaint}`,
      rows.map((row) => row.id),
      [id],
    );
    const given = answers.filter(({ patientId }) => patientId === id);
    yield* differing(
      `answers for ${number}`,
      given.map(({ hospitalId, version }) => [hospitalId, version]).sort(),
      willing.map((hospitalId) => [hospitalId, 1]).sort(),
    );
    yield* differing(
      `events of ${number}`,
      events
        .filter((event) => event.number === number)
        .map(({ kind }) => kind)
        .sort(),
      [...willing.map(() => 'ANSWERED'), 'CONFIRMED', 'REGISTERED'],
    );
  }
}

function* oneDestination(ledger, { patients }) {
  for (const { id, number, winners } of ledger) {
    const { status, destinationId } = patients.find((row) => row.id === id) ?? {};
    yield* differing(`winners of ${number}`, [status, ...winners], ['CONFIRMED', destinationId]);
  }
}

function* everyEventInOrder(ledger, { events, subscribers }) {
  const crewOf = new Map(ledger.map(({ number, crewId }) => [number, crewId]));
  for (const [index, { crewId, feed, events: received }] of subscribers.entries()) {
    const due = events
      .filter((event) => event.feed === feed && (!crewId || crewOf.get(event.number) === crewId))
      .map(({ kind, number }) => `${kind} ${number}`);
    const wrong = [...due, undefined].findIndex((event, at) => event !== received[at]);
    if (wrong >= 0)
      yield* differing(`subscriber ${index}, event ${wrong}`, received[wrong], due[wrong]);
  }
}

function* everyDeliveryMade(ledger, { notices, unmade, webhooks, emrs, departmentId }) {
  yield* differing('deliveries not made', unmade.slice(0, 3), []);
  const posted = new Set(webhooks.map(({ id, to }) => `${id} ${to}`));
  yield* differing(
    'notices not posted',
    notices.filter(({ id, to }) => !posted.has(`${id} ${to}`)).length,
    0,
  );
  for (const { number, willing, winners } of ledger) {
    // NEW_PATIENT is due only if the patient is still unplaced when the worker comes to them.
    const told = webhooks
      .filter(({ patientNumber, kind }) => patientNumber === number && kind !== 'NEW_PATIENT')
      .map(({ to, kind, hospitalIds }) => [
        to,
        kind,
        ...(kind === 'REGISTERED' ? [] : hospitalIds),
      ]);
    const due = [
      [departmentId, 'REGISTERED'],
      ...willing.map((id) => [departmentId, 'ANSWERED', id]),
      [departmentId, 'CONFIRMED', ...winners],
      ...willing.filter((id) => !winners.includes(id)).map((id) => [id, 'PLACED_ELSEWHERE']),
    ];
    yield* differing(`notices of ${number}`, told.sort(), due.sort());
    const holders = emrs.flatMap(({ id, numbers }) =>
      numbers.filter((each) => each === number).map(() => id),
    );
    yield* differing(`EMRs that hold ${number}`, holders, winners);
  }
}

export function brokenPromises(ledger, observed) {
  const promises = [writesExistOnce, oneDestination, everyEventInOrder, everyDeliveryMade];
  return promises.flatMap((promise) => [...promise(ledger, observed)]);
}

import { randomBytes } from 'node:crypto';
import { MINUTE } from '../../platform/clock.ts';
import { codeOf } from '../support/client.ts';
import { dump } from '../support/database.ts';
import { IDENTITY, useHub } from '../support/hub.ts';
import { photo } from '../support/media.ts';

const hub = useHub();

async function auditOf(filter) {
  const { auditEntries } = await hub.admin.query(
    `{ auditEntries(${filter}) { nodes { action role actorName } } }`,
  );
  return auditEntries.nodes.map(({ action, role }) => `${role} ${action}`).reverse();
}

test('no name, birth date, picture or secret is in the database or the log', async () => {
  const { crew, hospital, departmentId } = await hub.region();
  const oa = await hub.client('FIRE_DEPARTMENT', departmentId);
  const patient = await crew.register({
    idempotencyKey: 'k',
    identity: { name: '架空 旧名', birthDate: '1961-07-19' },
    complaint: '胸痛',
  });
  await crew.change('patientUpdate', patient, { idempotencyKey: 'l', identity: IDENTITY });
  await crew.refusals('patientUpdate', {
    idempotencyKey: 'm',
    patientId: patient.id,
    identity: { birthDate: '1961-02-30' },
  });
  await crew.upload(patient, await photo());
  await hospital.confirm(patient, 'identity { name }');
  await crew.send('{ patient(id: "架空 太郎") { 架空 } }');

  const hidden = ['架空', 'カクウ', '1961-0', crew.token, crew.qrSecret, oa.secret];
  const stored = await dump(hub.databaseUrl);
  expect(stored).toContain('胸痛');
  expect(hidden.filter((text) => stored.includes(text))).toEqual([]);
  expect(
    await hub.sql(
      "SELECT 1 FROM patients.attachment_contents WHERE position('\\xffd8ffdb' IN sealed) > 0",
    ),
  ).toEqual([]);
  expect(JSON.stringify(await hub.sql('SELECT * FROM platform.events'))).not.toContain('胸痛');
  expect(hub.logLines.length).toBeGreaterThan(5);
  expect([...hidden, '胸痛'].filter((text) => hub.logLines.join().includes(text))).toEqual([]);
});

test('a database error reaches neither the client nor, with its values, the log', async () => {
  const { crew, hospital } = await hub.region();
  await hub.sql('ALTER TABLE patients.vitals ADD CONSTRAINT broken CHECK (pulse <> 77)');
  const mutation =
    'mutation { patientRegister(input: { complaint: "めまい", vitals: { pulse: 77 } }) { patient { id } } }';
  const { errors } = await crew.send(mutation);
  await hub.sql('ALTER TABLE patients.vitals DROP CONSTRAINT broken');

  expect(errors).toEqual([
    {
      message: expect.stringMatching(/^The hub failed\. .* request id [0-9a-f-]{36}\.$/),
      path: ['patientRegister'],
      extensions: { code: 'INTERNAL_SERVER_ERROR' },
    },
  ]);
  const logged = hub.logLines.map((line) => JSON.parse(line)).findLast(({ error }) => error);
  expect(errors[0].message).toContain(logged.requestId);
  expect(logged.error).toMatchObject({ code: '23514', constraint: 'broken' });
  expect(JSON.stringify(logged)).not.toMatch(/めまい|INSERT/);
  expect(await hospital.numbers()).toEqual([]);
});

test('every write, and every read of identity or an image, is audited', async () => {
  const { crew, hospital } = await hub.region();
  const patient = await crew.register({ identity: IDENTITY });
  const { url } = await crew.upload(patient, await photo());
  await hospital.patient(patient, 'complaint identity { name }');
  await hospital.fetch(url);
  await hospital.answer(patient, 'ACCEPT');
  hub.time += MINUTE;
  await hospital.confirm(patient, 'identity { name }');
  await crew.patient(patient, 'history { nodes { changes { after } } }');

  const later = ['HOSPITAL patientConfirm', 'HOSPITAL identityRead', 'CREW historyRead'];
  const earlier = [
    'CREW patientRegister',
    'CREW attachmentAdd',
    'HOSPITAL attachmentRead',
    'HOSPITAL acceptanceAnswer',
  ];
  const about = `subjectId: "${patient.id}"`;
  expect(await auditOf(about)).toEqual([...earlier, ...later]);
  expect(await auditOf(`${about}, since: "${hub.at()}"`)).toEqual(later);
  expect(await auditOf(`${about}, until: "${hub.at()}"`)).toEqual(earlier);
  expect(await auditOf(`actorId: "${hospital.accountId}", action: "identityRead"`)).toEqual([
    'HOSPITAL identityRead',
  ]);
  expect(
    codeOf(await hub.admin.send('{ auditEntries(since: "yesterday") { nodes { at } } }')),
  ).toBe('INVALID_DATE_TIME');
});

test('a name that cannot be audited is not shown', async () => {
  const { crew } = await hub.region();
  const patient = await crew.register({ identity: IDENTITY });
  await hub.sql(
    "ALTER TABLE platform.audit_entries ADD CONSTRAINT broken CHECK (action <> 'identityRead') NOT VALID",
  );
  const result = await crew.send(`{ patient(id: "${patient.id}") { identity { name } } }`);
  await hub.sql('ALTER TABLE platform.audit_entries DROP CONSTRAINT broken');
  expect([result.data, codeOf(result)]).toEqual([
    { patient: { identity: null } },
    'INTERNAL_SERVER_ERROR',
  ]);
});

test.each([
  "UPDATE platform.audit_entries SET action = 'x'",
  'DELETE FROM platform.audit_entries',
  'TRUNCATE platform.audit_entries',
])('the audit log refuses %s', (statement) =>
  expect(hub.sql(statement)).rejects.toThrow('append-only'),
);

test('a new key writes while the old one still reads, and the hub will not start without either', async () => {
  const { crew } = await hub.region();
  const input = { idempotencyKey: 'before', identity: IDENTITY };
  const before = await crew.register(input);
  const [old, fresh] = [hub.keys[0], randomBytes(32)];
  hub.keys = [fresh, old];
  await hub.restart();
  expect(await crew.register(input)).toEqual(before);
  for (const patient of [before, await crew.register({ identity: IDENTITY })]) {
    expect(await crew.patient(patient, 'identity { name }')).toEqual({
      identity: { name: IDENTITY.name },
    });
  }
  for (const keys of [[fresh], [old]]) {
    hub.keys = keys;
    await expect(hub.restart()).rejects.toThrow('was encrypted with a key');
  }
});

test('a condition on an undefined value throws, rather than finding the first row', async () => {
  hub.databaseUrl = undefined;
  await hub.restart();
  await expect(hub.services.db.findOneBy('patients_patients', { id: undefined })).rejects.toThrow(
    /undefined/i,
  );
});

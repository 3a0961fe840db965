import { randomUUID } from 'node:crypto';
import { request, type IncomingMessage } from 'node:http';
import { json } from 'node:stream/consumers';
import { setTimeout as pause } from 'node:timers/promises';
import type { Member } from './members.ts';

const ERRORS = 'userErrors { code field message }';
const REGISTER = `mutation Register($input: PatientRegisterInput!) {
  result: patientRegister(input: $input) { patient { id number status version age } ${ERRORS} } }`;
const ANSWER = `mutation Answer($input: AcceptanceAnswerInput!) {
  result: acceptanceAnswer(input: $input) { answer { decision } ${ERRORS} } }`;
const CONFIRM = `mutation Confirm($input: PatientConfirmInput!) {
  result: patientConfirm(input: $input) { patient { id status identity { name birthDate } } ${ERRORS} } }`;

const PATIENT = {
  sex: 'MALE',
  complaint: '胸痛',
  identity: { name: '架空 太郎', nameKana: 'カクウ タロウ', birthDate: '1950-03-26' },
  vitals: { jcs: 0, respiratoryRate: 18, pulse: 78, systolic: 120, diastolic: 80, spo2: 97 },
};
// A hospital takes about this long over each step, so that steps do not fall into the schedule's beat.
const THINKS_FOR = 1000;

export interface Transport {
  crew: Member;
  hospital: Member;
  /** When the schedule has the registration sent. */
  dueAt: number;
}

export interface Placed extends Transport {
  number: string;
  registeredAt: number;
}

export async function ask<Result>(
  url: string,
  token: string,
  query: string,
  variables?: object,
): Promise<Result> {
  const headers = { authorization: `Bearer ${token}`, 'content-type': 'application/json' };
  const response = await new Promise<IncomingMessage>((resolve, reject) => {
    request(`${url}/graphql`, { method: 'POST', headers }, resolve)
      .on('error', reject)
      .end(JSON.stringify({ query, variables }));
  });
  const body = (await json(response)) as {
    errors?: unknown;
    data?: { result: Result & { userErrors?: unknown[] } };
  };
  if (!body.data || body.errors || body.data.result.userErrors?.length)
    throw new Error(`The hub answered ${JSON.stringify(body)}`);
  return body.data.result;
}

/** Registers a patient when due, whatever the hub's pace. The hospital accepts, and then confirms. */
export async function place(url: string, transport: Transport): Promise<Placed> {
  const { crew, hospital, dueAt } = transport;
  const write = <Result>({ token }: Member, mutation: string, input: object): Promise<Result> =>
    ask(url, token, mutation, { input: { ...input, idempotencyKey: randomUUID() } });
  const think = (): Promise<void> => pause(THINKS_FOR * (0.5 + Math.random()));

  await pause(Math.max(dueAt - performance.now(), 0));
  const { patient } = await write<{ patient: { id: string; number: string } }>(crew, REGISTER, {
    ...PATIENT,
    areaCodes: [crew.areaCode],
  });
  const registeredAt = performance.now();
  await think();
  await write(hospital, ANSWER, { patientId: patient.id, decision: 'ACCEPT' });
  await think();
  await write(hospital, CONFIRM, { patientId: patient.id });
  return { ...transport, number: patient.number, registeredAt };
}

// How a request is read and answered, whatever it asks for.
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { FhirResource, OperationOutcome, OperationOutcomeIssue, Parameters } from 'fhir/r4.js';
import { bodyOf, type Complaint } from '../../../platform/http.ts';
import { refuseBrokenText } from '../../../platform/input.ts';
import { Failure } from '../../../platform/problems.ts';
import type { Services } from '../../../platform/services.ts';
import { messages } from '../messages.ts';
import type { Pairs } from '../search/parse.ts';

export const FHIR_JSON = 'application/fhir+json';
const FORM = 'application/x-www-form-urlencoded';

/** The server's address as this client reaches it: the operator's word, else a trusted proxy's. */
export function baseOf(request: FastifyRequest, services: Services): string {
  const reached = `${request.protocol}://${request.host}`;
  const plausible = /^https?:\/\/[\w.:[\]-]+$/.test(reached);
  return `${!services.settings.publicUrl && plausible ? reached : services.publicUrl()}/fhir`;
}

function queryOf(request: FastifyRequest): Pairs {
  const query = request.url.indexOf('?');
  return query < 0 ? [] : [...new URLSearchParams(request.url.slice(query))];
}

function parametersIn(body: string): Pairs {
  try {
    const { resourceType, parameter = [] } = JSON.parse(body) as Parameters;
    if (resourceType === 'Parameters') {
      return parameter.map(({ name, ...value }) => [
        name,
        Object.values(value)
          .filter((each) => typeof each !== 'object')
          .join(),
      ]);
    }
  } catch {
    // Reported below, like any other body that is no Parameters resource.
  }
  throw new Failure(400, messages.BODY_NOT_READABLE('Parameters (JSON)'));
}

/** The URL's parameters, and for a POST the body's: a form for a search, Parameters for an operation. */
export function pairsOf(request: FastifyRequest, kind: 'search' | 'operation'): Pairs {
  const body = bodyOf(request).toString();
  const isForm = request.headers['content-type']?.toLowerCase().startsWith(FORM);
  if (body && !isForm && kind === 'search')
    throw new Failure(415, messages.BODY_NOT_READABLE(FORM));
  const pairs = [
    ...queryOf(request),
    ...(isForm || !body ? new URLSearchParams(body) : parametersIn(body)),
  ];
  refuseBrokenText(pairs.flat().join(), []);
  return pairs;
}

/** The media types that the client takes. `_format` wins over `Accept`. */
export function acceptedBy(request: FastifyRequest): string[] {
  // A plus sign that was not escaped arrives as a space.
  const format = new Map(queryOf(request)).get('_format')?.replace(/(?<=\w) (?=\w)/, '+');
  return (format || request.headers.accept || '*/*')
    .toLowerCase()
    .split(',')
    .filter(
      (range) => !/;\s*q=0(\.0*)?\s*(;|$)/.test(range) && !/;\s*fhirversion=(?!"?4\.0)/.test(range),
    )
    .map((range) => range.replace(/;.*/, '').trim());
}

export const isFhirJson = (type: string): boolean =>
  [FHIR_JSON, 'application/json+fhir', 'json'].includes(type);

/** Throws 406 for a client that takes no JSON. Call it before anything is read. */
export function jsonTypeFor(request: FastifyRequest): string {
  const accepted = acceptedBy(request);
  if (accepted.some(isFhirJson)) return FHIR_JSON;
  if (accepted.includes('application/json')) return 'application/json';
  if (accepted.some((type) => ['*/*', 'application/*', 'text/json'].includes(type)))
    return FHIR_JSON;
  throw new Failure(406, messages.JSON_ONLY());
}

export function send(
  request: FastifyRequest,
  reply: FastifyReply,
  resource: FhirResource,
): FastifyReply {
  const indent = new Map(queryOf(request)).get('_pretty') === 'true' ? 2 : undefined;
  return reply
    .type(`${jsonTypeFor(request)}; charset=utf-8`)
    .send(JSON.stringify(resource, null, indent));
}

const ISSUE_CODES: Record<number, OperationOutcomeIssue['code']> = {
  401: 'login',
  403: 'forbidden',
  404: 'not-found',
  405: 'not-supported',
  406: 'not-supported',
  410: 'deleted',
  413: 'too-long',
  415: 'not-supported',
  429: 'throttled',
  500: 'exception',
  504: 'timeout',
};
const ISSUE_CODES_BY_CAUSE: Record<string, OperationOutcomeIssue['code']> = {
  NOT_SUPPORTED: 'not-supported',
  PARAMETER_UNKNOWN: 'not-supported',
  TOO_COSTLY: 'too-costly',
};

export function outcomeOf({ status, code, message }: Complaint): OperationOutcome {
  const issue = ISSUE_CODES_BY_CAUSE[code] ?? ISSUE_CODES[status] ?? 'invalid';
  return {
    resourceType: 'OperationOutcome',
    issue: [
      {
        severity: 'error',
        code: issue,
        details: { text: message },
        diagnostics: `${code}: ${message}`,
      },
    ],
  };
}
